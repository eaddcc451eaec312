"""Notice an obstacle that has come into the arm, or is about to."""

from geodf_ros.codes import Code, Outcome
from geodf_ros.motion.signals import Reference
from geodf_ros.planning.move import Move

_NEAR = 0.03
_CAUGHT = 0.06
"""An obstacle within so many m, which would touch the arm within so many s, has outrun it."""


class CollisionWatch:
    """Watches the scene for one move. The arm's own motion is the controller's to check."""

    def __init__(self, move: Move) -> None:
        self._move = move
        self._context = move.context
        self._checked = move.context.monitor.everything
        self._allowed = move.context.editor.allowed
        self._was_clear = False

    def collision(self, reference: Reference) -> Outcome | None:
        """Return the news that an obstacle has come into an arm that was clear."""
        editor = self._context.editor
        whole = self._context.monitor.everything
        has_changed = whole is not self._checked
        is_same_step = editor.allowed == self._allowed
        self._checked = whole
        self._allowed = editor.allowed
        was_clear = self._was_clear
        if was_clear and is_same_step and not has_changed:
            return None
        q = reference.position
        self._was_clear = bool(editor.everything.clearance(q, 0.0) >= 0)
        if was_clear and not self._was_clear and is_same_step and whole is not editor.made:
            message = f"The arm could not give way: {editor.everything.describe(q)}."
            return Outcome(Code.COLLISION, message)
        return None

    def threat(self, reference: Reference) -> Outcome | None:
        """Return the news that a moving obstacle gains on an arm that gives way as best it may."""
        if not self._context.monitor.in_motion or reference.velocity is None:
            return None
        everything = self._context.editor.everything
        near = everything.contacts(reference.position, _NEAR)
        gaining = near.closing - near.gradient @ reference.velocity
        caught = (near.closing > 0) & (near.distance > 0) & (near.distance < _CAUGHT * gaining)
        if not caught.any():
            return None
        nearest = everything.describe(reference.position)
        speed = min(self._move.speed, reference.envelope.max_joint_speed)
        message = f"The arm cannot get out of the way at a speed of {speed:g}: {nearest}."
        return Outcome(Code.CANNOT_DODGE, message)
