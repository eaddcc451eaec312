"""The planner's own changes to the scene, as against those that come from outside."""

from collections.abc import Collection

from geodf_ros.collision import CollisionModel, Scene
from geodf_ros.planning.scene.monitor import SceneMonitor

Pairs = Collection[tuple[str, str]]


class SceneEditor:
    """Changes the scene for the hand, and allows contacts for as long as one step lasts.

    Attributes:
        made: the collision model after its latest change. What overlaps the arm there has not
            run into it.
    """

    def __init__(self, monitor: SceneMonitor) -> None:
        self.made: CollisionModel | None = None
        self._monitor = monitor
        self._asked: Pairs = ()
        self._added: Pairs = ()

    def change(self, scene: Scene) -> None:
        """Replace the scene."""
        self._monitor.change(scene)
        self.made = self._monitor.everything

    def allow(self, pairs: Pairs) -> None:
        """Allow these contacts besides the scene's own, in place of the last step's."""
        if pairs == self._asked:
            return
        scene = self._lasting(self._monitor.everything.scene)
        widened = scene.allowing([*scene.allowed, *pairs])
        self.change(widened)
        self._asked = pairs
        self._added = set(widened.allowed) - set(scene.allowed)

    def model(self, pairs: Pairs = ()) -> CollisionModel:
        """Return what stands, for planning a step that allows these contacts."""
        standing = self._monitor.standing
        if pairs == self._asked:
            return standing
        return allowing(standing.with_scene(self._lasting(standing.scene)), pairs)

    def _lasting(self, scene: Scene) -> Scene:
        return scene.allowing([pair for pair in scene.allowed if pair not in self._added])


def allowing(collision: CollisionModel, pairs: Pairs) -> CollisionModel:
    """Return a collision model in which these pairs may touch as well."""
    scene = collision.scene
    return collision.with_scene(scene.allowing([*scene.allowed, *pairs])) if pairs else collision
