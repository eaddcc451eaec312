"""Riemannian fast marching: the distance from a source to every point of a 2-D or 3-D grid."""

from geodf_ros.fields.fast_marching.field import FastMarchingField

__all__ = ["FastMarchingField"]
