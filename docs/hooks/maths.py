"""Typesets `$...$` and `$$...$$` as MathML at build time, so that a page needs no script for it."""

import html
import re
from typing import Any

from latex2mathml.converter import convert
from mkdocs.plugins import get_plugin_logger

_MARKED = re.compile(r'<(span|div) class="arithmatex">\\[(\[](.*?)\\[)\]]</\1>', re.DOTALL)
_UNKNOWN_COMMAND = re.compile(r">(\\[A-Za-z]+)<")

log = get_plugin_logger("maths")


def on_page_content(content: str, page: Any, **_: Any) -> str:
    """Replace the LaTeX that arithmatex has marked, in pages and docstrings alike."""

    def typeset(match: re.Match[str]) -> str:
        tag, latex = match.groups()
        mathml = convert(html.unescape(latex), display="block" if tag == "div" else "inline")
        for command in _UNKNOWN_COMMAND.findall(mathml):
            log.warning(f"{page.file.src_uri}: cannot typeset {command} in {latex}")
        return f'<{tag} class="arithmatex">{mathml}</{tag}>'

    return _MARKED.sub(typeset, content)
