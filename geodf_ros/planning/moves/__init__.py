"""The kinds of move, one to a file. Importing a file registers its kind."""

from geodf_ros.planning.moves.follow import Follow
from geodf_ros.planning.moves.free import FreeMove
from geodf_ros.planning.moves.hand import Grasp, Open, Release
from geodf_ros.planning.moves.program import Program
from geodf_ros.planning.moves.straight import Straight

__all__ = ["Follow", "FreeMove", "Grasp", "Open", "Program", "Release", "Straight"]
