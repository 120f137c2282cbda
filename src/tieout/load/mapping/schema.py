"""What a mapping file may say, and the checks that need no data."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from zoneinfo import available_timezones

from tieout.catalog import TIME_COLUMNS
from tieout.errors import TieoutError, did_you_mean
from tieout.load.columns import FILE_COLUMNS
from tieout.load.mapping.document import Entry, read_document
from tieout.load.problems import shown
from tieout.load.rows import loadable
from tieout.store.layout import STATEMENT_LINE

SHIPPED = Path(__file__).parents[2] / "mappings"
SECTIONS = ("columns", "constants", "ignore", "keep", "drop", "translate", "pass_through", "scale", "time")
TARGETS = tuple(dict.fromkeys((*FILE_COLUMNS, "charge_code")))
TIME_CHOICES = {"hours": ("consecutive", "clock"), "long_day": ("consecutive", "repeat_is_25")}
TIME_KEYS = ("start", "end", "zone", "interval_of_day", "hour_columns", *TIME_CHOICES)
HOUR = "{hour}"
SCALE_PATTERN, SCALE_TYPE = r"[+-]?\d{1,9}(\.\d{1,9})?", "decimal(18, 9)"


@dataclass(frozen=True)
class Time:
    start: str | None = None
    end: str | None = None
    zone: str | None = None
    interval_of_day: str | None = None
    hour_columns: str | None = None
    hours: str | None = None
    long_day: str | None = None

    @property
    def stamps(self) -> dict[str, str]:
        return {edge: header for edge, header in (("start", self.start), ("end", self.end)) if header}


@dataclass(frozen=True)
class Mapping:
    name: str
    # By Tieout's column.
    columns: dict[str, str]
    constants: dict[str, str]
    translate: dict[str, dict[str, str]]
    pass_through: list[str]
    # By the file's header.
    ignore: list[str]
    keep: dict[str, list[str]]
    drop: dict[str, list[str]]
    time: Time
    scale: Decimal
    scale_by_determinant: dict[str, Decimal]

    @property
    def needed_headers(self) -> list[str]:
        counted = [self.time.interval_of_day] if self.time.interval_of_day else []
        return [*self.columns.values(), *self.keep, *self.drop, *self.time.stamps.values(), *counted]


def read_mapping(given: str) -> Mapping:
    """Reads the mapping at a path, or else the shipped mapping of that name."""
    shipped = {path.stem: path for path in sorted(SHIPPED.glob("*.yml"))}
    path = Path(given) if Path(given).is_file() else shipped.get(given.removesuffix(".yml"))
    if path is None:
        raise TieoutError(f"There is no mapping file {shown(given)}. The shipped mappings are: {', '.join(shipped)}.")
    document = read_document(path)
    sections = document.table(SECTIONS)

    def section(name: str, keys: Collection[str] | None = None) -> dict[str, Entry]:
        return sections[name].table(keys) if name in sections else {}

    columns = {name: entry.text() for name, entry in section("columns", TARGETS).items()}
    constants = {}
    for name, entry in section("constants", TARGETS).items():
        if name in columns:
            raise entry.error(f"{name} is in both columns and constants.")
        constants[name] = _target_text(name, entry)
    if "determinant" not in columns | constants and "charge_code" in columns | constants:
        constants["determinant"] = STATEMENT_LINE
    translate = {}
    for name, entry in section("translate", TARGETS).items():
        if name not in columns:
            raise entry.error(f"{name} is translated, so columns must say where it comes from.")
        translate[name] = {code: _target_text(name, target) for code, target in entry.table().items()}
    scale = sections.get("scale")
    scales = scale.table() if scale and scale.is_table else {}
    by_determinant = {_determinant(name, entry): _scale(entry) for name, entry in scales.items()}
    if scale and len(by_determinant) < len(scales):
        raise scale.error("scale names one determinant twice.")
    mapping = Mapping(
        name=given,
        columns=columns,
        constants=constants,
        translate=translate,
        pass_through=sections["pass_through"].texts(TARGETS) if "pass_through" in sections else [],
        ignore=sections["ignore"].texts() if "ignore" in sections else [],
        keep={header: entry.texts() for header, entry in section("keep").items()},
        drop={header: entry.texts() for header, entry in section("drop").items()},
        time=_time(sections["time"], {*columns, *constants}) if "time" in sections else Time(),
        scale=_scale(scale) if scale and not scale.is_table else Decimal(1),
        scale_by_determinant=by_determinant,
    )
    from_time = {"trade_date": bool(mapping.time.stamps), "value": bool(mapping.time.hour_columns)}
    for name in ("determinant", "trade_date", "value"):
        if name not in columns | constants and not from_time.get(name):
            raise document.error(f"the mapping does not say where {name} comes from. Add it to columns or constants.")
    return mapping


def _determinant(name: str, entry: Entry) -> str:
    for each in loadable():
        if name.lower() in each.spellings:
            return each.name
    raise entry.error(f"unknown determinant {shown(name)}.{did_you_mean(name, (each.name for each in loadable()))}")


def _target_text(column: str, entry: Entry) -> str:
    return _determinant(entry.text(), entry) if column == "determinant" else entry.text()


def _scale(entry: Entry) -> Decimal:
    text = entry.text()
    if not re.fullmatch(SCALE_PATTERN, text) or not Decimal(text):
        raise entry.error(f"the scale {shown(text)} must be a number such as -1 or 0.001: not 0, at most 9 decimals.")
    return Decimal(text)


def _time(section: Entry, targets: set[str]) -> Time:
    entries = section.table(TIME_KEYS)
    time = Time(**{key: entry.text(TIME_CHOICES.get(key)) for key, entry in entries.items()})
    clashes = {
        "start": ("trade_date", *TIME_COLUMNS, "interval_of_day", "hour_columns", *TIME_CHOICES),
        "interval_of_day": ("trading_interval", "hour_columns"),
        "hour_columns": ("trading_hour", "value"),
    }
    for key, entry in entries.items():
        if not entry.text():
            raise entry.error(f"{key} is empty.")
        for other in clashes.get("start" if key == "end" else key, ()):
            if other in targets or other in entries:
                raise entry.error(f"{key} and {other} cannot be used together. Remove one.")
    if time.zone and not time.stamps:
        raise entries["zone"].error("zone applies to timestamps, so it needs start or end.")
    # An abbreviation such as PST leaves open whether the clock follows daylight saving.
    if time.zone and time.zone != "UTC" and not ("/" in time.zone and time.zone in available_timezones()):
        raise entries["zone"].error(f"unknown zone {shown(time.zone)}. Examples: America/Los_Angeles, UTC.")
    if time.hour_columns and time.hour_columns.count(HOUR) != 1:
        raise entries["hour_columns"].error(f'hour_columns must hold {HOUR} once, as in "HE{HOUR}".')
    if time.long_day and time.hours != "clock":
        raise entries["long_day"].error("long_day applies only with 'hours: clock'.")
    return time
