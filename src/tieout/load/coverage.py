"""What is loaded for a day, and where rows that should be there are not."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from tieout.core.settings import limit_memory
from tieout.core.sql import Connection, connect, sql_file
from tieout.core.trading_day import hours_in_day
from tieout.metadata.catalog import INTERVALS_PER_HOUR, Determinant
from tieout.metadata.manifest import current_catalog
from tieout.store.day import StoredDay

METERS = (
    "BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity",
    "BAResEntitySettlementIntervalOMARChannel1LoadQuantity",
    "BASettlementIntervalResEIMEntityMeterLoadQuantity",
)
# Whoever has one of these has it all day. Schedules, awards and dispatches are sparse by nature.
COMPLETE = (*METERS, "BAEDAMRSEHourlyUpPassFlag", "BAEDAMRSEHourlyDownPassFlag", "BABAAMeteredDemandQuantity")
SCHEDULES = ("DAGenSchedule", "DALoadSchedule", "DAPumpingEnergy", "BAResBaseScheduleEnergy", "BAResBaseLoadSchedule")
MOST_SPANS = 4


@dataclass(frozen=True)
class Gap:
    determinant: str
    business_associate: str | None
    resource: str | None
    baa: str | None
    text: str


@dataclass(frozen=True)
class Coverage:
    # For each input that is present, the rows that hold.
    rows: dict[str, int]
    gaps: list[Gap]


def coverage_of(stored: StoredDay, scope: str = "market") -> Coverage:
    catalog = current_catalog()
    inputs = stored.query({each.name for each in catalog if each.is_loaded_in(scope)})
    with stored.home.temporary() as scratch, connect() as connection:
        limit_memory(connection, stored.home, scratch)
        rows = dict(connection.execute(f"select determinant, count(*) from ({inputs}) group by all").fetchall())
        gaps = list(_unmetered(connection, stored))
        gaps += [gap for name in COMPLETE if name in rows for gap in _missing_times(connection, stored, catalog[name])]
    return Coverage(rows, gaps)


def _unmetered(connection: Connection, stored: StoredDay) -> Iterator[Gap]:
    found = connection.execute(
        sql_file(__file__, "unmetered", schedules=stored.query(set(SCHEDULES)), meters=stored.query(set(METERS)))
    ).fetchall()
    for name, coordinator, resource, baa in found:
        yield Gap(name, coordinator, resource, baa, "scheduled, but has no meter rows")


def _missing_times(connection: Connection, stored: StoredDay, determinant: Determinant) -> Iterator[Gap]:
    per_hour = INTERVALS_PER_HOUR.get(determinant.frequency, 1)
    slots = hours_in_day(stored.day) * per_hour
    found = connection.execute(f"""
        select business_associate, resource, baa, list(slot) from (
            select distinct business_associate, resource, baa,
                (trading_hour - 1) * {per_hour} + coalesce(trading_interval, 1) - 1 as slot
            from ({stored.query({determinant.name})})
        )
        group by all having count(*) < {slots} order by 1, 2, 3""").fetchall()
    for coordinator, resource, baa, present in found:
        missing = sorted(set(range(slots)).difference(present))
        text = f"lacks {len(missing)} of {slots} {'hours' if per_hour == 1 else 'intervals'}: "
        yield Gap(determinant.name, coordinator, resource, baa, text + _spans(missing, per_hour))


def _spans(slots: Sequence[int], per_hour: int) -> str:
    """Runs of slots, counted from 0 through the day, as in `HE3 to HE5, HE18 interval 7`."""
    spans = []
    for _, pairs in groupby(enumerate(slots), key=lambda pair: pair[1] - pair[0]):
        run = [slot for _, slot in pairs]
        whole_hours = run[0] % per_hour == 0 and len(run) % per_hour == 0
        ends = (
            f"HE{slot // per_hour + 1}" + ("" if whole_hours else f" interval {slot % per_hour + 1}")
            for slot in (run[0], run[-1])
        )
        spans.append(" to ".join(dict.fromkeys(ends)))
    return ", ".join(spans[:MOST_SPANS]) + (f" and {len(spans) - MOST_SPANS} more" if len(spans) > MOST_SPANS else "")
