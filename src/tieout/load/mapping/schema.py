"""What a mapping file may say, and the checks that need no data."""

import re
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from fractions import Fraction
from pathlib import Path
from zoneinfo import available_timezones

from tieout.core.errors import TieoutError, did_you_mean
from tieout.core.files import find_files, sha256_of
from tieout.core.home import Home
from tieout.load.columns import FILE_COLUMNS
from tieout.load.mapping.document import Entry, read_document
from tieout.load.problems import shown
from tieout.load.rows import loadable
from tieout.metadata.catalog import ATTRIBUTES, STATEMENT_LINE, TIME_COLUMNS
from tieout.store.ledger import MappingFile

SHIPPED = Path(__file__).parents[2] / "mappings"
SECTIONS = (
    *("records", "columns", "constants", "values", "flags"),
    *("ignore", "keep", "drop", "translate", "pass_through", "scale", "time"),
)
TARGETS = tuple(dict.fromkeys((*FILE_COLUMNS, "charge_code")))
ROWS_PER_HOUR = {"hour": 0, "15min": 4}  # As a determinant's intervals are counted.
TIME_CHOICES = {
    "hours": ("consecutive", "clock", "oasis"),
    "long_day": ("consecutive", "repeat_is_25"),
    "every": tuple(ROWS_PER_HOUR),
}
TIME_KEYS = (
    "start",
    "end",
    "date",
    "zone",
    "interval_of_day",
    "hour_columns",
    "repeated_hour",
    "unrelated",
    *TIME_CHOICES,
)
HOUR = "{hour}"
SCALE = re.compile(r"([+-]?\d{1,9}(?:\.\d{1,9})?)(?: ?/ ?([1-9]\d{0,8}))?")
CROSSWALK = "crosswalk.yml"


@dataclass(frozen=True)
class Time:
    start: str | None = None
    end: str | None = None
    date: str | None = None
    zone: str | None = None
    interval_of_day: str | None = None
    hour_columns: str | None = None
    hours: str | None = None
    long_day: str | None = None
    repeated_hour: str | None = None
    every: str | None = None
    unrelated: tuple[str, ...] = ()

    @property
    def stamps(self) -> dict[str, str]:
        return {edge: header for edge, header in (("start", self.start), ("end", self.end)) if header}

    @property
    def numbering(self) -> str | None:
        if self.stamps:
            return None
        return "flagged" if self.repeated_hour else "oasis" if self.long_day == "repeat_is_25" else self.hours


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
    scale: Fraction
    scale_by_determinant: dict[str, Fraction]
    # For each header that holds values: their determinant, and any attributes that are theirs alone.
    values: dict[str, dict[str, str]] = field(default_factory=dict)
    flags: list[str] = field(default_factory=list)
    records: str | None = None
    scales_all: bool = False
    # The files that it was read from, for the ledger.
    sources: tuple[MappingFile, ...] = ()

    @property
    def needed_headers(self) -> list[str]:
        others = [self.time.date, self.time.interval_of_day, self.time.repeated_hour]
        timing = [*self.time.stamps.values(), *filter(None, others)]
        return [*self.columns.values(), *self.values, *self.keep, *self.drop, *timing]

    @property
    def ignored_headers(self) -> list[str]:
        return [*self.ignore, *self.time.unrelated]

    @property
    def gives_several(self) -> bool:
        return bool(self.values or self.flags or "determinant" in self.columns)


def with_numbering(time: Time, default: str | None) -> Time:
    """Settles `hours` as consecutive or clock. `default` serves where the mapping does not say."""
    hours = time.hours or ("clock" if time.repeated_hour else default or "consecutive")
    if time.stamps:
        return time
    return replace(time, hours="clock", long_day="repeat_is_25") if hours == "oasis" else replace(time, hours=hours)


def read_crosswalk(home: Home) -> dict[str, str]:
    """The site's own names for determinants."""
    path = home.path / CROSSWALK
    entries = read_document(path).table() if path.exists() else {}
    return {name: _target_text("determinant", entry) for name, entry in entries.items()}


def with_crosswalk(mapping: Mapping, home: Home) -> Mapping:
    """The mapping's own translations win."""
    if "determinant" not in mapping.columns or not (site := read_crosswalk(home)):
        return mapping
    own = mapping.translate.get("determinant", {})
    taken = {name.lower() for name in own}
    names = {name: target for name, target in site.items() if name.lower() not in taken} | own
    sources = (*mapping.sources, MappingFile(CROSSWALK, sha256_of(home.path / CROSSWALK)))
    return replace(mapping, translate={**mapping.translate, "determinant": names}, sources=sources)


