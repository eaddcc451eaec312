"""Each flag takes effect, or is refused with its cause."""

import json
from itertools import product

import pytest

from geodf_ros.cli import move
from geodf_ros.cli.main import _parser, main
from geodf_ros.errors import InputError

HOME = [0, -0.785, 0, -2.356, 0, 1.571, 0.785]
KINDS = [
    "--joints 0 0",
    "--position 0.3 0 0.4",
    "--open",
    "--grasp a",
    "--release a",
    "--program p",
]
FLAGS = [
    *("--speed 0.3", "--speed 0", "--width 0.02", "--width 0", "--force 5", "--force 0"),
    *("--tool-speed 0.1", "--tool-speed 0", "--straight", "--quaternion 1 0 0 0"),
    *("--link flange", "--frame world", "--axis 0 0 1", "--tool-axis 1 0 0", "--allow-contact a b"),
]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "p").write_text(json.dumps({"steps": [{"goal": HOME}], "speed": 0.7}))
    problem = {"start": HOME, "goal": [0.5, *HOME[1:]]}
    (tmp_path / "problems").write_text(json.dumps({"problems": [problem]}))
    return tmp_path


def test_each_flag_of_a_move_changes_the_request_or_is_refused():
    parser = _parser("move")

    def request(*parts):
        return move._request(parser.parse_args(["move", *" ".join(parts).split()]))

    for kind, flag in product(KINDS, FLAGS):
        try:
            assert request(kind, flag) != request(kind), (kind, flag)
        except InputError as error:
            assert flag.split()[0].strip("-") in str(error) or flag == "--force 0"
    assert request("--program p --speed 1").speed == 1
    assert request(KINDS[1], "--axis 0 0 1 --tool-axis 1 0 0").constraints[0].tool_axis == (1, 0, 0)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("move --program p --speed 0", "speed must be from"),
        ("move --open --timeout nan", "--timeout"),
        ("move --open --namespace 1st", "namespace"),
        ("up --max-tool-speed 0", "max_tool_speed must be from"),
        ("demo --speed 0", "speed must be from"),
        ("plan problems --speed 0", "speed must be from"),
        ("plan problems --checkpoint p --out p", "is the checkpoint"),
        (f"plan problems --out {'x' * 300}", "too long"),
        ("import p --lock a 0 --lock a 1", "given twice"),
        ("import p a:=1 a:=2", "given twice"),
        ("bench stopping --motions 0", "at least 1"),
    ],
    ids=lambda text: text[:40],
)
def test_a_flag_that_cannot_take_effect_is_one_line_and_status_2(arguments, words, capsys):
    assert main(arguments.split()) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert words in line


def test_a_rehearsal_keeps_the_speed_that_is_given(folder):
    def rows(*flags):
        assert main(["plan", "problems", "--rehearse", "--out", "out", *flags]) == 0
        return len(json.loads((folder / "out").read_text())["results"][0]["positions"])

    assert rows("--speed", "1") <= rows("--speed", "0.99") < rows() == rows("--speed", "0.2")


def test_a_xacro_argument_that_is_not_used_is_named(folder, caplog, capsys):
    (folder / "plain.urdf").write_text('<robot name="r"><link name="a"/></robot>')
    assert main(["import", "plain.urdf", "size:=1"]) == 2
    assert "no xacro macros" in capsys.readouterr().err
    pytest.importorskip("xacro")
    (folder / "arm.xacro").write_text(
        '<robot name="$(arg name)" xmlns:xacro="http://www.ros.org/wiki/xacro">'
        '<xacro:arg name="size" default="1"/><link name="a"/></robot>'
    )
    main(["import", "arm.xacro", "name:=r", "size:=2", "sise:=2"])
    assert "does not use the xacro arguments ['sise']" in caplog.text
