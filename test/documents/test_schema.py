"""`parse` forgives spelling, and refuses anything whose meaning is in doubt."""

from dataclasses import asdict, dataclass, field
from typing import Literal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from geodf_ros.documents import parse
from geodf_ros.errors import InputError

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)


@dataclass
class Stage:
    learning_rate: float
    steps: int = 10

    def __post_init__(self):
        if self.steps < 1:
            raise InputError("steps must be positive")


@dataclass
class Recipe:
    name: str = ""
    loss_kind: Literal["two_sided", "paper"] = "paper"
    rotors: bool = True
    energy: float | None = None
    centre: tuple[float, float] = (0.0, 0.0)
    stages: list[Stage] = field(default_factory=list)
    weights: dict[str, float] = field(default_factory=dict)


numbers = st.floats(-1e9, 1e9) | st.integers(-9, 9).map(float)
recipes = st.builds(
    Recipe,
    st.text("aB<é0", max_size=5),
    st.sampled_from(["two_sided", "paper"]),
    st.booleans(),
    st.none() | numbers,
    st.tuples(numbers, numbers),
    st.lists(st.builds(Stage, numbers, st.integers(1, 10**6)), max_size=3),
)


def respell(value, random):
    """Return the same data as another person might have typed it."""
    cases = [str.upper, str.title, lambda s: s.replace("_", "-"), lambda s: s.replace("_", "")]
    if isinstance(value, dict):
        return {random.choice(cases)(key): respell(item, random) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [respell(item, random) for item in value]
    if isinstance(value, bool):
        return random.choice([value, "Yes" if value else "OFF", str(value), int(value)])
    if isinstance(value, int | float):
        whole = [int(value)] if value == int(value) else []
        return random.choice([float(value), f" {value}", f"{value:.17E}", *whole])
    return random.choice(cases)(value) if value in ("two_sided", "paper") else value


@seeded
@given(recipes, st.randoms())
def test_spelling_does_not_matter(recipe, random):
    parsed = parse(Recipe, respell(asdict(recipe), random))
    assert parsed == recipe
    assert all(type(s.steps) is int and type(s.learning_rate) is float for s in parsed.stages)


keys = st.sampled_from([*Recipe.__annotations__, *Stage.__annotations__, 1, None])
junk = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=4),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(keys, inner, max_size=3),
    max_leaves=6,
)


@seeded
@given(st.dictionaries(keys, junk, max_size=2))
def test_anything_is_refused_or_parses_to_a_fixed_point(data):
    try:
        recipe = parse(Recipe, data, "recipe.yaml")
    except InputError as error:
        assert str(error).startswith("recipe.yaml: ")
    else:
        assert parse(Recipe, asdict(recipe)) == recipe


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ({"rotor": True}, "unknown key 'rotor'; did you mean 'rotors'"),
        ({"stages": [{"lerning_rate": 1}]}, r"stages\[0\]: .* did you mean 'learning_rate'"),
        ({"stages": [{}]}, r"stages\[0\]: missing 'learning_rate'"),
        ({"stages": [{"learning_rate": 1, "steps": 0}]}, r"stages\[0\]: steps must be positive"),
        ({"stages": [{"learning_rate": 1, "steps": 1.5}]}, r"stages\[0\]\.steps: .* whole number"),
        ({"loss_kind": "papre"}, "did you mean 'paper'"),
        ({"name": "a", "Name": "b"}, "'name' is given twice"),
        ({"name": 1.10}, "put it in quotes"),
        ({"energy": "1,5"}, "decimal point"),
        ({"energy": "5 J"}, "without a unit"),
        ({"energy": True}, "expected a number"),
        ({"energy": float("nan")}, "finite"),
        ({"energy": 10**400}, "finite"),
        ({"rotors": None}, "rotors: has no value"),
        ({"rotors": "maybe"}, "true or false"),
        ({"centre": [1]}, "expected 2 values, got 1"),
        ({"centre": "1 2"}, "expected a list"),
        ({"weights": {"a": "x"}}, r"weights\.a: expected a number"),
        ([1], "expected keys"),
    ],
)
def test_refusal_names_place_and_cause(data, cause):
    with pytest.raises(InputError, match=cause):
        parse(Recipe, data)
