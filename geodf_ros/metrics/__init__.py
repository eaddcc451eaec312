"""Riemannian metrics on a robot's joint space: what a short path should be short in."""

from geodf_ros.metrics.base import Metric
from geodf_ros.metrics.dynamic_manipulability import DynamicManipulabilityMetric
from geodf_ros.metrics.euclidean import EuclideanMetric
from geodf_ros.metrics.gravity import GravityMetric
from geodf_ros.metrics.hard_obstacle import HardObstacleMetric
from geodf_ros.metrics.jacobi import JacobiMetric
from geodf_ros.metrics.kinetic import KineticMetric
from geodf_ros.metrics.manipulability import ManipulabilityMetric
from geodf_ros.metrics.obstacle import ObstacleMetric
from geodf_ros.metrics.potential import highest_potential
from geodf_ros.metrics.pullback import PullbackMetric
from geodf_ros.metrics.registry import make_metric
from geodf_ros.metrics.stability import StabilityMetric
from geodf_ros.metrics.stiffness import StiffnessMetric

__all__ = [
    "DynamicManipulabilityMetric",
    "EuclideanMetric",
    "GravityMetric",
    "HardObstacleMetric",
    "JacobiMetric",
    "KineticMetric",
    "ManipulabilityMetric",
    "Metric",
    "ObstacleMetric",
    "PullbackMetric",
    "StabilityMetric",
    "StiffnessMetric",
    "highest_potential",
    "make_metric",
]
