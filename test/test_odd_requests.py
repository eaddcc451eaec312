"""Whatever a message or a file holds, it is carried out or refused with its cause."""

import json
import math
import os
from contextlib import suppress
from dataclasses import dataclass
from xml.etree.ElementTree import fromstring

import pytest
from geodf_interfaces.action import MoveTo
from geodf_interfaces.msg import Constraint, Contact, Step
from geometry_msgs.msg import Point, Pose, PoseStamped, Quaternion, Vector3
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st
from std_msgs.msg import Header

from geodf_ros import (
    Axis,
    Code,
    ExtraLink,
    GeodfError,
    Goal,
    Grasp,
    Obstacle,
    Open,
    Pipeline,
    Plane,
    Program,
    Release,
    Scene,
    Settings,
    Straight,
    change_arm,
    load_program,
)
from geodf_ros.bringup.gazebo.description import gazebo_description
from geodf_ros.errors import InputError
from geodf_ros.motion.tasks import Task
from geodf_ros.robot import Payload
from geodf_ros.ros.messages.goals import goal_from_message, goal_to_message
from geodf_ros.sim import SimulatedArm

SCALE = int(os.environ.get("GEODF_EXAMPLES", "1"))
"""How many times the usual number of examples to draw."""


def drawn(count):
    quiet = list(HealthCheck)
    return settings(
        derandomize=True, deadline=None, max_examples=count * SCALE, suppress_health_check=quiet
    )


@dataclass(frozen=True)
class Elbow(Task):
    angle: float

    def __post_init__(self):
        math.acos(self.angle)

    def error(self, robot, q):
        return [q[2] - self.angle]


HOME = [0.0, -0.785, 0.0, -2.356, 0.0, 1.571, 0.785]
TOOL = (0.307, 0.0, 0.487)
ODD = st.sampled_from(
    [math.nan, math.inf, -math.inf, 1.7e308, -1e308, 1e160, 1e20, 1e3, 1e-9, 5e-324, -1.0, 0.0]
)
NAMES = ["tool", "flange", "base", "world", "floor", "hand", "fingers", "cube", "fr3_link3", "/"]
TEXT = st.sampled_from([*NAMES, "", " ", "#1", "a\0b", "é\n", "<&>", "{0}%s", "x" * 5000])


def mostly(usual, odd=ODD):
    """Draw a usual value so often that the odd one is not always hidden behind another."""
    return st.integers(0, 7).flatmap(lambda die: odd if die == 7 else st.sampled_from(usual))


def numbers(*usual):
    one_odd = st.tuples(st.sampled_from(usual), st.integers(0, 6), ODD).map(
        lambda d: [d[2] if i == d[1] % len(d[0]) else x for i, x in enumerate(d[0])]
    )
    return mostly(list(map(list, usual)), one_odd | ODD.map(lambda x: [x] * len(usual[0])))


def vector(kind, *usual):
    return numbers(*usual).map(lambda v: kind(**dict(zip("xyzw", map(float, v), strict=False))))


def some(kind, required=None, **optional):
    return st.fixed_dictionaries(required or {}, optional=optional).map(lambda f: kind(**f))


DOWN = vector(Vector3, (0, 0, -1))
CONSTRAINTS = st.one_of(
    some(
        Constraint,
        {"type": st.sampled_from([0, 1]), "point": vector(Point, TOOL), "direction": DOWN},
        frame=mostly([""], TEXT),
    ),
    some(
        Constraint,
        {"type": mostly([2], st.integers(0, 255)), "direction": DOWN},
        tool_axis=vector(Vector3, (0, 0, 1)),
        frame=mostly([""], TEXT),
    ),
    some(
        Constraint,
        {"type": st.just(3), "name": mostly(["Elbow"], TEXT), "arguments": numbers((0.0,))},
    ),
    some(
        Constraint,
        {"type": st.just(4), "arguments": numbers((*TOOL, 0.4, 0, 0.487, 1, 0, 0, 0, 1, 0, 0, 0))},
        name=mostly([""], TEXT),
    ),
)
POSES = st.builds(
    PoseStamped,
    header=st.builds(Header, frame_id=mostly(["", "world"], TEXT)),
    pose=st.builds(
        Pose,
        position=vector(Point, TOOL, (0.33, 0, 0.487)),
        orientation=vector(Quaternion, (1, 0, 0, 0)),
    ),
)
JOINTS = numbers(HOME, [0.05, *HOME[1:]]) | st.sampled_from([HOME[:6], HOME * 2, [0.05, *HOME[1:]]])
OF_A_MOVE = {
    "link": mostly([""], TEXT),
    "speed": mostly([0.0, 1.0]),
    "joint_tolerance": mostly([0.0, 1e-5, 4.0]),
    "position_tolerance": mostly([0.0, 1e-5, 4.0]),
    "constraints": st.lists(CONSTRAINTS, max_size=2),
    "allow_contact": st.lists(st.builds(Contact, first=TEXT, second=TEXT), max_size=1),
}


