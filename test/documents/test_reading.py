"""Files as editors save them give the clean file's data, or a message that names the cause."""

import codecs
import json

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from geodf_ros.documents import MAX_BYTES, MAX_DEPTH, MAX_VALUES, read_document
from geodf_ros.errors import InputError

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=150)

words = st.text("abcXYZ_ é中<&#:", min_size=1, max_size=8)
documents = st.dictionaries(
    words,
    st.recursive(
        st.none() | st.booleans() | st.integers() | st.floats(-1e30, 1e30) | words,
        lambda inner: st.lists(inner, max_size=4) | st.dictionaries(words, inner, max_size=4),
        max_leaves=10,
    ),
    max_size=4,
)
WRITERS = {
    "json": lambda data: json.dumps(data, indent="\t", ensure_ascii=False),
    "yaml": lambda data: yaml.safe_dump(data, allow_unicode=True, explicit_start=True),
}
ENCODINGS = [
    (b"", "utf-8"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (b"", "utf-16-le"),
    (b"", "utf-16-be"),
]


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    folder = tmp_path_factory.mktemp("documents")

    def read(content, suffix="yaml"):
        path = folder / f"file.{suffix}"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_document(path)

    return read


@seeded
@given(
    documents,
    st.sampled_from(list(WRITERS)),
    st.sampled_from(ENCODINGS),
    st.sampled_from(["\n", "\r\n", "\r"]),
)
def test_encoding_and_line_ends_do_not_matter(read, data, suffix, encoding, line_end):
    mark, name = encoding
    assert read(mark + WRITERS[suffix](data).replace("\n", line_end).encode(name), suffix) == data


@seeded
@given(
    st.binary(max_size=40)
    | st.lists(
        st.sampled_from([*"[]{},:-?\n\t\"'1a", " ", "&a ", "*a", "<<: ", "!!int ", "!!set "])
    )
    .map("".join)
    .map(str.encode),
    st.sampled_from(list(WRITERS)),
)
def test_anything_is_read_or_refused_in_one_line(read, content, suffix):
    try:
        assert read(content, suffix) is not None
    except InputError as error:
        assert f"file.{suffix}: " in str(error)
        assert "\n" not in str(error)


def test_yaml_scalars_are_what_they_look_like(read):
    assert read("[1e-3, 1E3, -.5, +2, 3., TRUE, ~]") == [0.001, 1000, -0.5, 2, 3, True, None]
    assert read("[no, 010, 1:30, 2024-01-02, 0x1f]") == ["no", "010", "1:30", "2024-01-02", "0x1f"]


def test_yaml_pasted_from_a_web_page(read):
    assert read("a:\n\xa0\xa0b:\xa01") == {"a": {"b": 1}}


def test_yaml_anchors_share_values(read):
    assert read("a: &can {radius: 1, height: 2}\nb: {<<: *can, height: 3}\n---\n")["b"] == {
        "radius": 1,
        "height": 3,
    }


ALIASES = "a0: &a0 [1, 1]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(28))
REFUSALS = {
    "empty": (" \n", "json", "empty"),
    "only comments": ("# nothing\n", "yaml", "empty"),
    "code page": ("a: 1\nb: café".encode("cp1252"), "yaml", "line 2 .* save it as UTF-8"),
    "trailing comma": ('{\n"a": 1,\n}', "json", "line [23].*trailing comma"),
    "tab": ("a:\n\tb: 1", "yaml", "line 2.*not tabs"),
    "repeated JSON key": ('{"a": 1, "a": 2}', "json", "'a' is given twice"),
    "repeated YAML key": ("a: 1\na: 2", "yaml", "line 2: the key 'a' is given twice"),
    "two documents": ("a: 1\n---\na: 2", "yaml", "2 YAML documents"),
    "Python object": ("a: !!python/object/apply:os.getcwd []", "yaml", "constructor"),
    "large": (" " * MAX_BYTES + "1", "json", "larger than 8 MiB"),
    "deep JSON": ("[" * 100_000, "json", "nested more than"),
    "deep YAML": ("a: " + "[" * 100_000, "yaml", "nested more than"),
    "many values": (json.dumps([0] * MAX_VALUES), "json", "more than 500,000 values"),
    "aliases": (ALIASES, "yaml", "more than 500,000 values"),
    "alias of itself": ("&a [*a]", "yaml", "nested more than"),
    "long integer": ("9" * 5000, "json", "digits"),
}


@pytest.mark.parametrize("case", REFUSALS)
def test_refusal_names_the_cause(read, case):
    content, suffix, cause = REFUSALS[case]
    with pytest.raises(InputError, match=cause):
        read(content, suffix)


@pytest.mark.parametrize("leaf", ["1", "word"], ids=["json", "yaml"])
def test_depth_limit_is_exact(read, leaf):
    assert read("[" * MAX_DEPTH + leaf + "]" * MAX_DEPTH)
    with pytest.raises(InputError, match="nested"):
        read("[" * (MAX_DEPTH + 1) + leaf + "]" * (MAX_DEPTH + 1))


def test_missing_file_and_folder_are_named(tmp_path):
    with pytest.raises(InputError, match=r"absent\.yaml: cannot be read \(No such file"):
        read_document(tmp_path / "absent.yaml")
    with pytest.raises(InputError, match="directory"):
        read_document(tmp_path)
