"""A parallel gripper as the description states it: which links are fingers, and how they move."""

from dataclasses import dataclass

from geodf_ros.arrays import Array


@dataclass(frozen=True, eq=False)
class Finger:
    r"""One finger of a parallel gripper.

    The description has the hand fully open. At the width $w$ the finger lies
    $s\,(w - w_\max)$ from there, for its slide $s$.

    Attributes:
        link: The finger's link.
        links: That link and all that are fixed to it, such as a fingertip of your own.
        joint: The joint that carries the hand, as `Spheres.joint` counts them.
        slide: How far the finger moves for each metre of width, shape (3,), in that joint's frame.
            Its length is 0.5 where two fingers share the width.
    """

    link: str
    links: tuple[str, ...]
    joint: int
    slide: Array


@dataclass(frozen=True, eq=False)
class Hand:
    """A parallel gripper, whose width runs from 0 to `max_width`.

    Attributes:
        link: The link that the fingers slide on.
        max_width: Between the fingertips when it is open, in m.
        fingers: Usually two.
    """

    link: str
    max_width: float
    fingers: tuple[Finger, ...]

    @property
    def finger_links(self) -> tuple[str, ...]:
        """Every link that moves with the width."""
        return tuple(link for finger in self.fingers for link in finger.links)
