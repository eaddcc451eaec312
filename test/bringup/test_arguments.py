import json
import subprocess
import sys

import pytest
import rclpy
from hypothesis import given, settings
from hypothesis import strategies as st

from geodf_ros.bringup.config.arguments import ARGUMENTS, resolve
from geodf_ros.bringup.config.hardware import HARDWARE, default_hardware, require_packages
from geodf_ros.bringup.config.launch_arguments import check_hardware, check_names
from geodf_ros.bringup.config.nodes import NODES, write_parameters
from geodf_ros.bringup.config.values import KNOWN
from geodf_ros.bringup.processes.domain import private_domain
from geodf_ros.errors import GeodfError, InputError

CLEAN = """\
/**:
  ros__parameters:
    robot: panda
    payload_centre: [0.0, 0.0, 0.001]
controller:
  ros__parameters:
    controller: kinodynamic
    rate: 200.0
"""
AS_TYPED = (
    "Robot: Panda\nPayload-Centre: [0, 0, 1e-3]\nCONTROLLER: {Rate: 200, controller: KinoDynamic}"
)
FLAT = {"robot": "panda", "payload_centre": [0, 0, 1e-3], "controller": "kinodynamic", "rate": 200}


def from_file(folder, content, hardware="mujoco", **arguments):
    path = folder / "parameters.yaml"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return resolve(hardware, {"params_file": str(path), **arguments}).nodes


@pytest.mark.parametrize(
    "content",
    [
        CLEAN,
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace("\n", "\r\n").encode("utf-16"),
        AS_TYPED,
        json.dumps(FLAT, indent="\t"),
    ],
)
def test_every_spelling_of_a_file_gives_the_same_typed_parameters(tmp_path, content):
    nodes = from_file(tmp_path, content)
    assert nodes["planner"] == {"robot": "panda", "payload_centre": [0, 0, 1e-3]}
    assert nodes["controller"] == FLAT
    assert {
        type(nodes["controller"]["rate"]),
        *map(type, nodes["controller"]["payload_centre"]),
    } == {float}


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("sped: 0.5", "did you mean 'speed'"),
        ("planer: {ros__parameters: {speed: 0.5}}", "did you mean 'planner'"),
        ("planner: {rate: 100}", "parameter of controller, not of planner"),
        ("speed: fast", "speed: expected a number"),
        ("speed: .nan", "finite"),
        ("speed: 0.1\nSpeed: 0.9", "twice"),
        ("payload_centre: [0, 0]", "expected 3 values"),
        ("scene: nowhere.yaml", "no file"),
        ("planner: {robot: panda}", "differ in 'robot'"),
        ("/left/planner: {ros__parameters: {speed: 0.5}}", "no section is for the namespace '/'"),
        ("- speed", "name: value"),
    ],
)
def test_a_bad_file_is_refused_with_its_name_and_the_cause(tmp_path, content, words):
    with pytest.raises(InputError, match=rf"parameters\.yaml.*{words}"):
        from_file(tmp_path, content)


KEYS = st.sampled_from([*KNOWN, *NODES, "/**", "ros__parameters", "/left/planner", "", "/"])
LEAVES = st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=300)


@settings(derandomize=True, deadline=None, max_examples=200)
@given(
    st.recursive(LEAVES, lambda inner: st.lists(inner) | st.dictionaries(KEYS, inner), max_leaves=6)
)
def test_any_document_is_refused_or_gives_the_declared_types(tmp_path_factory, document):
    try:
        nodes = from_file(tmp_path_factory.getbasetemp(), json.dumps(document))
    except InputError:
        return
    for node, parameters in nodes.items():
        for name, value in parameters.items():
            assert type(value) is type(KNOWN[name].default) and node in KNOWN[name].nodes


def test_arguments_override_the_file_which_overrides_the_hardware(tmp_path):
    assert resolve("real", {}).value("speed") == 0.2
    assert from_file(tmp_path, "speed: 0.3", "real")["planner"]["speed"] == 0.3
    assert from_file(tmp_path, "planner: {speed: 0.3}", "real", speed="1")["planner"]["speed"] == 1


def test_every_parameter_can_be_set_from_a_file(tmp_path):
    wanted = {name: each.default for name, each in KNOWN.items()} | {"start": [0.5] * 7}
    for node, parameters in from_file(tmp_path, json.dumps(wanted)).items():
        assert parameters == {name: wanted[name] for name in KNOWN if node in KNOWN[name].nodes}


def test_a_file_serves_several_namespaces_and_finds_files_beside_itself(tmp_path):
    (tmp_path / "cell.yaml").touch()
    content = "scene: cell.yaml\n/left/planner: {speed: 0.1}\nright: {planner: {speed: 0.4}}"
    planner = from_file(tmp_path, content, namespace="/right/")["planner"]
    assert planner == {"scene": str(tmp_path / "cell.yaml"), "speed": 0.4}


