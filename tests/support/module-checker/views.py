"""Checks a view's arch against its model."""
import ast

MODIFIERS = ("invisible", "readonly", "required", "decoration-")
FIELD_ATTRIBUTES = ("date_start", "date_stop", "color", "default_group_by")
VARIABLES = {"context", "now", "parent", "today", "uid"}


def check_domain(registry, model, domain):
    for term in ast.parse(domain.strip(), mode="eval").body.elts:
        if isinstance(term, ast.Tuple) and isinstance(term.elts[0].value, str):
            registry.need_field(model, term.elts[0].value)


def own_elements(view):
    """The elements of a view, without those of the views that are nested in its fields."""
    for child in view:
        yield child
        if child.tag != "field" or child.get("position"):
            yield from own_elements(child)


def check_view(registry, model, view):
    elements = [view, *own_elements(view)]
    shown = {element.get("name") for element in elements if element.tag == "field"}
    for element in elements:
        if element.tag == "field":
            comodel = registry.need_field(model, element.get("name"))
            for nested in [] if element.get("position") else element:
                check_view(registry, comodel, nested)
        if element.tag == "button" and element.get("type") == "object":
            registry.need_public_method(model, element.get("name"))
        for attribute, value in element.items():
            if attribute in FIELD_ATTRIBUTES:
                registry.need_field(model, value)
            elif attribute in ("domain", "filter_domain"):
                check_domain(registry, model, value)
            elif attribute.startswith(MODIFIERS):
                names = {n.id for n in ast.walk(ast.parse(value)) if isinstance(n, ast.Name)}
                for name in sorted(names - shown - VARIABLES):
                    registry.report(f"{attribute} uses {name}, which is not in the view")


def check_extension(registry, parent, arch):
    for xpath in arch.iterfind("xpath"):
        if len(parent.findall("." + xpath.get("expr"))) != 1:
            registry.report(f"{xpath.get('expr')} does not match exactly one element")
