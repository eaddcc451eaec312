"""Mesh, cloud and MoveIt files, as their makers write them and as they get damaged."""

import codecs

import numpy as np
import pypcd4
import pytest
import trimesh

from geodf_ros.collision import Mesh, Obstacle, Scene, surface
from geodf_ros.collision.files.scene_file import load_scene, save_scene
from geodf_ros.collision.files.surface_files import read_points
from geodf_ros.errors import InputError

SIZE = np.array([0.2, 0.3, 0.4])
CORNERS = np.array([-SIZE / 2, SIZE / 2])
FORMATS = ["stl", "obj", "ply", "dae", "glb"]

CELL = """cell
* table
0.5 0 0.1
0 0 0 1
2
box
0.4 0.6 0.02
0 0 0.09
0 0 0 1
0 0 0 0
cylinder
0.03 0.18
0 0 0
0 0 0 1
0 0 0 0
0
.
"""


def crate(path, scale=1.0, **options):
    trimesh.creation.box(scale * SIZE).export(path, **options)
    return path


@pytest.mark.parametrize("kind", FORMATS)
def test_every_mesh_format_gives_the_same_crate(tmp_path, kind):
    obstacle = Obstacle.mesh("crate", crate(tmp_path / f"crate.{kind}"))
    np.testing.assert_allclose(obstacle.bounds, CORNERS, atol=1e-6)
    assert len(obstacle.surface.triangles) == 12


@pytest.mark.parametrize("kind", ["stl_ascii", "obj"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "latin-1"])
def test_text_meshes_as_windows_saves_them(tmp_path, kind, encoding):
    path = crate(tmp_path / f"CRATE.{kind[:3].upper()}", file_type=kind)
    text = path.read_text().replace("solid ", "solid Gehäuse").replace("# ", "# Gehäuse ")
    path.write_bytes(text.replace("\n", "\r\n").encode(encoding))
    np.testing.assert_allclose(Obstacle.mesh("crate", path).bounds, CORNERS, atol=1e-6)


def test_the_unit_of_a_dae_file_and_the_nodes_of_a_glb_file_apply(tmp_path):
    path = crate(tmp_path / "crate.dae", 1000)
    path.write_text(
        path.read_text().replace("<up_axis>", '<unit name="mm" meter="0.001"/><up_axis>')
    )
    np.testing.assert_allclose(Obstacle.mesh("crate", path).bounds, CORNERS, atol=1e-6)
    scene = trimesh.Scene()
    scene.add_geometry(trimesh.creation.box(SIZE), transform=np.diag([2.0, 2, 2, 1]))
    scene.export(tmp_path / "crate.glb")
    np.testing.assert_allclose(Obstacle.mesh("a", tmp_path / "crate.glb").bounds, 2 * CORNERS, 1e-6)


def test_a_mesh_in_millimetres_is_called_out(tmp_path):
    path = crate(tmp_path / "crate.stl", 1000)
    with pytest.raises(InputError, match=r"millimetres; give scale 0\.001"):
        Obstacle.mesh("crate", path)
    np.testing.assert_allclose(Obstacle.mesh("crate", path, scale=0.001).bounds, CORNERS)


@pytest.mark.parametrize("kind", ["stl", "ply", "dae", "glb"])
@pytest.mark.parametrize("kept", [0.0, 0.3, 0.9])
def test_a_file_that_is_cut_short_is_refused_by_name(tmp_path, kind, kept):
    path = crate(tmp_path / f"crate.{kind}")
    path.write_bytes(path.read_bytes()[: int(kept * path.stat().st_size)])
    with pytest.raises(InputError, match=f"crate.{kind}"):
        Obstacle.mesh("crate", path)


def test_a_mesh_past_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(surface, "MAX_TRIANGLES", 11)
    for kind in FORMATS:
        with pytest.raises(InputError, match="12 triangles, but at most 11"):
            Obstacle.mesh("crate", crate(tmp_path / f"crate.{kind}"))


