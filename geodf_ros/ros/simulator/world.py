"""What only the simulator knows: objects that the planner is not told of, and where things lie."""

from geodf_interfaces import msg

from geodf_ros.collision import Scene
from geodf_ros.collision.files.scene_file import load_scene
from geodf_ros.ros.core.runtime import LATCHED, GeodfNode
from geodf_ros.ros.messages.causes import cause_of
from geodf_ros.ros.messages.scenes import apply_update, scene_to_message
from geodf_ros.ros.messages.topics import FREE_BODIES_TOPIC, WORLD_UPDATE_TOPIC
from geodf_ros.sim import SimulatedArm

_PERIOD = 0.1


class SimulatedWorld:
    """Keeps the arm's `world`, and publishes its free bodies."""

    def __init__(self, node: GeodfNode, arm: SimulatedArm) -> None:
        self._node = node
        self._arm = arm
        file = node.values["world"]
        self._world = load_scene(file, arm.robot) if file else Scene()
        arm.set_world(self._world)
        node.create_subscription(msg.SceneUpdate, WORLD_UPDATE_TOPIC, self._update, 10)
        self._bodies = node.create_publisher(msg.Scene, FREE_BODIES_TOPIC, LATCHED)
        self._published = 0.0

    def tick(self) -> None:
        """Publish the free bodies, if it is time to and anyone listens."""
        now = self._arm.time
        if abs(now - self._published) >= _PERIOD and self._bodies.get_subscription_count():
            self._published = now
            stamp = self._node.timeline.stamp(now)
            version = stamp.sec * 10**9 + stamp.nanosec
            self._bodies.publish(scene_to_message(self._arm.plant.free_bodies(), version))

    def _update(self, update: msg.SceneUpdate) -> None:
        try:
            world = apply_update(self._world, update)
            self._arm.set_world(world)
        except Exception as error:
            self._node.get_logger().error(f"world update refused: {cause_of(error)}")
        else:
            self._world = world
