"""Files that people write: `read_document` gives plain data, and `parse` gives a dataclass."""

from geodf_ros.documents.reading import MAX_BYTES, MAX_DEPTH, MAX_VALUES, read_document, read_text
from geodf_ros.documents.schema import match_keys, match_name, parse

__all__ = [
    "MAX_BYTES",
    "MAX_DEPTH",
    "MAX_VALUES",
    "match_keys",
    "match_name",
    "parse",
    "read_document",
    "read_text",
]