def test_a_package_is_found_in_the_scenes_workspace(tmp_path):
    package = tmp_path / "src" / "lab" / "parts"
    package.mkdir(parents=True)
    (package / "package.xml").write_text("<package><name>cell_parts</name></package>")
    crate(package / "crate.stl")
    file = tmp_path / "src" / "scene.yaml"
    file.write_text("- {type: mesh, file: 'package://cell_parts/crate.stl', position: [1, 0, 0]}")
    np.testing.assert_allclose(load_scene(file).get("mesh_1").bounds, CORNERS, atol=1e-6)


@pytest.mark.parametrize("encoding", ["ascii", "binary", "binary_compressed"])
def test_a_pcd_file_with_colour_and_holes(tmp_path, rng, encoding):
    points = rng.uniform(-1, 1, (50, 4)).astype(np.float32)
    points[::5, :3] = np.nan
    path = tmp_path / "scan.pcd"
    pypcd4.PointCloud.from_xyzrgb_points(points).save(path, pypcd4.Encoding(encoding))
    found = Obstacle.points("scan", path, 0.01).surface.vertices
    np.testing.assert_allclose(found, points[np.isfinite(points[:, 0]), :3], atol=1e-6)
    path.write_bytes(path.read_bytes()[:-200])
    with pytest.raises(InputError, match=r"scan\.pcd"):
        Obstacle.points("scan", path, 0.01)


@pytest.mark.parametrize("suffix", ["yaml", "json"])
def test_a_saved_scene_reads_back_the_same(tmp_path, rng, suffix):
    obstacles = [
        Obstacle("1e3", "box", SIZE, [0.5, 0, 1e-5], mass=0.2),
        Obstacle("no", "cylinder", [0.1, 0.2], [0, 0, 0.1], frame="fr3_hand_tcp"),
        Obstacle.mesh("Gehäuse: 1", crate(tmp_path / "crate.stl"), scale=(1, 2, 3)),
        Obstacle.mesh("made", Mesh(np.eye(3), [[0, 1, 2]])),
        Obstacle.points("scan", rng.random((20, 3)), 0.01),
    ]
    save_scene(Scene(obstacles, 0.03, [("fingers", "no")]), tmp_path / f"cell.{suffix}")
    scene = load_scene(tmp_path / f"cell.{suffix}")
    assert (list(scene), scene.width, scene.allowed) == (obstacles, 0.03, (("fingers", "no"),))


@pytest.mark.parametrize("mark", [b"", codecs.BOM_UTF8])
def test_a_moveit_scene_file(tmp_path, mark):
    (path := tmp_path / "cell.scene").write_bytes(mark + CELL.replace("\n", "\r\n").encode())
    top, leg = load_scene(path)
    assert (top.name, top.size, top.frame) == ("table", (0.4, 0.6, 0.02), "world")
    np.testing.assert_allclose(top.position, (0.5, 0, 0.19))
    assert (leg.name, leg.type, leg.size) == ("table/2", "cylinder", (0.03, 0.18))


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [("0\n.\n", "", "cut short"), ("box", "torus", "line 6.*torus"), ("0.4", "0,4", "a point")],
)
def test_a_damaged_moveit_scene_file_is_refused(tmp_path, old, new, cause):
    (path := tmp_path / "cell.scene").write_text(CELL.replace(old, new))
    with pytest.raises(InputError, match=cause):
        load_scene(path)


@pytest.mark.parametrize("line_end", ["\n", " \r\n", "\r", "\n  \n"])
def test_a_text_pcd_may_be_spaced_in_any_way(tmp_path, line_end):
    header = "VERSION 0.7|FIELDS x y z|SIZE 4 4 4|TYPE F F F|COUNT 1 1 1|WIDTH 2|HEIGHT 1|POINTS 2"
    text = f"{header}|DATA ascii|0.5  0.25 1|2\t3 4|".replace("|", line_end)
    (tmp_path / "cloud.pcd").write_bytes(text.encode())
    assert read_points(tmp_path / "cloud.pcd").vertices.tolist() == [[0.5, 0.25, 1], [2, 3, 4]]
