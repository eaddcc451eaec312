"""Lets the pages be written for the repository, and read both there and on the site.

README.md becomes the front page. Each file or folder outside docs/ to which a page links, such as
an example, becomes a page under source/ that shows it.
"""

import os
import re
from pathlib import Path
from typing import Any

from mkdocs.structure.files import File, Files, InclusionLevel

ROOT = Path(__file__).resolve().parents[2]
DOCS = ROOT / "docs"

_ROOT_PAGES = {"README.md": "index.md", "CONTRIBUTING.md": "contributing.md"}
_RELATIVE_LINK = re.compile(r"(?<=\]\()(?![a-z]+:)[^)#\s]+(?=(#[^)\s]*)?\))")
_HIDDEN_SAMPLE = re.compile(r"^<!-- python\n.*?^-->\n", re.DOTALL | re.MULTILINE)
_LANGUAGES = {".py": "python", ".yaml": "yaml", ".json": "json", ".urdf": "xml", ".xml": "xml"}


def on_files(files: Files, config: Any) -> Files:
    """Add the pages from outside docs/, and point every link at its place on the site."""
    pending = [DOCS / file.src_uri for file in files.documentation_pages() if file.abs_src_path]
    pending += [ROOT / name for name in _ROOT_PAGES if (ROOT / name).exists()]
    done: set[Path] = set()
    while pending:
        path = pending.pop()
        if path in done:
            continue
        done.add(path)
        text, targets = _relinked(path)
        pending += [each for each in targets if each.exists() and not each.is_relative_to(DOCS)]
        uri = _site_uri(path)
        if original := files.get_file_from_path(uri):
            files.remove(original)
        listed = InclusionLevel.NOT_IN_NAV if uri.startswith("source/") else InclusionLevel.INCLUDED
        files.append(File.generated(config, uri, content=text, inclusion=listed))
    return files


def _site_uri(path: Path) -> str:
    if path.is_relative_to(DOCS):
        return path.relative_to(DOCS).as_posix()
    name = path.relative_to(ROOT).as_posix()
    return _ROOT_PAGES.get(name) or f"source/{name.replace('/.', '/').lstrip('.')}.md"


def _relinked(path: Path) -> tuple[str, list[Path]]:
    """Return the Markdown that stands for a path, and the paths to which it links."""
    if path.is_file() and path.suffix != ".md":
        return _listing(path), []
    targets = []

    def relink(match: re.Match[str]) -> str:
        target = (path.parent / match[0]).resolve()
        if not target.exists():  # left for MkDocs to report, unless it is a generated page
            return match[0]
        targets.append(target)
        return os.path.relpath(_site_uri(target), Path(_site_uri(path)).parent)

    text = _contents(path) if path.is_dir() else path.read_text(encoding="utf-8")
    return _RELATIVE_LINK.sub(relink, _HIDDEN_SAMPLE.sub("", text)), targets


def _listing(file: Path) -> str:
    try:
        body = f"````{_LANGUAGES.get(file.suffix, 'text')}\n{file.read_text(encoding='utf-8')}````"
    except UnicodeDecodeError:
        body = f"A binary file of {file.stat().st_size:,} bytes."
    return _source_page(file, body)


def _contents(folder: Path) -> str:
    entries = (each for each in sorted(folder.iterdir()) if not each.name.startswith(("_", ".")))
    lines = [f"- [{each.name}]({folder.name}/{each.name}) {_summary(each)}" for each in entries]
    return _source_page(folder, "\n".join(lines))


def _summary(file: Path) -> str:
    """Return the first sentence of a script's docstring."""
    if file.suffix != ".py":
        return ""
    sentence = re.match(r'"""(.*?\.)[\s"]', file.read_text(encoding="utf-8"), re.DOTALL)
    return " ".join(sentence[1].split()) if sentence else ""


def _source_page(path: Path, body: str) -> str:
    return f"---\nsearch: {{exclude: true}}\n---\n# {path.relative_to(ROOT)}\n\n{body}\n"
