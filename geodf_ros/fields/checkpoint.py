"""The checkpoint format: a safetensors file that describes itself. See docs/training.md."""

import dataclasses
import hashlib
import json
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

import numpy as np
import safetensors
import safetensors.numpy

from geodf_ros.aliases import moved_names
from geodf_ros.documents import parse
from geodf_ros.errors import CheckpointError, InputError
from geodf_ros.fields.perceptron import Singles, Weights
from geodf_ros.fields.task_space import Target

__getattr__ = moved_names(__name__)

FORMAT = "geodf-field"
VERSION = 1
MAX_BYTES = 256 << 20


@dataclass(frozen=True)
class RobotRecord:
    """The arm that a field was trained for. `urdf` is its description, unless that is shipped."""

    name: str
    fingerprint: str
    rotors: bool
    urdf: str | None = None


@dataclass(frozen=True)
class MetricRecord:
    """The metric that a field was trained for.

    Attributes:
        name: Its name for `make_metric`.
        parameters: Its arguments; for a conditioned field, their defaults.
        probe: Its tensor at one configuration, which shows when its definition has changed.
        ranges: The lowest and highest value of each parameter that the network takes as input.
    """

    name: str
    parameters: dict[str, Any]
    probe: list[list[float]]
    ranges: dict[str, tuple[float, float]] = dataclasses.field(default_factory=dict)


@dataclass(frozen=True)
class FieldDescription:
    """All of a checkpoint but its weights. `config` and `validation` are for people to read."""

    robot: RobotRecord
    metric: MetricRecord
    network: Literal["embedding", "paper", "task"]
    target: Target
    config: dict[str, Any]
    validation: dict[str, float]


def write_checkpoint(path: Path, description: FieldDescription, weights: Weights) -> None:
    """Save a field."""
    write_tensors(path, FORMAT, dataclasses.asdict(description), weights)


def read_checkpoint(path: Path) -> tuple[FieldDescription, Weights]:
    """Return a saved field's description and weights, or raise `CheckpointError`."""
    content, weights = read_tensors(path, FORMAT)
    try:
        return parse(FieldDescription, content), weights
    except InputError as error:
        raise CheckpointError(f"{path} has a description that cannot be used: {error}") from None


def write_tensors(path: Path, kind: str, content: Any, tensors: Weights) -> None:
    """Write tensors with JSON `content` so that `path` is at all times the old file or the new."""
    text = json.dumps(content, allow_nan=False)
    tensors = {name: np.array(tensor, np.float32, order="C") for name, tensor in tensors.items()}
    metadata = {"format": kind, "version": str(VERSION), "description": text}
    data = safetensors.numpy.save(tensors, metadata | {"sha256": _digest(text, tensors)})
    draft = path.with_name(f".{path.name}.{os.getpid()}.partial")
    try:
        with draft.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None
    finally:
        if draft.exists():
            draft.unlink()


def read_tensors(path: Path, kind: str) -> tuple[Any, dict[str, Singles]]:
    """Return what `write_tensors` wrote, after checking its kind, version and checksum."""
    _check_file(path)
    try:
        with safetensors.safe_open(path, "numpy") as file:
            metadata = file.metadata() or {}
            _check_format(path, metadata, kind)
            tensors = {name: file.get_tensor(name) for name in file.keys()}  # noqa: SIM118
    except (safetensors.SafetensorError, OSError, TypeError) as error:
        raise CheckpointError(f"{path} is damaged or not a safetensors file: {error}") from None
    text = metadata.get("description", "")
    if metadata.get("sha256") != _digest(text, tensors):
        raise CheckpointError(f"{path} is damaged: its checksum is wrong; copy or train it again")
    if not all(x.dtype == np.float32 and np.isfinite(x).all() for x in tensors.values()):
        raise CheckpointError(f"{path} is damaged: its tensors are not all finite float32")
    try:
        return json.loads(text), tensors
    except (ValueError, RecursionError):
        raise CheckpointError(f"{path} is damaged: its description is not JSON") from None


def _check_file(path: Path) -> None:
    """Name the usual ways in which a path is not a checkpoint."""
    try:
        if not path.is_file():
            raise CheckpointError(f"there is no checkpoint file at {path}")
        if path.stat().st_size > MAX_BYTES:
            raise CheckpointError(f"{path} is larger than a checkpoint's {MAX_BYTES >> 20} MB")
        with path.open("rb") as file:
            opening = file.read(32)
    except OSError as error:
        raise CheckpointError(f"cannot read {path}: {error.strerror}") from None
    if opening.startswith(b"version https://git-lfs"):
        raise CheckpointError(f"{path} is a Git LFS pointer; run `git lfs pull`")
    if opening.startswith(b"PK\x03\x04"):
        raise CheckpointError(
            f"{path} is a zip or torch.save file; checkpoints come from `geodf train`"
        )


def _check_format(path: Path, metadata: dict[str, str], kind: str) -> None:
    if (found := metadata.get("format", "unnamed")) != kind:
        raise CheckpointError(f"{path} is not a {kind} file: its format is {found!r:.40}")
    version = metadata.get("version", "")
    if version.isdecimal() and float(version) > VERSION:
        raise CheckpointError(
            f"{path} has format version {version:.10}, newer than the {VERSION} that this "
            "geodf_ros reads; upgrade geodf_ros"
        )
    if version != str(VERSION):
        raise CheckpointError(f"{path} is damaged: its format version is {version!r:.40}")


def _digest(text: str, tensors: Weights) -> str:
    digest = hashlib.sha256(text.encode())
    for name, tensor in sorted(tensors.items()):
        digest.update(f"{name}{list(tensor.shape)}".encode())
        digest.update(tensor.tobytes())
    return digest.hexdigest()
