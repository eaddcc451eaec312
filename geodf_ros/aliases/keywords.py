"""Old spellings of parameters and fields. Calls by place or by either name do the same."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Any, Self, TypeVar, cast

_Function = TypeVar("_Function", bound=Callable[..., Any])


def released_as(**old_names: str) -> Callable[[_Function], _Function]:
    """Return a decorator by which a function also takes each parameter by its released name.

    `inspect.signature` gives the released names, for programs that bind arguments by it.

    Args:
        **old_names: for each parameter that was renamed, the name that it was released with.
    """

    def decorate(function: _Function) -> _Function:
        @wraps(function, updated=())
        def by_either_name(*arguments: Any, **keywords: Any) -> Any:
            return function(*arguments, **(keywords and _respelled(keywords, old_names)))

        signature = inspect.signature(function)
        parameters = [
            parameter.replace(name=old_names.get(name, name))
            for name, parameter in signature.parameters.items()
        ]
        vars(by_either_name)["__signature__"] = signature.replace(parameters=parameters)
        return cast(_Function, by_either_name)

    return decorate


def _respelled(keywords: dict[str, Any], old_names: dict[str, str]) -> dict[str, Any]:
    for new, old in old_names.items():
        if old in keywords:
            if new in keywords:
                raise TypeError(f"{old} is the old name of {new}; give only one of them")
            keywords[new] = keywords.pop(old)
    return keywords


class ReleasedPace:
    """Lets a `Pace` be made, read and changed with `effort` for its `acceleration_share`."""

    __slots__ = ()
    acceleration_share: float

    @released_as(acceleration_share="effort")
    def __new__(
        cls, remaining: float, acceleration_share: float, target: Any, straight: bool = False
    ) -> Self:
        """Return the record."""
        make: Any = super().__new__
        return make(cls, remaining, acceleration_share, target, straight)

    @property
    def effort(self) -> float:
        """The old name of `acceleration_share`."""
        return self.acceleration_share

    def _replace(self, **changes: Any) -> Self:
        record: Any = super()
        return record._replace(**_respelled(changes, {"acceleration_share": "effort"}))
