"""No modules of the package import each other in a circle.

Every import statement counts, also one inside a function or under `TYPE_CHECKING`.
"""

import ast
from graphlib import CycleError, TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parents[1] / "geodf_ros"


def imports(package):
    """Return, for each module of a package, those of its modules that it names in an import."""
    files = {
        ".".join(path.relative_to(package.parent).with_suffix("").parts): path
        for path in package.rglob("*.py")
    }
    graph = {name.removesuffix(".__init__"): set() for name in files}
    for name, path in files.items():
        found = graph[name.removesuffix(".__init__")]
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                found.update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                home = resolve_name("." * node.level + (node.module or ""), name.rpartition(".")[0])
                members = (f"{home}.{alias.name}" for alias in node.names)
                found.update(member if member in graph else home for member in members)
        found &= graph.keys()
    return graph


def circle(package):
    """Return modules of which each imports the next, back to the first; none if there is none."""
    try:
        TopologicalSorter(imports(package)).prepare()
    except CycleError as error:
        return error.args[1][::-1]
    return []


def test_the_package_has_no_circle():
    assert " -> ".join(circle(PACKAGE)) == ""


@pytest.mark.parametrize(
    "back",
    [
        "import toy.a",
        "from toy import a",
        "from .a import thing",
        "if TYPE_CHECKING:\n    from toy.a import Thing",
        "def late():\n    from . import a",
    ],
)
def test_a_circle_is_found_however_it_is_written(tmp_path, back):
    toy = tmp_path / "toy"
    toy.mkdir()
    for name, text in {"__init__": "", "a": "from toy.b import x", "b": "import toy.c"}.items():
        (toy / f"{name}.py").write_text(text)
    (toy / "c.py").write_text("import os")
    assert circle(toy) == []
    (toy / "c.py").write_text(back)
    assert set(circle(toy)) == {"toy.a", "toy.b", "toy.c"}
