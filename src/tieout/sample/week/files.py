"""Writes the week's CSV files. The same code gives the same bytes."""

import shutil
from datetime import timedelta
from pathlib import Path

from tieout.core.project import PACKAGE_DIR
from tieout.core.sql import Connection, connect, literal, literals, plain_number, sql_file, values_table
from tieout.metadata.catalog import ATTRIBUTES, TIME_COLUMNS
from tieout.sample.week import cast
from tieout.sample.week.market import settle_market

METERS = literals([cast.WRONG_METER.determinant, "BASettlementIntervalResEIMEntityMeterLoadQuantity"])
IS_METER = f"determinant in ({METERS})"
IS_PRICE = "determinant similar to '.*(Price|LMP|Rate)' and business_associate is null"
DAYS_TO_INVOICE, DAYS_TO_PAY = 6, 7


def write_week(folder: Path) -> None:
    """Writes cast.FILES into an empty folder, beside its own working files."""
    settle_market(folder)
    shutil.copyfile(PACKAGE_DIR / "load" / "example_rules.csv", folder / cast.RULES)
    with connect() as connection:
        parts = {
            name: literals(folder / f"{name}-{day}.parquet" for day in cast.DAYS)
            for name in ("inputs", "totals", "lines", "billed")
        }
        connection.execute(sql_file(__file__, "entity", entity=literal(cast.ENTITY), area=literal(cast.AREA), **parts))
        for name, condition in {
            cast.TOTALS: "is_total",
            cast.METERS: IS_METER,
            cast.PRICES: f"not is_total and {IS_PRICE}",
            cast.OWN_DATA: f"not (is_total or {IS_METER} or {IS_PRICE})",
        }.items():
            _write_determinants(connection, f"from seen where {condition}", folder / name)
        owners = f"select {literal(cast.ENTITY)} as business_associate, *, {literal(cast.DAYS[0])} as start_date"
        _write(connection, f"{owners} from shares", folder / cast.SHARES)
        _write(connection, "from demand", folder / cast.DEMAND)

        right, billed = (f"from read_parquet([{parts[name]}])" for name in ("lines", "billed"))
        change = (
            "select * exclude (amount), sum(amount) as amount "
            f"from ({right} union all select * replace (-amount as amount) {billed}) group by all"
        )
        errors = " + ".join(
            f"if(trade_date = {literal(each.day)} and determinant = {literal(each.determinant)} and {each.where}, "
            f"{each.error}, 0)"
            for each in cast.FAULTS
        )
        _write_version(connection, folder, cast.FIRST, billed, billed, errors)
        _write_version(connection, folder, cast.LATER, right, change, "0")


def _write_version(connection: Connection, folder: Path, version: str, lines: str, invoiced: str, errors: str) -> None:
    files, published = cast.ISO_FILES[version], cast.PUBLISHED[version]
    in_version = f"trade_date in ({literals(published)})"
    _write(connection, f"{lines} where {in_version}", folder / files.statement)
    columns = {"trade_date": "date", "statement": "text", "published_date": "date"}
    dates = values_table(columns, [(day, version, on) for day, on in published.items()])
    _write(connection, dates, folder / files.published)
    theirs = f"select * replace (value + {errors} as value) from seen where {in_version}"
    price = literal(cast.WRONG_PRICE.determinant)
    _write_determinants(connection, f"{theirs} and determinant = {price}", folder / files.prices)
    _write_determinants(connection, f"{theirs} and {IS_METER}", folder / files.meters)
    sent = max(published.values()) + timedelta(days=DAYS_TO_INVOICE)
    heading = (
        f"'INV-{sent:%Y%m%d}' as invoice, {literal(sent)} as invoice_date, "
        f"{literal(sent + timedelta(days=DAYS_TO_PAY))} as due_date, {literal(version)} as statement"
    )
    _write(
        connection, f"select {heading}, * from ({invoiced}) where {in_version} and amount <> 0", folder / files.invoice
    )


def _write_determinants(connection: Connection, rows: str, path: Path) -> None:
    """With only the columns that these rows fill."""
    cells = {key: key for key in TIME_COLUMNS} | {key: f"nullif({key}, '')" for key in ATTRIBUTES}
    (counts,) = connection.execute(
        f"select {', '.join(f'count({cell})' for cell in cells.values())} from ({rows})"
    ).fetchall()
    filled = "".join(f"{cell} as {key}, " for (key, cell), count in zip(cells.items(), counts, strict=True) if count)
    _write(connection, f"select determinant, trade_date, {filled}{plain_number('value')} as value from ({rows})", path)


def _write(connection: Connection, query: str, path: Path) -> None:
    connection.execute(f"copy (from ({query}) order by all) to {literal(path)} (header)")
