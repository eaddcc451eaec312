"""Markers stand where the things that they show are, in the sizes that RViz expects."""

import numpy as np
import pytest
from rclpy.serialization import deserialize_message, serialize_message
from scipy.spatial.transform import Rotation
from visualization_msgs.msg import Marker, MarkerArray

from geodf_ros.collision import Obstacle, Scene
from geodf_ros.motion.tasks import Axis, Plane
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.robot import Robot
from geodf_ros.ros.messages.markers import plan_markers, scene_markers

ROBOT = Robot.load("fr3")


def xyz(vector):
    return [vector.x, vector.y, vector.z]


def axes(marker):
    turn = marker.pose.orientation
    return Rotation.from_quat([*xyz(turn), turn.w]).as_matrix()


def received(array, group):
    """Return one group's markers as a subscriber gets them."""
    first, *markers = deserialize_message(serialize_message(array), MarkerArray).markers
    assert first.action == Marker.DELETEALL
    assert len({marker.id for marker in array.markers}) == len(array.markers)
    return [marker for marker in markers if marker.ns == group]


def test_path_follows_the_tool_and_ends_at_the_goal():
    path = ROBOT.home + np.linspace(0, 1, 500)[:, None] * np.eye(7)[0]
    array = plan_markers(ROBOT, path, Goal(joints=path[-1]))
    (line,), (ball, *arrows) = received(array, "path"), received(array, "goal")
    points, (x, _, z) = np.array([xyz(p) for p in line.points]), ROBOT.pose(ROBOT.home)[:3, 3]
    assert line.header.frame_id == "fr3_link0"
    assert np.hypot(*points[:, :2].T) == pytest.approx(x)  # Joint 1 draws a level circle.
    assert points[-1] == pytest.approx([x * np.cos(1), x * np.sin(1), z], abs=1e-6)
    assert xyz(ball.pose.position) == pytest.approx(points[-1])
    pointing = np.column_stack([axes(arrow)[:, 0] for arrow in arrows])
    assert pointing == pytest.approx(ROBOT.pose(path[-1])[:3, :3], abs=1e-6)


def test_plane_lies_across_its_normal_and_a_position_has_no_axes():
    tasks = [Plane((0, 0, 0.5), (0, 3, 4)), Axis((-1, 0, 0))]
    array = plan_markers(ROBOT, None, Goal(position=(0.4, 0.1, 0.2)), tasks)
    sheet, arrow = received(array, "constraints")
    assert axes(sheet)[:, np.argmin(xyz(sheet.scale))] == pytest.approx([0, 0.6, 0.8])
    assert np.dot(xyz(sheet.pose.position), [0, 0.6, 0.8]) == pytest.approx(0.4)
    assert axes(arrow)[:, 0] == pytest.approx([-1, 0, 0], abs=1e-6)
    assert [marker.type for marker in received(array, "goal")] == [Marker.SPHERE]


def test_obstacles_have_diameters_and_a_held_one_follows_the_hand():
    scene = Scene(
        [
            Obstacle("shelf", "box", (1, 2, 3), (4, 5, 6), (0, 0, 0.6, 0.8)),
            Obstacle("can", "cylinder", (0.1, 0.5), (0, 0, 0), frame="fr3_hand_tcp"),
            Obstacle("ball", "sphere", (0.2,), (1, 0, 0)),
        ]
    )
    shelf, can, ball = markers = received(scene_markers(ROBOT, scene), "obstacles")
    assert [marker.type for marker in markers] == [Marker.CUBE, Marker.CYLINDER, Marker.SPHERE]
    assert [xyz(marker.scale) for marker in markers] == [[1, 2, 3], [0.2, 0.2, 0.5], [0.4] * 3]
    assert xyz(shelf.pose.position) == [4, 5, 6]
    assert axes(shelf)[:, 0] == pytest.approx([0.28, 0.96, 0])
    assert (can.header.frame_id, can.frame_locked) == ("fr3_hand_tcp", True)
    assert (ball.header.frame_id, ball.frame_locked) == ("fr3_link0", False)


def test_nothing_to_show_clears_the_display():
    for array in (plan_markers(ROBOT, None, None), scene_markers(ROBOT, Scene())):
        assert [marker.action for marker in array.markers] == [Marker.DELETEALL]