@pytest.mark.parametrize("hardware", HARDWARE)
def test_each_hardware_sets_only_parameters_that_exist_and_only_mujoco_simulates(hardware):
    setup = resolve(hardware.upper(), {})
    assert ("simulator" in setup.nodes) == (hardware == "mujoco")
    for name, value in HARDWARE[hardware].parameters.items():
        assert setup.value(name) == value and type(value) is type(KNOWN[name].default)


def test_frankas_driver_gets_its_own_topic_and_joint_names():
    assert resolve("real", {}).value("joint_states_topic") == "franka/joint_states"
    assert resolve("fake", {"robot": "Panda"}).value("joint_prefix") == "fer_"
    with pytest.raises(InputError, match="hardware:=external"):
        resolve("real", {"robot": "panda"})


@pytest.mark.parametrize("namespace", ["left arm", "1st", "a//b", "bras-gauche"])
def test_a_namespace_that_ros_would_crash_on_is_refused(namespace):
    with pytest.raises(InputError, match="namespace"):
        resolve("mujoco", {"namespace": namespace})


def test_gazebo_is_the_default_only_when_all_of_it_is_installed(tmp_path, monkeypatch):
    monkeypatch.setenv("AMENT_PREFIX_PATH", f"/nowhere:{tmp_path}")
    monkeypatch.setenv("ROS_DISTRO", "jazzy")
    index = tmp_path / "share/ament_index/resource_index/packages"
    index.mkdir(parents=True)
    for name in set(HARDWARE["gazebo"].packages) - {"gz_ros2_control"}:
        (index / name).touch()
    assert default_hardware() == "mujoco"
    with pytest.raises(GeodfError, match=r"apt install ros-jazzy-gz-ros2-control$"):
        require_packages(HARDWARE["gazebo"].packages, "Gazebo")
    (index / "gz_ros2_control").touch()
    assert default_hardware() == "gazebo"


def test_ros_reads_back_what_was_written(tmp_path):
    values = {"a": "1e3", "b": "y", "c": 1e-7, "d": [0.0, 1.0], "e": 'é: "#', "f": "", "g": 3}
    file = write_parameters(tmp_path / "p.yaml", {"planner": values, "controller": {}})
    context = rclpy.Context()
    with private_domain():
        rclpy.init(args=["--ros-args", "--params-file", str(file)], context=context)
        node = rclpy.create_node(
            "planner",
            namespace="cell/left",
            context=context,
            automatically_declare_parameters_from_overrides=True,
        )
        read = {name: node.get_parameter(name).value for name in values}
        node.destroy_node()
        context.shutdown()
    assert read == values


def test_what_the_launch_files_import_needs_none_of_our_numerical_libraries():
    code = (
        "import sys, geodf_ros.bringup.config.arguments, geodf_ros.bringup.config.controllers\n"
        "print(*{'numba', 'numpy', 'pinocchio', 'rclpy', 'scipy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == ""


def test_a_file_cannot_name_other_hardware_than_is_started(tmp_path):
    assert from_file(tmp_path, "hardware: MuJoCo")["controller"] == {"hardware": "mujoco"}
    with pytest.raises(InputError, match="hardware is 'mujoco' there, but external"):
        from_file(tmp_path, "hardware: mujoco", "external")


def test_what_a_file_sets_for_a_node_that_does_not_run_is_named(tmp_path):
    with pytest.warns(match="skipped voxel_size of camera, set_load of franka_setup"):
        from_file(tmp_path, "set_load: true\nvoxel_size: 0.02\npayload_mass: 1")


@pytest.mark.parametrize(
    ("name", "words"),
    [("sped", "did you mean 'speed'"), ("self_padding", "params_file"), ("xyz", "--show-args")],
)
def test_a_launch_file_refuses_an_argument_that_it_lacks_unless_it_is_included(name, words):
    names = ["speed", "launch-prefix", name]
    typed = ["speed:=1", f"{name}:=1"]
    with pytest.raises(InputError, match=words):
        check_names(names, ARGUMENTS, "/share/a.launch.py", ["geodf_ros", "a.launch.py", *typed])
    notices = check_names(names, ARGUMENTS, "/share/a.launch.py", ["cell.launch.py", *typed])
    assert [words in notice for notice in notices] == ([] if name == "xyz" else [True])


def test_a_launch_argument_for_other_hardware_is_named():
    assert check_hardware("gazebo", {"gui": "false", "world": "a.sdf", "robot_ip": ""}) == []
    assert check_hardware("mujoco", {"gui": "false"}) == ["gui is used only with hardware:=gazebo"]
    with pytest.raises(InputError, match="Gazebo world"):
        check_hardware("mujoco", {"world": "a.sdf"})
