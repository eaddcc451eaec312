"""Everything that decides what a training run gives. The keys are listed in docs/training.md."""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from geodf_ros.documents import match_keys, parse, read_document
from geodf_ros.documents.paths import as_path
from geodf_ros.errors import InputError
from geodf_ros.fields.task_space import Target
from geodf_ros.resources import share_path

_MOST_BFLOAT16_STEPS = 8000
"""Rounding noise adds distance at no cost in slope, and a long run learns to amplify it."""

_RANGES = {
    "collision_margin": (1e-3, 1),
    "collision_slowness": (1, 100),
    "width": (4, 1024),
    "depth": (1, 12),
    "embedding_size": (2, 256),
    "descent_weight": (0, 100),
    "laplace_weight": (0, 100),
    "pool": (100, 20_000_000),
    "on_limit": (0, 1),
    "near": (0, 1),
    "learning_rate": (1e-7, 1),
    "steps": (1, 100_000_000),
    "batch": (2, 262_144),
    "seed": (0, 2**32 - 1),
    "validations": (1, 10_000),
    "validation_pairs": (1, 100_000),
}


@dataclass(frozen=True)
class UrdfSource:
    """An arm of your own: the arguments of `geodf_ros.importer.import_urdf`."""

    path: str
    tip: str
    locked: dict[str, float] = dataclasses.field(default_factory=dict)
    ranges: dict[str, tuple[float, float]] = dataclasses.field(default_factory=dict)
    rotor_inertia: float | list[float] = 0.0
    acceleration: float | list[float] | None = None
    tolerance: float = 0.01
    package_paths: list[str] = dataclasses.field(default_factory=list)
    xacro_args: dict[str, str | bool | int | float] = dataclasses.field(default_factory=dict)
    srdf: str | None = None
    ignore: list[tuple[str, str]] = dataclasses.field(default_factory=list)
    home: list[float] | None = None


@dataclass(frozen=True)
class TrainingConfig:
    """A training recipe. The defaults suit an arm of six or seven joints on one CPU core."""

    robot: str = "fr3"
    """A shipped robot's name, or the path of a normalised URDF."""
    urdf: UrdfSource | None = None
    """An arm to import, in place of `robot`."""
    rotors: bool = True
    metric: str = "kinetic"
    metric_parameters: dict[str, Any] = dataclasses.field(default_factory=dict)
    energy_range: tuple[float, float] | None = None
    """One Jacobi field for all total energies between these multiples of the top potential."""
    target: Target = "joints"

    collisions: bool = True
    """Whether paths should bend round self-collision and the floor."""
    floor: bool | None = None
    """Whether z = 0 is solid; by default as the robot's description says."""
    collision_margin: float = 0.02
    """The clearance in m below which distance starts to count more."""
    collision_slowness: float = 4.0
    """How many times more it counts in contact."""

    network: Literal["embedding", "paper"] = "embedding"
    """The form of a field between configurations; other targets have a network of their own."""
    width: int = 128
    depth: int = 3
    embedding_size: int = 32

    loss: Literal["subsolution", "residual"] = "subsolution"
    reward: tuple[float, float] = (0.2, 0.03)
    """The weight of the push for a large distance, at the first step and at the last."""
    descent_weight: float = 0.05
    """The weight of a slope below 1. Raise it if rollouts stall; it costs path length."""
    laplace_weight: float = 0.0

    sampler: Literal["uniform", "rm-mala"] = "uniform"
    pool: int = 200_000
    """At how many configurations the metric is computed beforehand."""
    on_limit: float = 0.3
    """The mean number of joints per sample that are put exactly on a limit."""
    near: float = 0.5
    """The share of pairs whose goal is pulled towards the start."""

    optimizer: Literal["soap", "adam"] = "soap"
    learning_rate: float = 0.01
    steps: int = 4000
    batch: int = 512
    seed: int = 0
    precision: Literal["float32", "bfloat16"] = "float32"
    compile: bool = False

    validations: int = 10
    """How many times in the run the field is rolled out, and saved if it is the best so far."""
    validation_pairs: int = 100

    start: str | None = None
    """A checkpoint whose weights the run begins with."""
    tool_point: list[float] | None = None
    hand: bool | None = None
    extra_links: str | None = None
    base_pose: list[float] | None = None
    """These four change the arm, as `change_arm` does."""

    def __post_init__(self) -> None:
        """Refuse values out of range, and options that exclude each other."""
        for name, (low, high) in _RANGES.items():
            if not low <= (value := getattr(self, name)) <= high:
                raise InputError(f"{name} must be between {low} and {high}, got {value}")
        if not all(0 <= weight <= 10 for weight in self.reward):
            raise InputError(f"reward must be two weights between 0 and 10, got {self.reward}")
        if self.energy_range and not 1 < self.energy_range[0] < self.energy_range[1] <= 100:
            raise InputError(
                "energy_range must be two rising multiples of the highest potential, above 1 and "
                f"up to 100, such as [1.2, 2.0]; got {list(self.energy_range)}"
            )
        if self.precision == "bfloat16" and self.steps > _MOST_BFLOAT16_STEPS:
            raise InputError(
                f"precision: bfloat16 is for at most {_MOST_BFLOAT16_STEPS} steps, since a longer "
                "run can diverge; use precision: float32"
            )
        joints = self.target == "joints"
        if not joints and (self.network == "paper" or self.laplace_weight):
            raise InputError("network: paper and laplace_weight need target: joints")
        if self.energy_range and (self.network == "paper" or self.laplace_weight):
            raise InputError("network: paper and laplace_weight do not go with energy_range")

    def updated(self, options: Mapping[str, Any]) -> "TrainingConfig":
        """Return the config with some keys changed, checked as those of a file are."""
        current = dataclasses.asdict(self)
        return parse(TrainingConfig, current | match_keys(options, current))


def load_config(source: str | Path) -> TrainingConfig:
    """Return the config in a JSON or YAML file, or the shipped one of that name."""
    shipped = {path.stem: path for path in share_path("config", "training").glob("*.yaml")}
    path = as_path(source)
    if not path.exists() and path.name == str(source) and not path.suffix:
        if path.name.lower() not in shipped:
            names = ", ".join(sorted(shipped))
            raise InputError(f"{path.name!r} is neither a file nor a shipped config ({names})")
        path = shipped[path.name.lower()]
    return _anchored(parse(TrainingConfig, read_document(path), where=str(path)), path.parent)


def _anchored(config: TrainingConfig, folder: Path) -> TrainingConfig:
    """Take a config file's relative paths from its own folder."""

    def anchor(path: str) -> str:
        return str(folder / as_path(path))

    if urdf := config.urdf:
        folders = [anchor(path) for path in urdf.package_paths]
        path = urdf.path if urdf.path.startswith("package://") else anchor(urdf.path)
        srdf = urdf.srdf and anchor(urdf.srdf)
        urdf = dataclasses.replace(urdf, path=path, package_paths=folders, srdf=srdf)
    robot = anchor(config.robot) if Path(config.robot).suffix else config.robot
    links = config.extra_links and anchor(config.extra_links)
    start = anchor(config.start) if config.start and Path(config.start).suffix else config.start
    return dataclasses.replace(config, robot=robot, urdf=urdf, extra_links=links, start=start)
