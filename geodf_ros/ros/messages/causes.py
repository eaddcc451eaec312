"""An exception as the cause that a refusal gives."""

from geodf_ros.errors import GeodfError

_LONGEST = 1000


def cause_of(error: BaseException) -> str:
    """Return a short text, never empty, that any message can carry."""
    text = (str(error) if isinstance(error, GeodfError) else "") or repr(error)
    return text[:_LONGEST].replace("\0", " ").encode(errors="replace").decode()
