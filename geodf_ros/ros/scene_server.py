"""The topic and the service by which users change a planner's scene."""

import time

from geodf_interfaces import msg, srv

from geodf_ros.collision import Scene
from geodf_ros.errors import InputError
from geodf_ros.planning.planner import Planner
from geodf_ros.ros.runtime import LATCHED, GeodfNode
from geodf_ros.ros.scene_messages import (
    KEPT_SCENE_TOPIC,
    SCENE_TOPIC,
    apply_update,
    follow_scene,
    scene_to_message,
)


class SceneServer:
    """Applies updates whole or not at all, and shares the result with the other nodes."""

    def __init__(self, node: GeodfNode, planner: Planner) -> None:
        self._node, self._planner = node, planner
        self._version, self._shared = 0, planner.scene
        self._scenes = node.create_publisher(msg.Scene, SCENE_TOPIC, LATCHED)
        self._scenes.publish(scene_to_message(planner.scene, self._version))
        node.create_subscription(msg.SceneUpdate, "geodf/scene_update", self._apply, 100)
        node.create_service(srv.UpdateScene, "geodf/update_scene", self._serve)
        follow_scene(node, self._recover, KEPT_SCENE_TOPIC)

    def share(self) -> None:
        """Publish the planner's scene if it has changed."""
        if self._planner.scene is not self._shared:
            # The date outranks every earlier planner's versions, should their scene be lost.
            self._version = max(self._version + 1, time.time_ns())
            self._shared = self._planner.scene
            self._scenes.publish(scene_to_message(self._shared, self._version))

    def _apply(self, update: msg.SceneUpdate) -> str:
        """Return why the update is refused, or nothing."""
        try:
            scene = apply_update(self._planner.scene, update)
            self._planner.set_scene(scene, self._node.timeline.now())
        except InputError as error:
            self._node.get_logger().error(f"scene update refused: {error}")
            return str(error)
        self.share()
        return ""

    def _serve(
        self, request: srv.UpdateScene.Request, response: srv.UpdateScene.Response
    ) -> srv.UpdateScene.Response:
        response.message = self._apply(request.update)
        response.accepted = not response.message
        return response

    def _recover(self, scene: Scene, message: msg.Scene) -> None:
        if message.version > self._version:
            self._planner.set_scene(scene, self._node.timeline.now())
            self._version = message.version
            self.share()
