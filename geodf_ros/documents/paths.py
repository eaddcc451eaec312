"""Paths that users give, and the one way to read and write the files behind them.

Whatever is wrong with a path is an `InputError`. Nothing here waits on a named pipe or a device.
"""

import os
import re
import stat
from pathlib import Path

from geodf_ros.errors import InputError

_LONGEST_NAME = 255
_LONGEST_PATH = 4095
"""In bytes, as on Linux."""

_OWN_PIPE = re.compile(r"/dev/stdin|/(dev|proc/self)/fd/\d+")
"""What a shell gives for `|` and `<(...)`. Their writer is there, and has been asked for."""


def as_path(path: str | os.PathLike[str]) -> Path:
    """Return a path with `~` expanded, or refuse one that no file can have."""
    try:
        text = os.fsdecode(path)
        encoded = os.fsencode(text)
    except (TypeError, UnicodeError):
        raise InputError(f"{path!r:.80} is not a file's name") from None
    if b"\0" in encoded:
        raise InputError(f"{text!r:.80} is not a file's name: it holds a NUL character")
    if len(encoded) > _LONGEST_PATH or max(map(len, encoded.split(b"/"))) > _LONGEST_NAME:
        raise InputError(f"{text[:60]!r}... is too long for a file's name")
    return Path(os.path.expanduser(text))


def why_no_file(path: Path) -> str:
    """Return why a path leads to no regular file, or nothing if it leads to one."""
    try:
        mode = path.stat().st_mode
    except (OSError, ValueError) as error:
        return str(getattr(error, "strerror", error))
    if stat.S_ISREG(mode):
        return ""
    return "Is a directory" if stat.S_ISDIR(mode) else "Is a pipe or a device, not a file"


def is_same_file(first: str | os.PathLike[str], second: str | os.PathLike[str]) -> bool:
    """Return whether two paths lead to one file that exists."""
    try:
        return as_path(first).samefile(as_path(second))
    except (OSError, InputError):
        return False


def read_bytes(path: str | os.PathLike[str], most: int, remedy: str = "split the file") -> bytes:
    """Return the content of a file of at most `most` bytes. Errors do not name the file."""
    path = as_path(path)
    is_piped = _OWN_PIPE.fullmatch(str(path)) and path.is_fifo()
    if not is_piped and (cause := why_no_file(path)):
        raise InputError(f"cannot be read ({cause})")
    too_large = InputError(f"larger than {most // 2**20} MiB; {remedy}")
    try:
        if path.stat().st_size > most:
            raise too_large
        with open(path, "rb", opener=_without_waiting) as file:
            content = file.read(most + 1)
    except OSError as error:
        raise InputError(f"cannot be read ({error.strerror})") from None
    if len(content) > most:
        raise too_large
    return content


def write_text(path: str | os.PathLike[str], text: str, append: bool = False) -> None:
    """Write a file in UTF-8, or raise an `InputError` that names it."""
    path = as_path(path)
    try:
        content = text.encode()
        with open(path, "ab" if append else "wb", opener=_without_waiting) as file:
            file.write(content)
    except (OSError, UnicodeError) as error:
        cause = getattr(error, "strerror", error)
        raise InputError(f"{path}: cannot be written ({cause})") from None


def _without_waiting(path: str, flags: int) -> int:
    """Open a file. A plain `open` of a pipe waits until someone has its other end."""
    descriptor = os.open(path, flags | os.O_NONBLOCK, 0o666)
    os.set_blocking(descriptor, True)
    return descriptor
