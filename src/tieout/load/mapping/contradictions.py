"""Holds a file's hour numbers against timestamps that its mapping ignores."""

import re
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta, timezone, tzinfo
from zoneinfo import ZoneInfo

from tieout.core.sql import Connection, fetch_value
from tieout.core.trading_day import FIRST_DAY, LAST_DAY, MARKET_ZONE, day_start
from tieout.load import cells
from tieout.load.cell_table import ALL_ROWS, Table
from tieout.load.mapping.steps import Steps
from tieout.load.mapping.timestamps import read_wall_clock
from tieout.load.notation import date_order
from tieout.load.options import ReadOptions
from tieout.load.problems import FileError, shown

# A header of these words alone is about the row's own interval, unlike "Publish Time" or "Outage Start".
TIME_WORDS = re.compile(
    r"(interval|hour|trad(e|ing)|opr|start|begin(ning)?|end(ing)?|date|dt|time|stamp|gmt|utc|local)+"
)
# Where a timestamp without an offset may have been written. Etc/GMT+8 is Pacific Standard Time all year.
ZONES = (
    MARKET_ZONE.key,
    "UTC",
    "America/Denver",
    "America/Phoenix",
    "Etc/GMT+8",
    "America/Chicago",
    "America/New_York",
)
HOUR, SECOND = timedelta(hours=1), timedelta(seconds=1)
MOST_TIMES = 500_000
TIME_OF_DAY = r"\d\d?:\d\d"


@dataclass(frozen=True)
class _Row:
    line: int
    text: str
    written: datetime
    offset: int | None
    day: date
    hour: int
    interval: int | None
    intervals: int
    has_date: bool

    def fits(self, zone: tzinfo, edge: str, by_interval: bool) -> bool:
        length = HOUR / self.intervals if by_interval and self.intervals else HOUR
        start = day_start(self.day) + (self.hour - 1) * HOUR + ((self.interval or 1) - 1) * length * (length < HOUR)
        return any(start <= each < start + length for each in self.instants(zone, edge))

    def instants(self, zone: tzinfo, edge: str) -> list[datetime]:
        """A moment within the interval. A wall clock has two readings when it is put back.

        A time of day alone may be on the next date, as midnight is where it ends the last hour.
        """
        zone = zone if self.offset is None else timezone(self.offset * SECOND)
        clocks = [self.written] if self.has_date else [self.written, self.written + timedelta(days=1)]
        readings = [each.replace(tzinfo=zone, fold=fold).astimezone(UTC) for each in clocks for fold in (0, 1)]
        return [each - SECOND * (edge == "end") for each in readings]


def check_stamps(
    connection: Connection, steps: Steps, table: Table, ignored: dict[str, str], options: ReadOptions
) -> None:
    for header, column in ignored.items():
        sample = f"select {column} as cell from {ALL_ROWS} where cell is not null limit 20"
        if fetch_value(
            connection, rf"select bool_and(regexp_matches(cell, '(^|\d[ T]+){TIME_OF_DAY}')) from ({sample})"
        ):
            _check(steps, table, header, _rows(connection, steps, column, options))


def _rows(connection: Connection, steps: Steps, column: str, options: ReadOptions) -> list[_Row]:
    order = date_order(connection, steps.query, steps.cells["trade_date"], options)
    given = {name: steps.cells.get(name, "null") for name in ("trade_date", "trading_hour", "trading_interval")}
    listed = ", ".join(f"cast({cell} as text) as {name}" for name, cell in given.items())
    times = Steps(
        f"select {cells.text(column)} as written, {listed}, intervals, min(line) as line from ({steps.query}) "
        f"where not is_daily and {cells.text(steps.cells.get('value', 'line::text'), options.null)} is not null "
        f"group by all order by line limit {MOST_TIMES}"
    )
    times.add(has_date=f"not regexp_matches(written, '^{TIME_OF_DAY}')")
    times.add(stamp_text=f"if(has_date, written, cast({cells.date('trade_date', order)} as text) || ' ' || written)")
    read_wall_clock(times, "stamp", order or "mdy")
    numbers = ", ".join(cells.whole_number(name) for name in ("trading_hour", "trading_interval"))
    found = connection.execute(
        f"select line, written, stamp_local, stamp_offset, {cells.date('trade_date', order)} as day, "
        f"{numbers}, intervals, has_date from ({times.query}) where day between '{FIRST_DAY}' and '{LAST_DAY}' "
        f"and stamp_local between '{FIRST_DAY}' and '{LAST_DAY}' order by line"
    ).fetchall()
    return [row for row in (_Row(*each) for each in found) if row.hour]


def _check(steps: Steps, table: Table, header: str, rows: list[_Row]) -> None:
    name = re.sub("[^a-z]", "", header.rpartition("/")[2].lower())
    stamps, hours = {(row.written, row.offset) for row in rows}, {(row.day, row.hour) for row in rows}
    is_on_grid = all((row.written + timedelta(minutes=1)).minute % 5 <= 1 for row in rows)
    if not rows or not is_on_grid or len(stamps) < 0.9 * len(hours):
        return
    by_interval = len(stamps) >= 0.9 * len({(row.day, row.hour, row.interval) for row in rows})
    edges = ["start"] if re.search("start|begin", name) else ["end"] if "end" in name else ["start", "end"]
    zones = ["UTC"] if re.search("gmt|utc", name) else ZONES

    def misfits(zone: str) -> tuple[list[_Row], str]:
        found = (([row for row in rows if not row.fits(ZoneInfo(zone), edge, by_interval)], edge) for edge in edges)
        # The edge that fits for longest: a slip in the numbering shifts every later row onto the other edge.
        return min(found, key=lambda each: (bool(each[0]), -each[0][0].line if each[0] else 0))

    wrong, edge = misfits(zones[0])
    is_about_interval = TIME_WORDS.fullmatch(name) or (len(hours) > 2 and len(wrong) < len(rows))
    if not wrong or not is_about_interval:
        return
    if zone := next((zone for zone in zones[1:] if not misfits(zone)[0]), None):
        steps.notes.append(f"Warning: the hour numbers agree with {shown(header)} only if its times are in {zone}.")
        return
    row = wrong[0]
    instant = row.instants(ZoneInfo(zones[0]), edge)[0]
    day = instant.astimezone(MARKET_ZONE).date()
    elapsed = instant - day_start(day)

    def place(hour: int, interval: int | None) -> str:
        return f"hour {hour}" + f", interval {interval}," * bool(by_interval and row.intervals)

    raise FileError(
        table.name,
        row.line,
        f"the hour numbers contradict the timestamps: this row would go to {place(row.hour, row.interval)} of "
        f"{row.day}, but its {header} {shown(row.text)} is in "
        f"{place(elapsed // HOUR + 1, elapsed % HOUR * row.intervals // HOUR + 1)} of {day}. Take the time from that "
        f"column with `{edge}` under time, or give the numbering, such as `hours: oasis`. If the column is not the "
        "interval's time, list it under `unrelated` there.",
    )
