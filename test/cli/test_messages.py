"""Input that the file rules promise to read, and refusals that name the cause."""

import pytest

from geodf_ros import Goal, Obstacle, Pipeline, Scene
from geodf_ros.bringup.config.arguments import resolve
from geodf_ros.cli.main import main
from geodf_ros.errors import GeodfError
from geodf_ros.resources import share_path
from geodf_ros.training import load_config
from geodf_ros.training.subject import configured_metric

HOME = "[0, -0.785, 0, -2.356, 0, 1.571, 0.785]"


@pytest.fixture
def write(tmp_path):
    def write(text):
        (tmp_path / "file.yaml").write_text(text)
        return str(tmp_path / "file.yaml")

    return write


def test_bare_and_quoted_values_in_a_training_file(write):
    config = load_config(write("urdf: {path: a.xacro, tip: t, xacro_args: {hand: false, x: 0.5}}"))
    assert config.urdf.xacro_args == {"hand": False, "x": 0.5}
    config = load_config(write('metric: gravity\nmetric_parameters: {weight: "2.5"}'))
    assert configured_metric(config).parameters["weight"] == 2.5
    with pytest.raises(GeodfError, match="ambiguous"):
        load_config(write("steps: 12.000"))


def test_a_parameter_file_drops_nothing_in_silence(write):
    def nodes(text):
        warnings.clear()
        return resolve("mujoco", {"params_file": write(text)}, warnings.append).nodes

    warnings = []
    nodes("payload_mass: 0.2\n/geodf/planner: {ros__parameters: {speed: 0.1}}")
    assert "speed: 0.1" in warnings[0] and "/geodf/planner" in warnings[0]
    shared = "/**: {ros__parameters: {speed: 0.5}}\nrviz: {ros__parameters: {frequency: 30.0}}"
    assert nodes(shared)["planner"]["speed"] == 0.5


def test_a_negative_number_with_an_exponent_is_a_value(capsys):
    assert main(["move", "--position", "0.4", "-1e-05", "0.4", "--force", "3"]) == 2
    assert "--force does not go" in capsys.readouterr().err


def test_an_obstacle_far_beyond_reach_is_warned_of(write, caplog):
    far = "[{type: sphere, radius: 0.05, position: [15, 10, 18]}]"
    main(["plan", write(f"problems: [{{start: {HOME}, goal: {HOME}, obstacles: {far}}}]")])
    assert "sphere_1" in caplog.text and "reach" in caplog.text


def test_refusals_point_to_the_cure(write, capsys, fr3_field):
    pose = "{position: [0.4, 0, 0.4], orientation: [1, 0, 0, 0]}"
    main(["plan", write(f"problems: [{{start: {HOME}, goal_pose: {pose}}}]")])
    assert "did you mean 'quaternion_xyzw'" in capsys.readouterr().out
    assert main(["plan", str(share_path("models", "fr3_kinetic.safetensors"))]) == 2
    assert "checkpoint" in capsys.readouterr().err
    pipeline = Pipeline(fr3_field, Scene([Obstacle("far", "sphere", [0.1], (1, 1, 1))]))
    assert "`floor" in pipeline.plan(fr3_field.robot.home, Goal(position=(0.5, 0, -0.1))).message


def test_version(capsys):
    with pytest.raises(SystemExit, match="0"):
        main(["--version"])
    assert (
        f"<version>{capsys.readouterr().out.split()[1]}<" in share_path("package.xml").read_text()
    )
