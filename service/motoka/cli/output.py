"""What commands print. Results go to standard output, everything else to standard error. No text is read as markup."""

import json
import re
import sys
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from motoka.common.saving import write_whole
from motoka.errors import Finding, InvalidInputError, MotokaError

CONTROL_CHARACTERS = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")
# Numbers that name something rather than count it.
LABELS = ("year", "version", "id", "origin")
WIDE = 10_000
ZIP = b"PK\x03\x04"
# How a file must begin, for each extension that a program would fail to open text under.
OPENINGS = {".xlsx": ZIP, ".zip": ZIP, ".dbf": b"\x03", ".att": b"$VISION", ".311": b"c "}
NEVER_WRITTEN = (".xls", ".xlsm", ".xlsb", ".ods", ".parquet", ".rds", ".pdf", ".omx")


def show_table(rows: Sequence[Mapping[str, Any]], columns: Iterable[str] | None = None, title: str = "") -> None:
    """`columns` default to the first row's. Text may wrap to fit a terminal, but a figure is never cut short."""
    if title:
        print(f"\n{_plain(title)}")
    if not rows:
        print("None.")
        return
    names = list(columns or rows[0])
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    cells = [[_cell(name, row.get(name)) for name in names] for row in rows]
    needed = 0
    for index, name in enumerate(names):
        numeric = any(isinstance(row.get(name), int | float) for row in rows)
        longest_word = max(
            len(word) for text in (*name.split("_"), *(row[index] for row in cells)) for word in text.split() or [""]
        )
        table.add_column(
            Text(name.replace("_", " ")),
            justify="right" if numeric else "left",
            min_width=longest_word,
            max_width=max(60, longest_word),
        )
        needed += longest_word + 2
    for row in cells:
        table.add_row(*map(Text, row))
    console = Console()
    console.width = max(console.width, needed) if console.is_terminal else WIDE
    console.print(table, crop=False)


def _cell(name: str, value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int):
        return str(value) if name.endswith(LABELS) else f"{value:,}"
    if isinstance(value, float):
        return f"{value:,.0f}" if abs(value) >= 10_000 else f"{value:.5g}"
    if name.endswith("_at"):
        return re.sub(r"\.\d+Z$", "Z", str(value))
    if isinstance(value, list):
        return ", ".join(_cell("", each) for each in value)
    return _plain(value if isinstance(value, str) else json.dumps(value, ensure_ascii=False))


def show_json(answer: Any) -> None:
    """Print an answer as indented JSON."""
    print(json.dumps(answer, indent=2))


def say(message: str) -> None:
    """Print a remark to standard error."""
    print(_plain(message), file=sys.stderr)


def show_warnings(warnings: Iterable[dict[str, Any]]) -> None:
    """Print the warnings in an answer."""
    for warning in warnings:
        say(f"Warning: {Finding.from_dict(warning)}")


def show_error(error: MotokaError) -> None:
    """Print a refusal, and any warnings that came with it."""
    for finding in error.findings:
        say(f"{'Warning' if finding.severity == 'warning' else 'Error'}: {finding}")
    if error.status == 401:
        say("Pass --token or set MOTOKA_TOKEN. `motoka token create` makes one, on the server's machine.")


def write_output(content: bytes, path: Path | None) -> None:
    """To standard output, or to a file that appears whole or not at all."""
    if path is None:
        sys.stdout.buffer.write(content)
    elif (ending := path.suffix.lower()) in NEVER_WRITTEN or not content.startswith(OPENINGS.get(ending, b"")):
        advice = " For Excel, use .xlsx or .csv." if ending in NEVER_WRITTEN[:4] else ""
        raise InvalidInputError(f"This cannot be saved as a {ending} file.{advice}", field="--output")
    else:
        write_whole(path, content)


def _plain(text: str) -> str:
    """Without the escape sequences that stored text could use to rewrite a terminal."""
    return CONTROL_CHARACTERS.sub(" ", text)
