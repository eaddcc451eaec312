"""Fields for numbers that count only once they are entered.

viser's own send a number at every key, so `0.56` would reach an arm as 0 and then as 0.5. They also
drop the sign of `-0`, and with it that of `-0.25`, and round what is typed to their step.
"""

import html
import json
import re
from collections.abc import Callable, Iterable, Sequence

import viser

from geodf_ros.errors import GeodfError, InputError
from geodf_ros.viz.notice import Notice
from geodf_ros.viz.number_script import SCRIPT, STYLE
from geodf_ros.viz.server import TextInbox, add_script

Post = Callable[[Callable[[], object]], None]
"""Hands a job from one of viser's threads to the page's own."""

_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?", re.ASCII)
_LARGEST = 1e6
_MOST_DECIMALS = 8


class NumberRow:
    """A label and its fields. A number is entered by Enter, by leaving its field, or by an arrow.

    The fields show what `show` was last given, so a number that is refused gives way to the old
    one, and the reason appears under the row. A field that is being typed in is left alone.

    Args:
        gui: Where to add the row.
        label: With the unit.
        titles: One for each field, shown when the mouse rests on it.
        step: What an arrow adds or takes away. A computed number is shown to a tenth of it.
        post: See `Post`.
        on_entered: Called through `post` with a field's index and its number. It calls `show`, or
            raises a `GeodfError` to refuse the number.
    """

    def __init__(
        self,
        gui: viser.GuiApi,
        label: str,
        titles: Sequence[str],
        step: float,
        post: Post,
        on_entered: Callable[[int, float], object],
    ) -> None:
        add_script(gui, SCRIPT, STYLE)
        self._layout = {"label": label, "titles": list(titles), "step": step}
        self._step = step
        self._on_entered = on_entered
        self._texts = [""] * len(titles)
        self._answered: dict[str, int] = {}
        """For each browser tab, the serial number of the last entry that has been dealt with."""
        self._is_removed = False
        self._inbox = TextInbox(gui, lambda entry: post(lambda: self._take(entry)))
        self._slot = gui.add_html(f'<div data-row-slot="{self._inbox.id}"></div>')
        self._state = gui.add_html("")
        self._refusal = Notice(gui)

    def show(self, numbers: Iterable[float]) -> None:
        """Write a number into each field."""
        texts = [write_number(number, self._step / 10) for number in numbers]
        if texts != self._texts:
            self._texts = texts
            self._refusal.say("")
            self._publish()

    def remove(self) -> None:
        """Take the row off the page."""
        self._is_removed = True
        for part in (self._inbox, self._slot, self._state, self._refusal):
            part.remove()

    def _take(self, message: str) -> None:
        if self._is_removed:
            return
        entry = json.loads(message)
        refusal = ""
        try:
            self._on_entered(entry["index"], read_number(entry["text"]))
        except GeodfError as error:
            refusal = f"Not changed: {error}"
        if not self._is_removed:
            self._answered[entry["tab"]] = entry["serial"]
            self._refusal.say(refusal, is_error=True)
            self._publish()

    def _publish(self) -> None:
        state = json.dumps(self._layout | {"texts": self._texts, "answered": self._answered})
        self._state.content = (
            f'<div data-row="{self._inbox.id}" data-row-state="{html.escape(state)}"></div>'
        )


def read_number(text: str) -> float:
    """Return the number that was typed or pasted, with a decimal point or a decimal comma."""
    plain = text.strip().replace(",", ".").replace("\N{MINUS SIGN}", "-")
    if not _NUMBER.fullmatch(plain):
        raise InputError(f"{text!r:.40} is not a number" if plain else "the field was empty")
    if abs(float(plain)) > _LARGEST:
        raise InputError(f"{plain:.40} is too large")
    return float(plain)


def write_number(number: float, resolution: float) -> str:
    """Return a number in full if it looks typed, and otherwise rounded to `resolution`."""
    is_typed = abs(number - round(number, _MOST_DECIMALS)) <= 1e-14 * max(abs(number), 1)
    shown = number if is_typed else round(number / resolution) * resolution
    return f"{shown:z.{_MOST_DECIMALS}f}".rstrip("0").rstrip(".")
