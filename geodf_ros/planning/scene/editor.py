"""One goal's view of the scene: the world, and the contacts that its present step allows."""

from collections.abc import Collection

from geodf_ros.collision import CollisionModel, Scene
from geodf_ros.errors import InputError
from geodf_ros.planning.scene.monitor import SceneMonitor

Pairs = Collection[tuple[str, str]]


class SceneEditor:
    """Each goal has its own, so what it allows ends with it, and never reaches the scene.

    Attributes:
        allowed: the pairs that may touch. The executor puts them on each of the goal's commands.
    """

    def __init__(self, monitor: SceneMonitor) -> None:
        self.allowed: tuple[tuple[str, str], ...] = ()
        self._monitor = monitor

    @property
    def standing(self) -> CollisionModel:
        """What stands, less the contacts that are allowed."""
        return self._monitor.standing.allowing(self.allowed)

    @property
    def everything(self) -> CollisionModel:
        """The same with what moves."""
        return self._monitor.everything.allowing(self.allowed)

    @property
    def made(self) -> CollisionModel | None:
        """The collision model, if `change` made it: what overlaps the arm has not run into it."""
        world = self._monitor.world
        return world.everything if world.is_own_doing else None

    def allow(self, pairs: Pairs) -> None:
        """Allow these contacts besides the scene's own, in place of the last step's."""
        self.allowed = _as_tuples(pairs)

    def model(self, pairs: Pairs = ()) -> CollisionModel:
        """Return what stands, for planning a step that allows these contacts."""
        return self.allowing(self._monitor.standing, pairs)

    def allowing(self, collision: CollisionModel, pairs: Pairs) -> CollisionModel:
        """As the function `allowing`, but a name may also be that of an obstacle that moves."""
        try:
            return allowing(collision, pairs)
        except InputError:
            self._monitor.everything.check_names(_as_tuples(pairs))
            return collision.allowing(collision.allowed + _as_tuples(pairs))

    def change(self, scene: Scene, grasping: str = "") -> None:
        """Report what the arm itself has done to the scene; see `SceneMonitor.change`."""
        self._monitor.change(scene, grasping)


def allowing(collision: CollisionModel, pairs: Pairs) -> CollisionModel:
    """Return a collision model in which these pairs may touch as well, or refuse their names."""
    collision.check_names(_as_tuples(pairs))
    return collision.allowing(collision.allowed + _as_tuples(pairs))


def _as_tuples(pairs: Pairs) -> tuple[tuple[str, str], ...]:
    return tuple((first, second) for first, second in pairs)
