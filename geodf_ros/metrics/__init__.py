"""Riemannian metrics on a robot's joint space: what a short path should be short in."""

from geodf_ros.metrics.base import Metric
from geodf_ros.metrics.jacobi import JacobiMetric, highest_potential
from geodf_ros.metrics.kinetic import KineticMetric
from geodf_ros.metrics.registry import make_metric

__all__ = ["JacobiMetric", "KineticMetric", "Metric", "highest_potential", "make_metric"]
