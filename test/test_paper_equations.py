"""The table in docs/paper.md leads from each of the paper's equations to code that cites it."""

import ast
import re
from pathlib import Path

import pytest

DOCS = Path(__file__).parents[1] / "docs"
EQUATIONS = 88

ROWS = re.findall(r"^\| (\(\d+\).*?) \|.*?\|(.*?)\|", (DOCS / "paper.md").read_text(), re.MULTILINE)
LINKED = [(equations, link.strip()) for equations, link in ROWS if link.strip()]


def numbers(text):
    """Return the numbers in a text such as `(1), (4) to (6)`."""
    spans = re.findall(r"\((\d+)\)(?: to \((\d+)\))?", text)
    return [k for first, last in spans for k in range(int(first), int(last or first) + 1)]


def test_each_equation_stands_in_one_row():
    listed = [number for equations, _ in ROWS for number in numbers(equations)]
    assert sorted(listed) == list(range(1, EQUATIONS + 1))


@pytest.mark.parametrize(("equations", "link"), LINKED, ids=[each for each, _ in LINKED])
def test_the_function_exists_and_cites_its_equations(equations, link):
    """The file is read and not imported, so that this holds without torch as well."""
    name, path = re.fullmatch(r"\[`([\w.]+)`\]\((.+)\)", link).groups()
    node = ast.parse((DOCS / path).read_text(encoding="utf-8"))
    for part in name.split("."):
        node = {getattr(child, "name", None): child for child in node.body}[part]
    assert isinstance(node, ast.FunctionDef)
    assert set(numbers(equations)) <= set(numbers(ast.get_docstring(node)))
