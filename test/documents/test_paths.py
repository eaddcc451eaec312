"""No path gives a traceback, or a wait, from anything that reads or writes a file."""

import json
import os

import pytest

from geodf_ros import Obstacle, Scene, change_arm, load_field, load_program, load_scene
from geodf_ros.bringup.config.arguments import resolve
from geodf_ros.cli.main import main
from geodf_ros.collision.files.scene_file import save_scene
from geodf_ros.documents import read_document
from geodf_ros.errors import InputError
from geodf_ros.importer import import_urdf
from geodf_ros.problems import load_problems
from geodf_ros.robot import Robot

HOME = [0, -0.785, 0, -2.356, 0, 1.571, 0.785]


@pytest.fixture
def odd_paths(tmp_path):
    """Return a function that gives paths with a suffix, each of which leads to no usable file."""

    def make(suffix):
        (tmp_path / f"folder{suffix}").mkdir()
        os.mkfifo(tmp_path / f"pipe{suffix}")
        (tmp_path / f"device{suffix}").symlink_to(os.devnull)
        (tmp_path / f"loop{suffix}").symlink_to(tmp_path / f"loop{suffix}")
        (tmp_path / f"locked{suffix}").touch(0)
        stems = ["folder", "pipe", "PIPE", "device", "loop", "locked", f"loop{suffix}/a"]
        stems += ["x" * 300, "x/" * 3000 + "x", "a\0b", "\ud800"]
        others = ["~no_such_user/a", "package://" + "x" * 300 + "/a", "file://a%00b"]
        return [f"{stem}{suffix}" for stem in (*(tmp_path / stem for stem in stems), *others)]

    return make


READERS = {
    "scene": (".yaml", load_scene),
    "MoveIt's scene": (".scene", load_scene),
    "program": (".json", load_program),
    "problems": (".yaml", load_problems),
    "mesh": (".stl", lambda path: Obstacle.mesh("part", path)),
    "cloud": (".ply", lambda path: Obstacle.points("part", path, 0.01)),
    "description": (".urdf", lambda path: import_urdf(path, "tool")),
    "robot": (".urdf", Robot.load),
    "checkpoint": (".safetensors", lambda path: load_field(checkpoint=path)),
    "parameter file": (".yaml", lambda path: resolve("mujoco", {"params_file": path})),
    "robot argument": (".urdf", lambda path: resolve("real", {"robot": path})),
}


@pytest.mark.parametrize("reader", READERS)
def test_a_path_that_leads_to_no_file_is_refused(odd_paths, reader):
    suffix, read = READERS[reader]
    for path in odd_paths(suffix):
        with pytest.raises(InputError) as refusal:
            read(path)
        assert len(str(refusal.value)) < 1000 and "\0" not in str(refusal.value)


def test_links_and_saved_scenes_refuse_such_paths_too(odd_paths, fr3):
    for path in odd_paths(".yaml"):
        with pytest.raises(InputError):
            change_arm(fr3, extra_links=path)
        if not any(word in os.path.basename(path) for word in ("PIPE", "device", "locked")):
            with pytest.raises(InputError):
                save_scene(Scene(), path)


def test_a_pipe_from_the_shell_is_read():
    reading, writing = os.pipe()
    os.write(writing, b"speed: 0.5")
    os.close(writing)
    assert read_document(f"/dev/fd/{reading}") == {"speed": 0.5}
    os.close(reading)


def test_a_batch_goes_on_after_each_such_mesh(odd_paths, tmp_path):
    meshes = [[{"type": "mesh", "position": [1, 1, 1], "file": path}] for path in odd_paths(".stl")]
    problems = [{"start": HOME, "goal": HOME, "obstacles": each} for each in (*meshes, [])]
    (tmp_path / "problems.json").write_text(json.dumps({"problems": problems}))
    assert main(["plan", str(tmp_path / "problems.json"), "--out", str(tmp_path / "out")]) == 0
    statuses = [each["status"] for each in json.loads((tmp_path / "out").read_text())["results"]]
    assert statuses == ["invalid_goal"] * len(meshes) + ["reached"]
