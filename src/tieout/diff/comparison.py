"""The comparison of two runs, as tables in a working database, and as a file."""

from collections.abc import Collection, Sequence
from pathlib import Path

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.sql import Connection, literal, plain_number, sql_file, values_table
from tieout.diff.causes import create_causes
from tieout.diff.effects import create_effects
from tieout.diff.inputs import CHANGE_COLUMNS, ROW_KEYS, create_changed_inputs
from tieout.diff.lines import LINE_KEYS, compared_lines
from tieout.metadata.iso_codes import iso_codes
from tieout.published.audience import Audience
from tieout.published.csv_files import with_stamp, write_csv
from tieout.published.run import Run
from tieout.published.visibility import Coordinator

INPUT_ORDER = ", ".join(["determinant", *ROW_KEYS])
SIDES = ("previous", "current")
NUMBERS = (*SIDES, "net")
HIDDEN_ROWS = "other parties' rows, through a total"
FILE_COLUMNS = (
    *("record", "trade_date", "determinant", "charge_code", "change", "previous", "current", "net"),
    *ROW_KEYS,
    *("previous_file", "previous_line", "current_file", "current_line", "input_rows", "note"),
)


def audiences(
    home: Home, previous: Run, current: Run, ba: str | None, also_known: Collection[str] = ()
) -> list[Audience]:
    coordinator = None if ba is None else Coordinator.of(ba, previous, current, also_known=also_known)
    return [Audience(home, run, coordinator) for run in (previous, current)]


def compare(
    connection: Connection,
    home: Home,
    previous: Run,
    current: Run,
    ba: str | None = None,
    also_known: Collection[str] = (),
) -> None:
    """Creates `changed_inputs`, `lines`, `causes`, `changes` and `change_effects`.

    They hold nothing that the coordinator may not see.
    """
    sides = audiences(home, previous, current, ba, also_known)
    is_visible = sides[0].sees(CHANGE_COLUMNS)
    lines = compared_lines(previous.table("statement_lines"), current.table("statement_lines"))
    connection.execute(f"create table lines as select * from ({lines}) where {_is_own(ba)}")
    create_changed_inputs(connection, home, previous, current)
    if ba is not None:
        names = (f"{side}_file = {each.file_name_sql(f'{side}_file')}" for side, each in zip(SIDES, sides, strict=True))
        connection.execute(f"update changed_inputs set {', '.join(names)}")
    create_causes(connection, previous, current, is_visible)
    create_effects(connection, previous, is_visible, HIDDEN_ROWS)
    connection.execute(sql_file(__file__, "priced_causes", line=LINE_KEYS, hidden=literal(HIDDEN_ROWS)))
    connection.execute(f"delete from changed_inputs where not ({is_visible})")


def estimate_notes(connection: Connection, previous: Run, current: Run, ba: str | None) -> list[str]:
    """The charge codes with an estimated line, on each side."""
    notes = []
    for side, run in (("previous", previous), ("current", current)):
        codes = connection.execute(
            f"select distinct charge_code from {run.table('statement_lines')} "
            f"where status = 'estimated' and {_is_own(ba)} order by 1"
        ).fetchall()
        if codes:
            notes.append(
                f"Estimated in the {side} run, where a missing meter is taken to equal expected energy: "
                f"{', '.join(code for (code,) in codes)}."
            )
    return notes


def _is_own(ba: str | None) -> str:
    return "true" if ba is None else f"business_associate = {literal(ba)}"


def write_comparison(
    connection: Connection, current: Run, notes: list[str], destination: Path, sides: Sequence[Audience] = ()
) -> None:
    """One file, in which `record` tells notes, lines, causes, effects and inputs apart."""
    if destination.suffix.lower() != ".csv":
        raise TieoutError(f"Cannot write a comparison to {destination}: the name must end in .csv or .xlsx.")
    write_csv(connection, comparison_query(current, notes, sides), destination, {}, NUMBERS)


def comparison_query(current: Run, notes: list[str], sides: Sequence[Audience]) -> str:
    line = "business_associate, nullif(baa, '') as baa, charge_code"
    records = sql_file(
        __file__,
        "records",
        notes=values_table({"place": "integer", "note": "varchar"}, enumerate(notes)),
        line=line,
        hidden_rows=literal(HIDDEN_ROWS),
        previous=plain_number("previous"),
        current=plain_number("current"),
        net=plain_number("coalesce(current, 0) - coalesce(previous, 0)"),
    )
    query = (
        f"select {', '.join(FILE_COLUMNS)}, {iso_codes(current.home).listed_sql('charge_code')} as iso_codes "
        f"from (select *, date {literal(current.request.trade_date)} as trade_date from ({records})) "
        f"order by part, place, {LINE_KEYS}, determinant, resource, trading_hour, trading_interval, note"
    )
    *earlier, later = sides or [Audience(current.home, current, None)]
    stamp = later.stamp | {f"previous_{name}": value for each in earlier for name, value in each.stamp.items()}
    return with_stamp(query, stamp)
