"""The hand, the names of links, held masses and the mount."""

from importlib.metadata import distribution

import numpy as np
import pinocchio as pin
import pytest
from makers_arm import FILES

from geodf_ros.errors import InputError
from geodf_ros.frames import Frames, parse_fixed_frames
from geodf_ros.robot import Payload, Robot


@pytest.mark.parametrize("name", ["fr3", "panda"])
def test_fingers_slide_as_the_makers_do(name):
    package, folder, file = FILES[name]
    model = pin.buildModelFromUrdf(str(distribution(package).locate_file(f"{folder}/{file}")))
    data = model.createData()
    robot = Robot.load(name)
    assert robot.hand.link == f"{name}_hand"
    assert robot.hand.max_width == model.upperPositionLimit[7:].sum()
    pin.framesForwardKinematics(model, data, np.r_[robot.home, 0.01, 0.01])
    for finger in robot.hand.fingers:
        truth = data.oMi[finger.joint].actInv(data.oMf[model.getFrameId(finger.link)])
        position = robot.mount(finger.link)[1][:3, 3] + finger.slide * (0.02 - 0.08)
        np.testing.assert_allclose(position, truth.translation, atol=1e-9)


def test_links_answer_to_their_roles_in_any_case(fr3):
    names = ["", "tool", "Flange", "base", "FR3_Hand"]
    links = ["fr3_hand_tcp", "fr3_hand_tcp", "fr3_link8", "fr3_link0", "fr3_hand"]
    assert list(map(fr3.link_name, names)) == links
    assert set(fr3.flange_links) == {"fr3_link7", "fr3_link8", "fr3_hand", "fr3_hand_tcp"}
    with pytest.raises(InputError, match="unknown frame 'palm'; use tool, flange"):
        fr3.link_name("palm")


def test_a_held_mass_weighs_on_top_of_the_payload(fr3):
    q = fr3.home + 0.2
    loaded = fr3.with_payload(Payload(1.0)).carrying(0.5, frame="tool")
    lever = fr3.jacobian(q, "flange")[2] + 0.5 * fr3.jacobian(q, "tool")[2]
    np.testing.assert_allclose(loaded.gravity(q) - fr3.gravity(q), 9.81 * lever, atol=1e-9)
    np.testing.assert_array_equal(loaded.with_payload(None).mass_matrix(q), fr3.mass_matrix(q))
    with pytest.raises(InputError, match="not fixed to the flange"):
        fr3.carrying(1.0, frame="fr3_link4")


def test_a_fixed_frame_that_could_never_be_looked_up_is_refused_or_found(fr3):
    assert Frames(fr3, fixed=parse_fixed_frames(["/table base 1 0 0"])).pose("table")[0, 3] == 1
    tower = [f"f{level + 1} f{level} 0 0 0" for level in range(2000)]
    for lines in tower, ["table base 1e308 0 0"], ["a base 0 0 0", "/a base 1 0 0"]:
        with pytest.raises(InputError):
            Frames(fr3, fixed=parse_fixed_frames(lines))