def read_mapping(given: str) -> Mapping:
    """Reads the mapping at a path, or else the shipped mapping of that name."""
    shipped = {path.stem: path for path in find_files(SHIPPED, "*.yml")}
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
    values = {header: _value_column(entry) for header, entry in section("values").items()}
    for name in ("determinant", "value") if values else ():
        if name in columns | constants:
            raise sections["values"].error(f"values says where each {name} comes from. Remove the other {name}.")
    if "determinant" not in columns | constants and "charge_code" in columns | constants and not values:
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
    if scale and not scale.is_table and len({loadable()[each["determinant"]].unit for each in values.values()}) > 1:
        raise scale.error("the values have different units, so name the determinants that each scale is for.")
    targets = {*columns, *constants, *(["value"] if values else [])}
    mapping = Mapping(
        name=given,
        columns=columns,
        constants=constants,
        translate=translate,
        pass_through=sections["pass_through"].texts(TARGETS) if "pass_through" in sections else [],
        ignore=sections["ignore"].texts() if "ignore" in sections else [],
        keep={header: entry.texts() for header, entry in section("keep").items()},
        drop={header: entry.texts() for header, entry in section("drop").items()},
        time=_time(sections["time"], targets) if "time" in sections else Time(),
        scale=_scale(scale) if scale and not scale.is_table else Fraction(1),
        scale_by_determinant=by_determinant,
        values=values,
        flags=_flags(sections["flags"]) if "flags" in sections else [],
        records=sections["records"].text() if "records" in sections else None,
        scales_all=bool(scale and not scale.is_table),
        sources=(MappingFile(given, sha256_of(path)),),
    )
    elsewhere = {"trade_date": mapping.time.stamps, "determinant": values, "value": mapping.time.hour_columns}
    for name in ("determinant", "trade_date", "value"):
        if name not in targets and not elsewhere[name]:
            raise document.error(f"the mapping does not say where {name} comes from. Add it to columns or constants.")
    return mapping


def _determinant(name: str, entry: Entry) -> str:
    for each in loadable():
        if name.lower() in each.spellings:
            return each.name
    raise entry.error(f"unknown determinant {shown(name)}.{did_you_mean(name, (each.name for each in loadable()))}")


def _target_text(column: str, entry: Entry) -> str:
    return _determinant(entry.text(), entry) if column == "determinant" else entry.text()


def _value_column(entry: Entry) -> dict[str, str]:
    given = entry.table(("determinant", *ATTRIBUTES, "charge_code")) if entry.is_table else {"determinant": entry}
    constants = {name: _target_text(name, each) for name, each in given.items()}
    if "charge_code" in constants:
        constants.setdefault("determinant", STATEMENT_LINE)
    if "determinant" not in constants:
        raise entry.error(f"{shown(entry.key)} names no determinant.")
    for name in constants.keys() - {"determinant", *loadable()[constants["determinant"]].keys}:
        raise entry.error(f"{constants['determinant']} has no {name} in its subscript.")
    return constants


def _flags(entry: Entry) -> list[str]:
    names = [_determinant(name, entry) for name in entry.texts()]
    for name in (name for name in names if loadable()[name].unit != "flag"):
        raise entry.error(f"{name} is not a flag.")
    return names


def _scale(entry: Entry) -> Fraction:
    parts = SCALE.fullmatch(entry.text())
    if not parts or not Fraction(parts[1]):
        raise entry.error(
            f"the scale {shown(entry.text())} must be a number such as -1 or 0.001, or a fraction such as 1/12: not 0, "
            "at most 9 decimals."
        )
    return Fraction(parts[1]) / int(parts[2] or 1)


def _time(section: Entry, targets: set[str]) -> Time:
    entries = section.table(TIME_KEYS)
    unrelated = tuple(entries.pop("unrelated").texts()) if "unrelated" in entries else ()
    time = Time(**{key: entry.text(TIME_CHOICES.get(key)) for key, entry in entries.items()}, unrelated=unrelated)
    clashes = {
        "start": ("trade_date", *TIME_COLUMNS, "interval_of_day", "hour_columns", "hours", "long_day"),
        "repeated_hour": ("long_day", "interval_of_day", "hour_columns"),
        "interval_of_day": ("trading_interval", "hour_columns"),
        "hour_columns": ("trading_hour", "value"),
    }
    for key, entry in entries.items():
        if not entry.text():
            raise entry.error(f"{key} is empty.")
        for other in clashes.get("start" if key == "end" else key, ()):
            if other in targets or other in entries:
                raise entry.error(f"{key} and {other} cannot be used together. Remove one.")
    for key in ("zone", "date"):
        if key in entries and not time.stamps:
            raise entries[key].error(f"{key} applies to timestamps, so it needs start or end.")
    # An abbreviation such as PST leaves open whether the clock follows daylight saving.
    if time.zone and time.zone != "UTC" and not ("/" in time.zone and time.zone in available_timezones()):
        raise entries["zone"].error(f"unknown zone {shown(time.zone)}. Examples: America/Los_Angeles, UTC.")
    if time.hour_columns and time.hour_columns.count(HOUR) != 1:
        raise entries["hour_columns"].error(f'hour_columns must hold {HOUR} once, as in "HE{HOUR}".')
    if time.repeated_hour and time.hours not in (None, "clock"):
        raise entries["repeated_hour"].error("repeated_hour goes with hours numbered by the clock. Remove hours.")
    if time.every == "hour" and "trading_interval" in targets:
        raise entries["every"].error("rows that cover an hour have no trading_interval. Remove one of the two.")
    if time.long_day and time.hours != "clock":
        raise entries["long_day"].error("long_day applies only with 'hours: clock'.")
    return time
