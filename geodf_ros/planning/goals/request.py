"""What the planner can be asked to do."""

from typing import Self

from geodf_ros.arrays import Array
from geodf_ros.frames import Frames


class Request:
    """The base of goals, steps and programs: plain data, which a registered `Move` carries out."""

    @property
    def activity(self) -> str:
        """A few words for feedback and messages, such as `grasp 'cube'`."""
        return type(self).__name__.lower()

    def located(self, frames: Frames, q: Array | None) -> Self:
        """Return the request with every pose in the base frame.

        Args:
            frames: says where each frame is.
            q: the joint positions (n,) at which it begins. While these are unknown, as for a later
                step of a program, what is given in a link of the arm is left as it is.
        """
        return self
