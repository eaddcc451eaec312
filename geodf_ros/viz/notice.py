"""Sentences on the page."""

import html
from collections.abc import Iterable

import viser

_MOST_NAMES = 12


class Notice:
    """A place in the panel for one sentence, which takes no room while there is none."""

    def __init__(self, gui: viser.GuiApi) -> None:
        self._html = gui.add_html("")

    def say(self, text: str, *, is_error: bool = False) -> None:
        """Show a sentence. It may quote names from a file, so it is never taken as markup."""
        colour = "var(--mantine-color-error)" if is_error else "inherit"
        self._html.content = paragraph(html.escape(text), colour)

    def remove(self) -> None:
        """Take the place off the page."""
        self._html.remove()


def paragraph(markup: str, colour: str = "inherit") -> str:
    """Return HTML that sets `markup` as a paragraph of the panel, in a CSS colour."""
    style = f"margin: 0 0.75em 0.5em; font-size: 0.9em; overflow-wrap: anywhere; color: {colour}"
    return f'<p style="{style}">{markup}</p>' if markup else ""


def listed(names: Iterable[str]) -> str:
    """Return names in quotes for a sentence; of many, the first few and a count."""
    quoted = [f"{name!r:.60}" for name in names]
    rest = len(quoted) - _MOST_NAMES
    return ", ".join(quoted[:_MOST_NAMES]) + (f" and {rest} more" if rest > 0 else "")
