"""Groups root causes into findings: rows that one fault would explain are one finding."""

from collections.abc import Collection, Mapping
from decimal import Decimal

from tieout.core.sql import Connection, fetch_value, literal, literals, sql_file
from tieout.metadata.catalog import INTERVALS_PER_HOUR, Determinant
from tieout.metadata.lineage import STATEMENT_LINES
from tieout.published.reconciled import KEYS
from tieout.published.run import Run
from tieout.published.visibility import occupied_nodes
from tieout.reconcile.comparison import IS_DIFFERENCE
from tieout.store.layout import TEXT_KEYS

ROOTS = f"{IS_DIFFERENCE} and root = id"
# Of one determinant, without a pattern. Beyond it, they are grouped by coordinator.
MOST_FINDINGS = 40
MOST_SEARCHED = 1000
# A neighbouring hour, summer time, hour beginning as well, and UTC.
SHIFTED_HOURS = (1, 2, 7, 8)
TABLES = """
    create or replace table roots (
        id bigint, determinant text, code text, party text, resource text, series ubigint, slot integer,
        expected double, reported double, tolerance double, is_billed boolean, is_remote boolean, pattern text,
        pattern_size double, part bigint
    );
    create or replace table finding_of (root bigint, finding bigint, pattern text, pattern_size double)"""


def is_billed(determinant: Determinant) -> bool:
    return determinant is STATEMENT_LINES or "charge_code" in determinant.meta


def group_findings(
    connection: Connection,
    reported: Collection[Determinant],
    run: Run | None = None,
    by_unit: Mapping[str, Decimal] | None = None,
) -> None:
    """Creates `finding_of`, which gives each root cause in the `differing` tables the lowest id of its finding."""
    connection.execute(TABLES)
    found = []
    for each in reported:
        tolerance = max(float((by_unit or {}).get(each.unit, 0)), 1e-10)
        if not _is_one_offset(connection, each, tolerance) and _add_roots(connection, run, each, tolerance):
            found.append(each)
    if not found:
        return
    _fit(connection, across_series=True)
    _fit(connection, across_series=False, least_share=0.8)  # On a steady ramp, an offset would pass for a shift.
    for each in found:
        if run and each.frequency != "daily" and run.rows_of(each.model):
            _find_shifts(connection, run, each)
    _fit(connection, across_series=False)
    _fit(connection, across_series=True)
    connection.execute(sql_file(__file__, "finding_of", most=MOST_FINDINGS))
    connection.execute("drop table roots")


def summed_up(differences: str) -> str:
    """A select of one row for each finding, from its root causes. Prices, rates and flags are not added up."""
    common = (
        f"case when min({key}) = max({key}) and count({key}) = count(*) then min({key}) end as {key}" for key in KEYS
    )
    named = (*TEXT_KEYS, "trading_hour", "trading_interval")
    place = (f"'{key}=' || nullif(cast({key} as text), '')" for key in named)
    return sql_file(__file__, "summed_up", rows=differences, common=", ".join(common), place=", ".join(place))


def _series(determinant: Determinant) -> str:
    return f"hash({', '.join(determinant.attributes) or 0})"


def _slot(determinant: Determinant) -> str:
    """A row's place in the day, from 1."""
    if per_hour := INTERVALS_PER_HOUR.get(determinant.frequency):
        return f"(trading_hour - 1) * {per_hour} + trading_interval"
    return "trading_hour" if determinant.frequency == "hourly" else "1"


def _is_one_offset(connection: Connection, determinant: Determinant, tolerance: float) -> bool:
    """Makes one finding of a great many rows that all differ alike, without the search for other patterns."""
    roots, gap = f"differing.{determinant.model}", "reported - expected"
    found = connection.execute(
        f"select min(id), min({gap}) from {roots} where {ROOTS} having count({gap}) = count(*) "
        f"and count(*) > {MOST_SEARCHED} and max({gap}) - min({gap}) <= {tolerance} and min(expected) < max(expected)"
    ).fetchall()
    for first, size in found:
        connection.execute(f"update {roots} set finding = {first} where {ROOTS}")
        connection.execute(f"insert into finding_of values ({first}, {first}, 'offset', {size:f})")
    return bool(found)


def _add_roots(connection: Connection, run: Run | None, determinant: Determinant, tolerance: float) -> bool:
    named = (key if key in determinant.keys else "''" for key in ("charge_code", "business_associate", "resource"))
    is_remote = "false"
    if run and "pnode" in determinant.keys and "business_associate" not in determinant.keys:
        is_remote = f"pnode not in (select unnest([{literals(sorted(occupied_nodes(run) | {''}))}]))"
    return bool(
        fetch_value(
            connection,
            f"insert into roots select id, determinant, {', '.join(named)}, {_series(determinant)}, "
            f"{_slot(determinant)}, expected, reported, {tolerance}, {is_billed(determinant)}, "
            f"{is_remote}, null, null, null from differing.{determinant.model} where {ROOTS}",
        )
    )


def _fit(connection: Connection, across_series: bool, least_share: float = 0.5) -> None:
    """Marks the rows of an offset or a factor that most of a series have, or most of a determinant."""
    group = "determinant, code" + ", series" * (not across_series)
    connection.execute(
        sql_file(__file__, "fitting", group_keys=group, across_series=across_series, least_share=least_share)
    )


def _find_shifts(connection: Connection, run: Run, determinant: Determinant) -> None:
    rows = f"from roots where determinant = {literal(determinant.name)} and pattern is null"
    if fetch_value(connection, f"select count(*) {rows}") < 2:
        return
    per_hour = INTERVALS_PER_HOUR.get(determinant.frequency, 1)
    connection.execute(
        sql_file(
            __file__,
            "shifts",
            roots=rows,
            steps=sorted({1, *(hours * per_hour for hours in SHIFTED_HOURS)}),
            series=_series(determinant),
            slot=_slot(determinant),
            ours=run.table(determinant.model),
            per_hour=per_hour,
        )
    )
