"""The gripper node: it waits on the hand's driver, so that the planner never does."""

from typing import Any

from geodf_ros.codes import Code
from geodf_ros.documents import match_name
from geodf_ros.ros.core.runtime import GeodfNode, run_node
from geodf_ros.ros.drivers.gripper_link import GripperServer
from geodf_ros.ros.drivers.grippers import DRIVERS, ParallelGripper

_PERIOD = 0.02


class GripperNode(GeodfNode):
    """Sends the hand nothing when it starts or ends, so what is held stays held."""

    def __init__(self) -> None:
        super().__init__("gripper")
        driver = DRIVERS[match_name(self.values["gripper"], DRIVERS, "gripper")]
        unused = sorted({"finger_joint", "finger_states_topic"} & self.values.given)
        if unused and driver is not ParallelGripper:
            self.get_logger().warning(
                f"of no effect without gripper:=parallel: {', '.join(unused)}"
            )
        self._gripper = driver(self, self.values["gripper_name"])
        self._server = GripperServer(self, self._gripper)
        self.every(_PERIOD, self._tick)

    def health(self) -> tuple[str, dict[str, Any]]:
        """Report a driver that is not there."""
        state = self._gripper.state()
        if state.fault and state.fault.code == Code.GRIPPER_LOST:
            return state.fault.message, {}
        return "", {"width": f"{state.width:.4f}", "holding": state.holding}

    def _tick(self) -> None:
        self._gripper.poll()
        self._server.tick(self.timeline.now())


def main() -> None:
    """Run the node."""
    run_node(GripperNode)


if __name__ == "__main__":
    main()
