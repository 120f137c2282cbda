"""Who is in the week, what goes wrong, and what its files are called."""

from dataclasses import dataclass
from datetime import date, timedelta
from typing import NamedTuple

ENTITY, AREA = "ENTITY1", "EDAM1"
DAYS = [date(2026, 6, 27) + timedelta(days=offset) for offset in range(7)]
FIRST, LATER = "T9B", "T70B"


@dataclass(frozen=True)
class Fault:
    """The ISO's values of an input are too high by `error`, in the rows that meet `where`."""

    day: date
    determinant: str
    where: str
    error: str


WRONG_PRICE = Fault(
    date(2026, 6, 29), "HourlyNodalDayAheadLMP", "pnode = 'LAP1_2' and trading_hour between 17 and 20", "12.5"
)
WRONG_METER = Fault(
    date(2026, 7, 2),
    "BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity",
    "resource = 'SOLAR_15' and trading_hour in (13, 14)",
    "-2",
)
FAULTS = (WRONG_PRICE, WRONG_METER)

# 9 and 70 business days after the trade date. Only the day of the wrong price has its later statement yet.
PUBLISHED = {
    FIRST: dict(zip(DAYS, (date(2026, 7, day) for day in (9, 9, 10, 13, 14, 15, 16)), strict=True)),
    LATER: {WRONG_PRICE.day: date(2026, 10, 6)},
}

OWN_DATA, METERS, PRICES, TOTALS = "own_data.csv", "meters.csv", "prices.csv", "iso_totals.csv"
INPUTS = (OWN_DATA, METERS, PRICES, TOTALS)
CUSTOMERS = RULES, SHARES, DEMAND = "pass_through_rules.csv", "customer_shares.csv", "customer_demand.csv"


class IsoFiles(NamedTuple):
    """What the ISO sends with a version."""

    statement: str
    published: str
    prices: str
    meters: str
    invoice: str


ISO_FILES = {
    version: IsoFiles(*(f"iso_{version.lower()}_{kind}.csv" for kind in IsoFiles._fields)) for version in PUBLISHED
}
FILES = (*INPUTS, *CUSTOMERS, *ISO_FILES[FIRST], *ISO_FILES[LATER])
