"""What RViz shows: the predicted path, the goal, its constraints and the obstacles.

Each array begins by deleting what the last one on its topic drew, so give the two functions a
topic each. Markers carry no stamp, so RViz draws them whatever clock the arm runs on.
"""

from collections.abc import Sequence
from weakref import WeakKeyDictionary

import numpy as np
import pinocchio as pin
from geometry_msgs.msg import Point, Pose, Quaternion, Vector3
from std_msgs.msg import ColorRGBA
from visualization_msgs.msg import Marker, MarkerArray

from geodf_ros.arrays import Array
from geodf_ros.collision import Obstacle, Scene
from geodf_ros.collision.simplify import coarsened, thinned
from geodf_ros.collision.surface import Surface
from geodf_ros.colours import GEODESIC, HELD, OBSTACLE, shares
from geodf_ros.motion.tasks import Axis, Plane, Task
from geodf_ros.planning.goals.goal import Goal
from geodf_ros.robot import Robot

_PATH = (*shares(GEODESIC), 1.0)
_PLANE = (0.3, 0.7, 0.4, 0.25)
_AXIS = (0.3, 0.7, 0.4, 1.0)
_ARROW = (0.12, 0.01, 0.01)
_MOST_POINTS = 300
_MOST_CORNERS = 6000
"""Of a mesh or a cloud. Each is an object of its own in the message, made beside the loop."""

_DRAWN: WeakKeyDictionary[Surface, dict[Sequence[float], Array]] = WeakKeyDictionary()


def plan_markers(
    robot: Robot, path: Array | None, goal: Goal | None, constraints: Sequence[Task] = ()
) -> MarkerArray:
    """Return the tool's way along joint rows (k, n), the goal, and its planes and axes."""
    markers = []
    if path is not None and len(path) > 1:
        markers.append(_path(robot, path, goal.link if goal else ""))
    if goal is not None:
        pose = goal.pose if goal.joints is None else robot.pose(np.array(goal.joints), goal.link)
        markers.append(_marker("goal", Marker.SPHERE, pose, (0.03,) * 3, _PATH))
        if goal.joints is not None or goal.quaternion_xyzw is not None:
            for axis, colour in zip(pose[:3, :3].T, np.eye(3), strict=True):
                markers.append(_arrow("goal", pose[:3, 3], axis, (*colour, 1.0)))
        for task in constraints:
            markers += _constraint(task, pose[:3, 3])
    return _array(robot, markers)


def scene_markers(robot: Robot, scene: Scene) -> MarkerArray:
    """Return the obstacles. One that is held is locked to its frame, and moves with the hand."""
    return _array(robot, [_obstacle(obstacle) for obstacle in scene])


def _path(robot: Robot, path: Array, link: str) -> Marker:
    marker = _marker("path", Marker.LINE_STRIP, np.eye(4), (0.008, 0, 0), _PATH)
    rows = np.linspace(0, len(path) - 1, min(len(path), _MOST_POINTS)).round().astype(int)
    marker.points = [_point(robot.pose(q, link)[:3, 3]) for q in path[rows]]
    return marker


def _constraint(task: Task, goal: Array) -> list[Marker]:
    """Draw a constraint near the goal; a task of the user's own has no picture."""
    if isinstance(task, Axis):
        return [_arrow("constraints", goal, np.array(task.direction), _AXIS)]
    if not isinstance(task, Plane):
        return []
    normal = np.array(task.normal)
    centre = goal - normal * (normal @ (goal - task.point))
    sheet = _marker("constraints", Marker.CUBE, _along(centre, normal), (0.002, 1.2, 1.2), _PLANE)
    return [sheet, _arrow("constraints", centre, normal, _AXIS)] if task.hold_axis else [sheet]


def _obstacle(obstacle: Obstacle) -> Marker:
    size = obstacle.size
    solids = {
        "box": (Marker.CUBE, size),
        "cylinder": (Marker.CYLINDER, (2 * size[0], 2 * size[0], size[-1])),
        "sphere": (Marker.SPHERE, (2 * size[0],) * 3),
        "points": (Marker.SPHERE_LIST, (2 * size[0],) * 3),
    }
    kind, extents = solids.get(obstacle.type, (Marker.TRIANGLE_LIST, (1, 1, 1)))
    colour = (*shares(HELD if obstacle.frame else OBSTACLE), 0.85)
    marker = _marker("obstacles", kind, obstacle.pose, extents, colour)
    marker.header.frame_id = obstacle.frame
    marker.frame_locked = bool(obstacle.frame)
    if kind in (Marker.SPHERE_LIST, Marker.TRIANGLE_LIST):
        marker.points = list(map(_point, _rough_corners(obstacle)))
    return marker


def _rough_corners(obstacle: Obstacle) -> Array:
    """Return what is drawn of a shape, (k, 3). A large one takes seconds, so that is kept."""
    sizes = _DRAWN.setdefault(obstacle.surface, {}) if obstacle.surface else {}
    if (corners := sizes.get(obstacle.size)) is None:
        vertices, faces = obstacle.triangles()
        if len(faces):
            corners = coarsened(vertices[faces], _MOST_CORNERS // 3).reshape(-1, 3)
        else:
            corners = thinned(vertices, _MOST_CORNERS)
        sizes[obstacle.size] = corners
    return corners


def _arrow(group: str, origin: Array, direction: Array, colour: Sequence[float]) -> Marker:
    return _marker(group, Marker.ARROW, _along(origin, direction), _ARROW, colour)


def _along(origin: Array, direction: Array) -> Array:
    """Return a pose (4, 4) whose x axis is `direction`, the way that an arrow points."""
    turn = pin.Quaternion.FromTwoVectors(np.array([1.0, 0, 0]), np.array(direction))
    return pin.SE3(turn.matrix(), np.array(origin)).homogeneous


def _marker(
    group: str, kind: int, pose: Array, extents: Sequence[float], colour: Sequence[float]
) -> Marker:
    x, y, z, w = pin.Quaternion(np.ascontiguousarray(pose[:3, :3])).coeffs().tolist()
    return Marker(
        ns=group,
        type=kind,
        pose=Pose(position=_point(pose[:3, 3]), orientation=Quaternion(x=x, y=y, z=z, w=w)),
        scale=Vector3(**dict(zip("xyz", map(float, extents), strict=True))),
        color=ColorRGBA(**dict(zip("rgba", map(float, colour), strict=True))),
    )


def _point(position: Array) -> Point:
    x, y, z = position.tolist()
    return Point(x=x, y=y, z=z)


def _array(robot: Robot, markers: list[Marker]) -> MarkerArray:
    markers = [Marker(action=Marker.DELETEALL), *markers]
    for index, marker in enumerate(markers):
        marker.id = index
        marker.header.frame_id = marker.header.frame_id or robot.base_frame
    return MarkerArray(markers=markers)
