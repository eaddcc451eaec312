"""The exceptions of geodf_ros. Every message names the offending value and the remedy."""

from geodf_ros.codes import Code


class GeodfError(Exception):
    """Root of everything that geodf_ros raises on purpose."""


class InputError(GeodfError, ValueError):
    """A file, argument or message that cannot be used as given."""


class CheckpointError(InputError):
    """A checkpoint that is damaged, too new, or made for another robot or metric."""


class GoalError(GeodfError):
    """A goal that cannot be carried out; `code` is the result that the action reports for it."""

    def __init__(self, code: Code, message: str) -> None:
        super().__init__(message)
        self.code = code


class MustStop(InputError):
    """A node may not go on. It is the only exception by which a callback ends one."""
