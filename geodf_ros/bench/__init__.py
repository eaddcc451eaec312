"""Benchmarks, each run by `geodf bench NAME`, and the baselines that they compare against."""