def moves(kind, **more):
    straight = {"pose": POSES, "straight": st.just(True), "tool_speed": mostly([0.0, 10.0])}
    goals = {"joints": JOINTS}, {"pose": POSES, "position_only": st.booleans()}, straight
    return st.one_of(some(kind, goal, **OF_A_MOVE, **more) for goal in goals)


FINGERS = {"width": mostly([-1.0, 0.0, 0.03, 1.0]), "speed": mostly([0.0, 1.0])}
STEPS = st.one_of(
    moves(Step, blend=mostly([0.0, 1.0, 1e-4])),
    some(Step, {"type": mostly(["open"], TEXT)}, **FINGERS),
    some(Step, {"type": st.just("release")}, name=mostly(["cube"], TEXT), **FINGERS),
    some(
        Step,
        {"type": st.just("grasp"), "name": mostly(["cube"], TEXT)},
        force=mostly([0.0]),
        width_tolerance=mostly([0.0, 1.0]),
        **FINGERS,
    ),
)
PROGRAMS = some(
    MoveTo.Goal, {"steps": st.lists(STEPS, min_size=1, max_size=3)}, speed=mostly([0.0])
)


@pytest.fixture(scope="module")
def pipeline(fr3_field):
    scene = Scene([Obstacle("cube", "box", (0.03, 0.03, 0.03), TOOL)])
    return Pipeline(fr3_field, scene, settings=Settings(route_budget=0.1))


def assert_answered(pipeline, request, start=HOME):
    motion = pipeline.plan(start, request)
    assert motion.code != Code.INTERNAL_ERROR, motion.message
    assert motion.message.encode() and "\0" not in motion.message


@pytest.mark.filterwarnings("ignore:overflow encountered")
@drawn(200)
@given(moves(MoveTo.Goal) | PROGRAMS, numbers(HOME))
@example(goal_to_message(Straight(position=(1e308, 0, 0.4))), HOME)
@example(goal_to_message(Program([Goal(joints=HOME, blend=0.1), Goal(joints=HOME)])), HOME)
@example(
    goal_to_message(Program([Goal(joints=[0.3, *HOME[1:]], blend=1e-4), Goal(joints=HOME)])), HOME
)
def test_any_goal_message_is_planned_or_refused(pipeline, message, start):
    try:
        request = goal_from_message(message, {"Elbow": Elbow})
    except InputError as error:
        assert len(str(error)) < 1000
    else:
        assert_answered(pipeline, request, start)


KEYS = "goal goal_pose position relative_to frame grasp release open constraints type direction "
KEYS += "point straight tool_speed blend speed allow_contact width force tolerance steps"
DOCUMENTS = st.recursive(
    st.none() | st.booleans() | ODD | TEXT | st.sampled_from([HOME, TOOL, 10**400, "axis"]),
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(KEYS.split()), inner, max_size=2)
    ),
    max_leaves=5,
)


@drawn(100)
@given(DOCUMENTS)
def test_any_program_file_is_planned_or_refused(pipeline, tmp_path_factory, step):
    path = tmp_path_factory.getbasetemp() / "program.json"
    path.write_text(json.dumps([step]))
    with suppress(InputError):
        assert_answered(pipeline, load_program(path))


