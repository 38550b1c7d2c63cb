"""Loads a module's XML and CSV files, record by record, as Odoo would."""
import ast
import csv
import re
from pathlib import PurePosixPath
from xml.etree import ElementTree

from python_files import check_references
from registry import Model
from views import check_domain, check_extension, check_view

ID_ATTRIBUTES = ("ref", "parent", "action", "groups", "t-call")
ID_IN_EXPRESSION = re.compile(r"""(?:\bref\(['"]|%\()([\w.]+)""")


def load_csv(registry, text):
    model = PurePosixPath(registry.file).stem
    registry.need_model(model)
    for row in csv.DictReader(text.splitlines()):
        if None in row or None in row.values():
            registry.report(f"row {row['id']} has the wrong number of cells")
            continue
        for column, value in row.items():
            name, is_id, _ = column.partition(":id")
            registry.need_field(model, name)
            target = registry.need_id(value) if is_id else None
            if model == "ir.model.access" and name == "model_id":
                registry.accessible_models.add(target)
        if registry.qualify(row["id"]) in registry.ids:
            registry.report(f"row {row['id']} overwrites an earlier record")
        registry.define(row["id"])


def load_xml(registry, text):
    for element in ElementTree.fromstring(text):
        for descendant in element.iter():
            check_attributes(registry, descendant)
        if element.tag == "record":
            registry.define(element.get("id"), load_record(registry, element))
        elif element.tag == "function":
            registry.need_public_method(element.get("model"), element.get("name"))
        else:
            registry.define(element.get("id"))


def check_attributes(registry, element):
    for attribute, value in element.items():
        for xml_id in [value] if attribute in ID_ATTRIBUTES else ID_IN_EXPRESSION.findall(value):
            registry.need_id(xml_id)
        if attribute == "model":
            registry.need_model(value)
        if attribute in ("eval", "search"):
            ast.parse(value.strip(), mode="eval")


def load_record(registry, record):
    """Checks a record, and returns what its external ID will stand for."""
    kind, values = record.get("model"), {}
    for field in record:
        name, ref = field.get("name"), field.get("ref")
        registry.need_field(kind, name)
        values[name] = registry.ids.get(registry.qualify(ref)) if ref else field.text
        if name in ("code", "compute"):
            check_references(registry, ast.parse(field.text))

    if kind == "ir.model":
        registry.models[values["model"]] = Model(registry.module)
        return values["model"]
    for name in values.keys() & {"model", "res_model", "relation"}:
        registry.need_model(values[name])
    if kind == "ir.model.fields":
        load_field(registry, values)
    elif kind == "ir.rule":
        check_domain(registry, values["model_id"], values["domain_force"])
    elif kind == "ir.actions.report":
        registry.need_id(values["report_name"])
    elif kind == "ir.ui.view":
        return load_view(registry, values, record.find("field[@name='arch']"))
    return None


def load_field(registry, values):
    model = values["model_id"]
    for name in values.keys() & {"depends", "related"}:
        for path in values[name].split(","):
            registry.need_field(model, path)
    if "relation_field" in values:
        registry.need_field(values["relation"], values["relation_field"])
    if model in registry.models:
        registry.models[model].fields[values["name"]] = values.get("relation")


def load_view(registry, values, arch):
    for view in arch:
        check_view(registry, values["model"], view)
    if values.get("inherit_id") is not None:
        check_extension(registry, values["inherit_id"], arch)
    return arch
