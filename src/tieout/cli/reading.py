"""The options of `load`, `run` and `map` that say how to read files."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial, wraps
from typing import Any

import click

from tieout.core.errors import TieoutError
from tieout.core.settings import CHOICES
from tieout.load.mapping import MappedLayout, read_mapping
from tieout.load.options import ReadOptions
from tieout.load.slips import Intent

DECIMAL_MARKS = {"point": ".", "comma": ","}
DELIMITERS = {"comma": ",", "semicolon": ";", "tab": "\t", "pipe": "|"}
MEANING_OPTIONS = (
    click.option("--map", "mapping", metavar="FILE|NAME", help="A mapping file, or a shipped one such as oasis_load."),
    click.option("--skip-unmapped", is_flag=True, help="Skip rows whose names or codes the mapping lacks."),
    click.option(
        "--decimal", type=click.Choice(list(DECIMAL_MARKS)), help="The decimal mark, if 1,234 leaves it open."
    ),
    click.option("--date-order", type=click.Choice(CHOICES["date_order"]), help="How to read a date such as 6/5/2026."),
    click.option(
        "--hours",
        type=click.Choice(CHOICES["hours"]),
        help="How hours are numbered when the clocks change. oasis: 1, 2, 25, 3 to 24, and 1, 2, 4 to 24.",
    ),
)
FORM_OPTIONS = (
    click.option("--delimiter", type=click.Choice(list(DELIMITERS)), help="Default: the one in the header."),
    click.option("--encoding", metavar="NAME", help="Default: UTF-8, UTF-16 or Windows-1252, whichever fits."),
    click.option("--null", metavar="TEXT", help="Text that stands for an empty cell, such as NULL."),
    click.option("--sheet", "sheets", multiple=True, metavar="NAME", help="Only this sheet of a workbook. Repeatable."),
)
INTENTS = {
    "replace": "For each file's determinants, days and coordinators, also remove the stored rows that it omits.",
    "complete": "Fill a correction's blank attributes from the one stored row that it corrects.",
    "rows_differ": "Rows that only leave blank what stored rows fill really are other rows.",
    "names_differ": "Names that nearly match, such as 42 and 0042, really differ. This is remembered.",
}


def _checked_encoding(name: str | None) -> str | None:
    try:
        "text".encode(name or "utf-8")
    except (LookupError, UnicodeError):
        raise TieoutError(f"Unknown encoding {name!r}. Examples: utf-8, utf-16, windows-1252.") from None
    return name


def _with_mapping(options: ReadOptions, mapping: str | None, skip_unmapped: bool) -> ReadOptions:
    if mapping is None:
        if skip_unmapped:
            raise TieoutError("--skip-unmapped needs --map.")
        return options
    return replace(options, layout=MappedLayout(read_mapping(mapping), skip_unmapped, options))


def _add_options(listed: Sequence[Callable[..., Any]], command: Callable[..., None]) -> Callable[..., None]:
    """Adds the options, and passes them on as one argument named `options`."""

    @wraps(command)
    def with_options(**given: Any) -> None:
        options = ReadOptions(
            encoding=_checked_encoding(given.pop("encoding")),
            delimiter=DELIMITERS.get(given.pop("delimiter")),
            decimal=DECIMAL_MARKS.get(given.pop("decimal", "")),
            date_order=given.pop("date_order", None),
            hours=given.pop("hours", None),
            null=given.pop("null"),
            sheets=given.pop("sheets"),
        )
        options = _with_mapping(options, given.pop("mapping", None), given.pop("skip_unmapped", False))
        command(**given, options=options)

    decorated: Callable[..., None] = with_options
    for option in reversed(listed):
        decorated = option(decorated)
    return decorated


def intent_options(command: Callable[..., None]) -> Callable[..., None]:
    """Adds the flags of INTENTS, and passes them on as one argument named `intent`."""

    @wraps(command)
    def with_intent(**given: Any) -> None:
        intent = Intent(**{name: given.pop(name) for name in INTENTS})
        if intent.complete and intent.rows_differ:
            raise TieoutError("--complete and --rows-differ say opposite things. Give one of them.")
        command(**given, intent=intent)

    decorated: Callable[..., None] = with_intent
    for name, text in reversed(INTENTS.items()):
        decorated = click.option(f"--{name.replace('_', '-')}", is_flag=True, help=text)(decorated)
    return decorated


form_options = partial(_add_options, FORM_OPTIONS)
reading_options = partial(_add_options, (*MEANING_OPTIONS, *FORM_OPTIONS))
