"""Train a distance field from its metric alone, with no labels. The only part that needs torch."""

from geodf_ros.training.config import TrainingConfig, load_config
from geodf_ros.training.trainer import train

__all__ = ["TrainingConfig", "load_config", "train"]
