"""Imports run one way, as docs/architecture.md says."""

import ast
import re
from pathlib import Path

import pytest

from xlconfine.building.choice import MODELS

ROOT = Path(__file__).parents[1]
PACKAGE = ROOT / "xlconfine"
# From the bottom up. A layer may import itself and any before it.
LAYERS = [
    *("_version", "errors", "quantity", "remarks", "member", "models", "section", "checks", "codes", "inputs"),
    *("building", "audit", "views", "render", "functions", "api", "__init__", "validation", "templates"),
    *("hosts", "commands", "cli", "__main__"),
]
SOURCES = sorted(PACKAGE.rglob("*.py"))


def layer_of(path):
    return path.relative_to(PACKAGE).parts[0].removesuffix(".py")


def imports_of(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def test_the_layers_are_the_folders_and_modules_that_exist():
    assert {layer_of(path) for path in SOURCES} == set(LAYERS)


def test_the_manual_lists_every_folder_in_the_order_of_the_layers_and_no_other():
    page = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    table = page.partition("## Layout")[2].partition("\n## ")[0]
    listed = [name for cell in re.findall(r"^\| (.*?) \|", table, re.M) for name in re.findall(r"`(\w+)/`", cell)]
    assert all((PACKAGE / name).is_dir() or (ROOT / name).is_dir() for name in listed)
    folders = [layer for layer in reversed(LAYERS) if (PACKAGE / layer).is_dir()]
    assert [name for name in listed if name in LAYERS] == folders


def test_each_layer_imports_only_those_below_it():
    upward = []
    for path in SOURCES:
        used = {name.split(".")[1] for name in imports_of(path) if name.startswith("xlconfine.")}
        used = {"_version" if name == "__version__" else name if name in LAYERS else "__init__" for name in used}
        upward += [(path, name) for name in used if LAYERS.index(name) > LAYERS.index(layer_of(path))]
    assert not upward


@pytest.mark.parametrize(("library", "layer"), [("xlwings", "hosts"), ("typer", "commands"), ("typst", "render")])
def test_a_library_stays_in_its_layer(library, layer):
    users = {layer_of(path) for path in SOURCES if any(name.split(".")[0] == library for name in imports_of(path))}
    assert users <= {layer, "cli"}


def test_no_code_branches_on_the_name_of_a_model():
    names = "|".join(map(re.escape, MODELS))
    comparison = re.compile(rf'(?<!law )[!=]= "({names})"|"({names})" [!=]=|\.name [!=]= \w+\.MODEL\.name')
    assert not [path for path in SOURCES if comparison.search(path.read_text(encoding="utf-8"))]
