"""What the page makes of typed text and of uploaded files, and where it puts a new obstacle."""

import io
import zipfile
from itertools import combinations

import numpy as np
import pytest
import trimesh

from geodf_ros.collision import CollisionModel, Mesh, Obstacle, Scene
from geodf_ros.errors import InputError
from geodf_ros.robot import Robot
from geodf_ros.viz.number_row import read_number, write_number
from geodf_ros.viz.placement import FIRST_CHOICE, FreeSpace
from geodf_ros.viz.scene_files import unpack

FR3 = Robot.load("fr3")
BOX = Obstacle("box", "box", (0.15, 0.15, 0.15), FIRST_CHOICE)
PILLAR = trimesh.creation.box((0.1, 0.1, 0.4))
SCENE = "[{type: mesh, file: meshes/a.stl, position: [0.6, 0, 0.1]}]"


def zipped(files, method=zipfile.ZIP_STORED):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", method) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return content.getvalue()


def touches_the_arm(obstacle, q, held=()):
    found = CollisionModel(FR3, Scene([obstacle, *held]), floor=False).contacts(q, 0.03)
    return (found.pairs[:, 1] < 0).any()


@pytest.mark.parametrize("text", ["-0.25", " -.25 ", "-0,25", "\N{MINUS SIGN}0.25", "-25E-2"])
def test_a_number_is_read_as_it_was_meant(text):
    assert read_number(text) == -0.25


@pytest.mark.parametrize("text", ["", "-", "1e", "inf", "1e999", "1_0", "1,000.5", "25 cm"])
def test_anything_else_is_refused(text):
    with pytest.raises(InputError):
        read_number(text)


@pytest.mark.parametrize(
    ("number", "text"), [(0.012345, "0.012345"), (1 / 3, "0.3333"), (-1e-17, "0"), (100.0, "100")]
)
def test_a_typed_number_is_shown_in_full_and_a_computed_one_rounded(number, text):
    assert write_number(number, 1e-4) == text


def test_new_boxes_land_on_neither_the_arm_nor_what_it_holds_nor_each_other():
    q = np.array([-0.6, 0.1, 0, -1.9, 0, 2.0, 0.8])
    rod = Obstacle("rod", "box", (0.02, 0.5, 0.02), (0, 0, 0), frame=FR3.tool_frame)
    assert touches_the_arm(BOX, q)
    scene = Scene([rod])
    for number in range(12):
        box = FreeSpace(FR3, scene, [q]).place(Obstacle(str(number), "box", BOX.size, (0, 0, 0)))
        assert not touches_the_arm(box, q, [rod])
        assert box.position[2] >= 0.075
        scene = scene.updated([box])
    for one, other in combinations(list(scene)[1:], 2):
        assert np.abs(np.subtract(one.position, other.position)).max() > 0.15


def test_a_scene_without_room_still_keeps_it_off_the_arm():
    room = Obstacle("room", "box", (20, 20, 20), (0, 0, 0))
    assert not touches_the_arm(FreeSpace(FR3, Scene([room]), [FR3.home]).place(BOX), FR3.home)


@pytest.mark.parametrize(
    ("size", "centre", "stays"),
    [
        ((0.1, 0.1, 0.1), (0, 0, 0), False),
        ((0.1, 0.1, 0.4), (0.7, 0.2, 0.2), True),
        ((1.5, 1.0, 0.05), (0.4, 0, -0.025), True),
        ((0.05, 2.0, 2.0), (0.2, 0, 0.5), False),
    ],
    ids=["a part in the base", "a pillar", "the table", "a wall through the arm"],
)
def test_a_mesh_stays_where_its_file_has_it_unless_the_arm_is_there(size, centre, stays):
    box = trimesh.creation.box(size)
    obstacle = Obstacle.mesh("mesh", Mesh(box.vertices + centre, box.faces))
    assert FreeSpace(FR3, Scene(), [FR3.home]).suits(obstacle) == stays


@pytest.mark.parametrize(("kind", "unit"), [("stl", 1), ("stl", 1000), ("obj", 1), ("ply", 1)])
def test_a_mesh_file_is_one_obstacle_in_metres(kind, unit):
    content = PILLAR.copy().apply_scale(unit).export(file_type=kind)
    content = content.encode() if isinstance(content, str) else content
    (obstacle,) = unpack(f"pillar.{kind}", content, FR3)
    assert (obstacle.name, obstacle.type) == ("pillar", "mesh")
    np.testing.assert_allclose(obstacle.bounds, PILLAR.bounds, atol=1e-6)


def test_a_ply_file_without_faces_is_a_cloud():
    content = trimesh.PointCloud(PILLAR.vertices).export(file_type="ply")
    assert [obstacle.type for obstacle in unpack("scan.ply", content, FR3)] == ["points"]


def test_a_zip_file_may_have_backslashes():
    content = zipped({"cell.yaml": SCENE, "meshes\\a.stl": PILLAR.export(file_type="stl")})
    assert len(unpack("cell.zip", content, FR3)) == 1


def damaged_zip():
    content = bytearray(zipped({"s.yaml": SCENE}, zipfile.ZIP_LZMA))
    content[45] ^= 0x55
    return bytes(content)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("cell.yaml", SCENE.encode(), "'meshes/a.stl' did not come with it.* ZIP file"),
        ("cell.zip", zipped({"cell.yaml": SCENE}), "'meshes/a.stl' is not in the ZIP file"),
        ("cell.zip", damaged_zip(), "cannot be unpacked"),
        ("part.stl", PILLAR.export(file_type="stl")[:-60], "cut short"),
        ("part.step", b"ISO-10303-21;", "takes .*stl"),
    ],
    ids=["mesh beside it", "mesh not packed", "damaged", "cut short", "unknown"],
)
def test_a_refusal_names_the_file_and_the_cause(name, content, cause):
    with pytest.raises(InputError, match=f"^{name}: .*{cause}") as refusal:
        unpack(name, content, FR3)
    assert "upload" not in str(refusal.value)
