"""Every Python sample of every page runs. CONTRIBUTING.md has the rules for writing one."""

import re
from contextlib import ExitStack
from pathlib import Path

import pytest

from geodf_ros import Goal
from geodf_ros.bringup.processes.stack import Stack

ROOT = Path(__file__).parents[2]
FENCED = r'^(?P<indent> *)```(?P<language>\w*)(?: title="(?P<file>[^"]+)")?\n(?P<text>.*?)^ *```$'
HIDDEN = r"^<!-- python\n(?P<hidden>.*?)^-->$"
BLOCK = re.compile(f"{FENCED}|{HIDDEN}", re.DOTALL | re.MULTILINE)
BRIEF_TRAINING = {"steps": 3, "pool": 200, "batch": 32, "validations": 1, "validation_pairs": 2}


def blocks(page):
    """Yield the file that a block is to be saved as, or None for code to run, and its text."""
    text = page.read_text()
    for block in BLOCK.finditer(text):
        body = block["hidden"] or re.sub(rf"(?m)^{block['indent']}", "", block["text"])
        if block["file"]:
            yield block["file"], body
        if block["hidden"] or (block["language"] == "python" and not block["file"]):
            lines_before = text.count("\n", 0, block.start()) + 1  # so that tracebacks point there
            yield None, "\n" * lines_before + body


def code(page):
    return "".join(text for file, text in blocks(page) if file is None)


PAGES = [page for page in sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]) if code(page)]
PAGES.sort(key=lambda page: "ArmClient" in code(page))  # the nodes idle for as short as can be


@pytest.fixture(scope="module")
def nodes(lockstep, fr3):
    """Return a function that brings one shared set of nodes back to how they start."""
    from geodf_ros.ros.client import ArmClient

    with ExitStack() as running:
        stack = running.enter_context(Stack({"use_sim_time": lockstep}))

        def reset():
            stack.check()
            with ArmClient() as arm:
                arm.wait_until_ready(600)
                arm.update_scene(clear=True)
                result = arm.move(Goal(joints=fr3.home))
            assert result.reached, result.message

        yield reset


def shorten_training(monkeypatch):
    import geodf_ros.training

    train = geodf_ros.training.train

    def briefly(*arguments, **options):
        return train(*arguments, **options | BRIEF_TRAINING | {"compile": False})

    monkeypatch.setattr(geodf_ros.training, "train", briefly)


def run_page(page):
    names = {"__name__": "__main__"}
    for file, text in blocks(page):
        if file:
            Path(file).write_text(text)
        else:
            exec(compile(text, str(page), "exec"), names)
    return names


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_samples_run(page, tmp_path, monkeypatch, request):
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    if "ArmClient(" in code(page) and "Stack(" not in code(page):
        request.getfixturevalue("nodes")()
    if re.search(r"\btrain\(", code(page)):
        shorten_training(monkeypatch)
    names = run_page(page)
    if "motion" in names:
        assert names["motion"].reached, names["motion"].message


def test_a_broken_sample_is_reported_at_its_line(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = tmp_path / "page.md"
    page.write_text(
        '```yaml title="a.yaml"\n0\n```\n<!-- python\nzero = int(open("a.yaml").read())\n-->\n'
        "1. A step:\n\n    ```python\n    1 / zero\n    ```\n"
    )
    with pytest.raises(ZeroDivisionError) as raised:
        run_page(page)
    assert (raised.traceback[-1].path, raised.traceback[-1].lineno + 1) == (page, 10)
