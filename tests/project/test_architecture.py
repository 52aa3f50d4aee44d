"""Imports point one way, and a type's name has one meaning."""

import ast
import re
from collections import defaultdict
from graphlib import TopologicalSorter

import pytest

# The HTTP API's schemas have released names, and are always written as `shapes.Name`.
OWN_NAMESPACE = "morph.server.shapes"


@pytest.fixture(scope="module")
def modules(root):
    found = {}
    for path in root.glob("morph/**/*.py"):
        name = ".".join(path.relative_to(root).with_suffix("").parts).removesuffix(".__init__")
        found[name] = ast.parse(path.read_text(encoding="utf-8"))
    return found


def imports(tree):
    """Also those inside functions, and those for type checking."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from ((alias.name, "") for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from ((node.module, alias.name) for alias in node.names)


def test_there_is_no_circle_of_imports(modules):
    graph = {
        name: {f"{m}.{n}" if f"{m}.{n}" in modules else m for m, n in imports(tree)} & set(modules)
        for name, tree in modules.items()
    }
    assert "morph.analyser.analyser" in graph["morph.pipeline.definition"]
    TopologicalSorter(graph).prepare()


def type_names(tree):
    """Classes and aliases, but not the options of a command."""
    for node in tree.body:
        if isinstance(node, ast.ClassDef):
            yield node.name
        elif isinstance(node, ast.Assign | ast.AnnAssign) and "Annotated[" not in ast.unparse(node):
            name = ast.unparse(node.target if isinstance(node, ast.AnnAssign) else node.targets[0])
            if re.fullmatch(r"[A-Z][a-z]\w*", name):
                yield name


def test_no_two_types_have_one_name(modules):
    places = defaultdict(list)
    for module in modules.keys() - {OWN_NAMESPACE}:
        for name in type_names(modules[module]):
            places[name].append(module)
    assert places["Edit"] == ["morph.rules.edits"]
    assert {name: found for name, found in places.items() if len(found) > 1} == {}
