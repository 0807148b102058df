"""The manual: the Markdown files of docs/, as HTML."""

import posixpath
import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from urllib.parse import urlsplit

from markdown_it import MarkdownIt
from markdown_it.token import Token
from markupsafe import Markup, escape

PACKAGE = Path(__file__).resolve().parents[1]
# A wheel carries the manual inside the package; a checkout has it at its root.
FOLDER = PACKAGE / "docs" if (PACKAGE / "docs").is_dir() else PACKAGE.parents[1] / "docs"
FILES = {path.relative_to(FOLDER).as_posix(): path for path in sorted(FOLDER.rglob("*")) if path.is_file()}
INDEX = "index"
PAGES = [name.removesuffix(".md") for name in FILES if name.endswith(".md")]
TASKS = ("site", "modellers", "zones", "policy", "admins", "calibration", "auditors", "operators")
COMMENT_LINE = re.compile(r"^<!--.*-->$", re.MULTILINE)
MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")


@dataclass(frozen=True)
class ManualPage:
    title: str
    html: Markup
    sections: list[tuple[str, str]]
    """The anchor and title of each main heading."""


@cache
def manual_page(name: str) -> ManualPage:
    """One of `PAGES`, with its links pointed at the site."""
    tokens = MARKDOWN.parse(COMMENT_LINE.sub("", FILES[f"{name}.md"].read_text(encoding="utf-8")))
    headings: list[tuple[str, str, str]] = []
    for position, token in enumerate(tokens):
        if token.type == "heading_open":
            title = "".join(child.content for child in tokens[position + 1].children or ())
            token.attrSet("id", anchor := _anchor(title, [taken for _, taken, _ in headings]))
            headings.append((token.tag, anchor, title))
        elif style := token.attrs.pop("style", None):
            # The content security policy allows no inline style, which is how Markdown aligns a column.
            token.attrSet("class", "number" if "right" in str(style) else "")
        elif token.type == "th_open" and not tokens[position + 1].content:
            token.tag = tokens[position + 2].tag = "td"
        token.children = token.children and _relinked(token.children, name)
    html = _scrollable(MARKDOWN.renderer.render(tokens, MARKDOWN.options, {}), headings[0][2])
    return ManualPage(headings[0][2], Markup(html), [(anchor, title) for tag, anchor, title in headings if tag == "h2"])


def contents() -> dict[str, list[tuple[str, str]]]:
    """Every page's name and title, in groups."""
    methods = [name for name in PAGES if name.startswith("methods/")]
    groups = {
        "Guides": [name for name in TASKS if name in PAGES],
        "Reference": [name for name in PAGES if name not in (INDEX, *TASKS, *methods)],
        "Methods": methods,
    }
    return {group: [(name, _title(name)) for name in names] for group, names in groups.items()}


@cache
def _title(name: str) -> str:
    return FILES[f"{name}.md"].read_text(encoding="utf-8").partition("\n")[0].removeprefix("# ").replace("`", "")


def _anchor(title: str, taken: list[str]) -> str:
    """As GitHub makes it, so that one link serves in both places."""
    anchor = re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")
    repeats = sum(bool(re.fullmatch(rf"{re.escape(anchor)}(-\d+)?", other)) for other in taken)
    return f"{anchor}-{repeats}" if anchor in taken else anchor


def _relinked(tokens: list[Token], page: str) -> list[Token]:
    """A link to a file of the repository that is outside the manual keeps its words, but leads nowhere."""
    kept, is_outside = [], False
    for token in tokens:
        attribute = {"link_open": "href", "image": "src"}.get(token.type)
        if attribute and (url := urlsplit(str(token.attrs[attribute]))).path and not url.scheme:
            target = posixpath.normpath(posixpath.join(posixpath.dirname(page), url.path))
            is_outside = target not in FILES
            token.attrSet(attribute, url._replace(path=f"/manual/{target.removesuffix('.md')}").geturl())
        if not (is_outside and token.type in ("link_open", "link_close")):
            kept.append(token)
        is_outside = is_outside and token.type != "link_close"
    return kept


def _scrollable(html: str, title: str) -> str:
    """Wide tables and code scroll, and so must be within a keyboard's reach."""
    first, *tables = html.replace("</table>", "</table></div>").replace("<pre>", '<pre tabindex="0">').split("<table>")
    opening = '<div class="scroll" role="region" aria-label="{}, table {}" tabindex="0"><table>'
    return first + "".join(opening.format(escape(title), number) + table for number, table in enumerate(tables, 1))
