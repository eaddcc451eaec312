"""Geodesic motion planning for robot arms with learned Riemannian distance fields."""
