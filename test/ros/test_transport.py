"""What the nodes assume of rclpy's private API and of Fast DDS."""

from pathlib import Path

import psutil
import pytest

pytest.importorskip("rclpy")

from faults.probe import Probe, wait_for
from rclpy.executors import SingleThreadedExecutor
from rclpy.serialization import deserialize_message
from std_msgs.msg import String

from geodf_ros.bringup.processes.domain import private_domain
from geodf_ros.bringup.processes.stack import Stack
from geodf_ros.ros.core.polling import PolledSubscription
from geodf_ros.ros.core.transport import avoid_shared_memory


def test_a_polled_subscription_keeps_its_messages_from_the_executor():
    with private_domain(), Probe() as probe:
        polled = PolledSubscription(probe.node, String, "words", 10)
        publisher = probe.node.create_publisher(String, "words", 10)
        wait_for(publisher.get_subscription_count, "the match")
        assert polled.take() is None
        for word in ("one", "two", "three"):
            publisher.publish(String(data=word))
        executor = SingleThreadedExecutor(context=probe.node.context)
        executor.add_node(probe.node)
        for _ in range(5):
            executor.spin_once(0.01)
        message, arrived = wait_for(polled.take, "a message")
        assert message.data == "one" and arrived > 1.7e18
        (second, number), (_, following) = (wait_for(polled.take_raw, "more") for _ in range(2))
        assert deserialize_message(second, String).data == "two" and following == number + 1


def test_a_node_keeps_to_loopback_and_maps_no_shared_memory_though_its_peer_does():
    def shares_memory(pid):
        return "/dev/shm/fastrtps" in Path(f"/proc/{pid}/maps").read_text()

    with Stack(nodes=["task_priority"]) as stack, Probe() as peer:
        wait_for(lambda: "]: ready" in stack["task_priority"].log, "the node", 240)
        assert peer.health("task_priority")
        assert shares_memory("self")
        assert not shares_memory(stack["task_priority"].pid)
        sockets = psutil.Process(stack["task_priority"].pid).net_connections("inet")
        assert {each.laddr.ip for each in sockets} == {"127.0.0.1"}


def test_a_users_own_profile_is_left_alone():
    environment = {"FASTDDS_DEFAULT_PROFILES_FILE": "mine.xml", "ROS_LOCALHOST_ONLY": "1"}
    before = dict(environment)
    avoid_shared_memory(environment)
    assert environment == before
