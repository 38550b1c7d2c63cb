"""Finds what would stop an Odoo module from installing, as far as its text can tell."""
import ast
import json
from fnmatch import fnmatch
from pathlib import PurePosixPath
from xml.etree import ElementTree

from data_files import load_csv, load_xml
from python_files import check_references, define_models
from registry import ODOO, Registry


def check(modules_json):
    """Takes `{module: {path: text}}` with dependencies first, and returns the problems."""
    modules = json.loads(modules_json)
    problems = [problem for name in modules for problem in syntax_errors(name, modules[name])]
    if problems:
        return problems
    registry = Registry()
    registry.install_from_odoo("base")
    registry.install_from_odoo("web")
    installed = {}
    for name, files in modules.items():
        registry.module, registry.file = name, "__manifest__.py"
        manifest = ast.literal_eval(files["__manifest__.py"])
        check_dependencies(registry, manifest, installed)
        check_listed_files(registry, manifest, files)
        install(registry, manifest, files)
        installed[name] = manifest
    # Last of all, so that nothing else can get away with using demo data.
    for name, manifest in installed.items():
        registry.module = name
        load_data(registry, manifest.get("demo", []), modules[name])
    return registry.problems


def syntax_errors(module, files):
    for path, text in files.items():
        try:
            if path.endswith(".py"):
                compile(text, path, "exec")
            elif path.endswith(".xml"):
                ElementTree.fromstring(text)
        except SyntaxError as error:
            yield f"{module}/{path}: syntax error: {error}"


def check_dependencies(registry, manifest, installed):
    for name in manifest["depends"]:
        if name in ODOO:
            registry.install_from_odoo(name)
        elif name not in installed:
            registry.report(f"no module {name}")
    for name in installed.keys() - manifest["depends"]:
        registry.report(f"{name} is not a dependency")


def check_listed_files(registry, manifest, files):
    listed = manifest["data"] + manifest.get("demo", [])
    for path in listed:
        if path not in files:
            registry.report(f"no file {path}")
    for path in files:
        is_data = path.endswith((".xml", ".csv")) and not path.startswith("static/")
        if is_data and path not in listed:
            registry.report(f"{path} is not listed")

    prefix = f"{registry.module}/"
    for bundle in manifest.get("assets", {}).values():
        for entry in bundle:
            if isinstance(entry, str) and entry.startswith(prefix):
                pattern = entry.removeprefix(prefix).replace("**/", "")
                if not any(fnmatch(path, pattern) for path in files):
                    registry.report(f"no file matches {entry}")


def install(registry, manifest, files):
    # Odoo makes a category from the manifest, under an ID of its own.
    if category := manifest.get("category"):
        registry.ids["base.module_category_" + category.lower().replace("/", "_")] = None

    trees = dict(imported_files(registry, files, "__init__.py"))
    for registry.file in files:
        if registry.file.endswith(".py") and registry.file not in (*trees, "__manifest__.py"):
            registry.report("is never imported")
    for registry.file, tree in trees.items():
        define_models(registry, tree)
    load_data(registry, manifest["data"], files)
    for registry.file, tree in trees.items():
        check_references(registry, tree)

    registry.file = "security/ir.model.access.csv"
    for name, model in registry.models.items():
        if model.module == registry.module and name not in registry.accessible_models:
            registry.report(f"no access right for {name}")


def imported_files(registry, files, path):
    tree = ast.parse(files[path])
    yield path, tree
    for node in tree.body:
        if isinstance(node, ast.ImportFrom) and node.level == 1:
            for alias in node.names:
                stem = PurePosixPath(path).parent / alias.name
                if found := files.keys() & {f"{stem}.py", f"{stem}/__init__.py"}:
                    yield from imported_files(registry, files, found.pop())
                else:
                    registry.file = path
                    registry.report(f"nothing to import as {alias.name}")


def load_data(registry, paths, files):
    for registry.file in filter(files.get, paths):
        load = load_csv if registry.file.endswith(".csv") else load_xml
        try:
            load(registry, files[registry.file])
        except SyntaxError as error:
            registry.report(f"syntax error in embedded Python: {error.msg}")
