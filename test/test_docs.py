"""The manual against the product. test/manual runs its samples."""

import re
from pathlib import Path

import pytest

from geodf_ros import Code
from geodf_ros.ros.parameters import PARAMETERS

ROOT = Path(__file__).parents[1]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])


def test_every_parameter_and_code_is_described():
    page = (ROOT / "docs" / "ros-interface.md").read_text()
    assert [name for name in (*PARAMETERS, *Code.__members__) if f"`{name}`" not in page] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            titles = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", t).lower().replace(" ", "-") for t in titles]
