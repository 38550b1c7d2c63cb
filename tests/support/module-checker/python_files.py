"""Reads models from a module's Python, without running it."""
import ast

from registry import Model

RELATIONAL = ("fields.Many2one", "fields.One2many", "fields.Many2many")
FIELD_DECORATORS = ("api.depends", "api.constrains", "api.onchange")


def calls_in(tree):
    return [(ast.unparse(n.func), n) for n in ast.walk(tree) if isinstance(n, ast.Call)]


def model_classes(tree):
    """Yields each model's name, its class, and the values that the class assigns."""
    for node in tree.body:
        if isinstance(node, ast.ClassDef):
            values = {s.targets[0].id: s.value for s in node.body if isinstance(s, ast.Assign)}
            if name := values.get("_name") or values.get("_inherit"):
                yield name.value, node, values


def define_models(registry, tree):
    for name, node, values in model_classes(tree):
        if "_name" in values:
            registry.models[name] = Model(registry.module)
            registry.define("model_" + name.replace(".", "_"), name)
        registry.need_model(name)
        model = registry.models.get(name, Model(registry.module))
        model.methods |= {s.name for s in node.body if isinstance(s, ast.FunctionDef)}
        for field, value in values.items():
            if isinstance(value, ast.Call):
                is_relational = ast.unparse(value.func) in RELATIONAL
                model.fields[field] = value.args[0].value if is_relational else None


def check_references(registry, tree):
    for model, node, _ in model_classes(tree):
        for function, call in calls_in(node):
            if function in FIELD_DECORATORS:
                for path in call.args:
                    registry.need_field(model, path.value)
            elif function.startswith("fields."):
                check_field(registry, model, function, call)
    for function, call in calls_in(tree):
        if function == "request.render":
            registry.need_id(call.args[0].value)
    for node in ast.walk(tree):
        if isinstance(node, ast.Subscript) and ast.unparse(node.value).endswith("env"):
            registry.need_model(node.slice.value)


def check_field(registry, model, kind, call):
    if kind in RELATIONAL:
        registry.need_model(call.args[0].value)
    if kind == "fields.One2many":
        comodel, inverse = (argument.value for argument in call.args[:2])
        if registry.need_field(comodel, inverse) != model:
            registry.report(f"{inverse} does not point back to {model}")
    for option in call.keywords:
        if option.arg == "groups":
            registry.need_id(option.value.value)
        if option.arg == "compute" and option.value.value not in registry.models[model].methods:
            registry.report(f"no method {option.value.value} on {model}")
