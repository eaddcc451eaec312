"""Frames from the real tf2_ros, wherever that is installed. It has no wheel."""

import pytest

pytest.importorskip("tf2_ros")

import tf2_ros
from faults.probe import wait_for
from geometry_msgs.msg import TransformStamped
from ros.running import assert_at, nodes
from scenes import DOWN

from geodf_ros import Code, Goal, Obstacle


def transform(child, x, stamp, parent="fr3_link0"):
    message = TransformStamped(child_frame_id=child)
    message.header.frame_id, message.header.stamp = parent, stamp
    message.transform.translation.x = x
    return message


def test_frames_are_looked_up_at_their_stamp_and_refused_by_name(fr3, lockstep):
    with nodes("frames", use_sim_time=lockstep) as (stack, arm, probe):
        wait_for(lambda: "]: ready" in stack["frames"].log, "the frames node", 240)
        static = tf2_ros.StaticTransformBroadcaster(probe.node)
        moving = tf2_ros.TransformBroadcaster(probe.node)
        wait_for(moving.pub_tf.get_subscription_count, "the listener")
        static.sendTransform(transform("table", 0.4, probe.message().header.stamp))
        times = []
        for x in (0.0, 0.1):
            stamp = probe.message().header.stamp
            moving.sendTransform(transform("belt", x, stamp, "table"))
            times.append(stamp.sec + stamp.nanosec / 1e9)
            probe.sleep(0.2)

        place = {"position": (0, 0, 0.3), "quaternion_xyzw": DOWN}
        assert arm.move(Goal(**place, frame="belt", stamp=sum(times) / 2)).reached
        assert_at(fr3, probe, Goal(position=(0.45, 0, 0.3), quaternion_xyzw=DOWN))
        probe.sleep(1.0)
        for frame, words in (("belt", "stale"), ("nowhere", "unknown")):
            result = arm.move(Goal(**place, frame=frame))
            assert result.code == Code.UNKNOWN_FRAME, result
            assert frame in result.message and words in result.message.lower()
        arm.update_scene([Obstacle("cup", "sphere", [0.05], (0, 0.3, 0.3), frame="table")])
        assert "cup" in arm.move(Goal(position=(0.4, 0.3, 0.3))).message