BALL = {"type": "sphere", "radius": 0.02, "position": [0.08, 0, 0]}
SHAPES = st.one_of(
    some(
        dict,
        {"type": st.just("sphere"), "radius": mostly([0.02]), "position": numbers((0.1, 0, 0))},
    ),
    some(
        dict,
        {"type": st.just("box"), "size": numbers((0.02,) * 3), "position": numbers((0.1, 0, 0))},
    ),
)
LINK_NAMES = ["payload", "universe", "tool_point", "fr3_joint1", "fr3_hand", "Fr3_Hand", "a::b"]
LINKS = st.fixed_dictionaries(
    {"name": st.sampled_from(LINK_NAMES) | TEXT | st.just("probe")},
    optional={
        "parent": mostly(["flange", "base", "fr3_leftfinger"], TEXT),
        "position": numbers((0, 0, 0.1)) | st.just((0, 0)),
        "shapes": st.lists(SHAPES, max_size=1),
        "mass": mostly([0.0, 0.2, 100.0]),
        "centre": numbers((0, 0, 0)),
    },
)


@drawn(20)
@given(LINKS)
@example({"name": "world", "shapes": [BALL]})
@example({"name": "floor", "shapes": [BALL]})
@example({"name": "#1", "shapes": [BALL]})
@example({"name": "payload"})
@example({"name": "probe", "mass": 1.0, "centre": (1e200, 0, 0)})
def test_any_extra_link_is_refused_or_suits_both_simulators(fr3, link):
    try:
        robot = change_arm(fr3, extra_links=[ExtraLink(**link)])
    except GeodfError:
        return
    SimulatedArm(robot).advance(0.01)
    urdf = fromstring(gazebo_description(robot.with_payload(Payload(1.0)), "controllers.yaml"))
    for tag in "link", "joint":
        names = [element.get("name") for element in urdf.findall(tag)]
        assert len(names) == len(set(names))


@pytest.mark.parametrize("stray", [{"mass": 0.2}, {"frame": "tool"}])
def test_a_links_shape_takes_nothing_that_would_be_dropped(stray):
    with pytest.raises(InputError, match="no mass or frame"):
        ExtraLink("probe", shapes=[BALL | stray])


SAMPLES = {
    "double": 0.02,
    "boolean": True,
    "string": "flange",
    "sequence<double>": [0.1] * 7,
    "geometry_msgs/Point": Point(x=0.1),
    "geometry_msgs/Vector3": Vector3(y=1.0),
    "geometry_msgs/PoseStamped": PoseStamped(header=Header(frame_id="world")),
    "sequence<geodf_interfaces/Constraint>": [Constraint(direction=Vector3(z=1.0))],
    "sequence<geodf_interfaces/Contact>": [Contact(first="hand", second="floor")],
    "sequence<geodf_interfaces/Step>": [Step(type="release")],
}
REQUESTS = [
    Goal(joints=HOME),
    Goal(position=TOOL, constraints=[Axis((0, 0, -1)), Plane(TOOL, (1, 0, 0)), Elbow(0.0)]),
    Straight(position=TOOL, quaternion_xyzw=(1, 0, 0, 0), tool_speed=0.1),
    Program([Goal(joints=HOME, blend=0.1), Open(0.0), Grasp("cube"), Release(width=0.05)], 0.5),
]
READ_BY_THE_SERVER = {"plan_only", "start", "sent"}


@pytest.mark.parametrize("request_", REQUESTS)
def test_each_field_of_a_message_changes_the_request_or_is_refused(request_):
    message = goal_to_message(request_)
    assert goal_from_message(message, {"Elbow": Elbow}) == request_
    for part in message, *message.steps, *message.constraints:
        for name, kind in part.get_fields_and_field_types().items():
            before = getattr(part, name)
            if name in READ_BY_THE_SERVER or kind == "uint8" or before == SAMPLES[kind]:
                continue
            setattr(part, name, SAMPLES[kind])
            with suppress(InputError):
                assert goal_from_message(message, {"Elbow": Elbow}) != request_, name
            setattr(part, name, before)


def test_an_orientation_does_not_go_with_joints_or_steps():
    for request in Goal(joints=HOME), Open():
        message = goal_to_message(request)
        message.pose.pose.orientation = Quaternion(w=0.0)
        goal_from_message(message, {})
        message.pose.pose.orientation = Quaternion(x=1.0, w=0.0)
        with pytest.raises(InputError, match=r"orientation|pose"):
            goal_from_message(message, {})


def test_what_a_message_cannot_hold_does_not_become_a_default():
    (grasp,) = goal_from_message(goal_to_message(Grasp("cube", tolerance=0)), {}).steps
    assert grasp.tolerance < 1e-9
    for stamp in -5.0, 1e11:
        with pytest.raises(InputError, match="stamp"):
            goal_to_message(Goal(position=TOOL, stamp=stamp))
