"""Whole motions."""
