"""The sources of the models that close a month: the site's seeds, the ISO's statement lines, and the records."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from datetime import date

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.sql import file_pattern, literals, reader, sql_file, values_table
from tieout.metadata.catalog import STATEMENT_LINE
from tieout.metadata.iso_codes import PLUS, IsoCodes, iso_codes, plain_code
from tieout.published.accounts import ACCOUNT_COLUMNS, account_rows
from tieout.published.deadline import business_calendar, dispute_window
from tieout.store.day import version_loads
from tieout.store.layout import Part
from tieout.store.ledger import Load, in_force, read_ledger
from tieout.store.records import RECORDS, records_query
from tieout.store.versions import official_ranks

VERSIONS = {
    "statement": "text",
    **dict.fromkeys(["version_rank", "business_days"], "integer"),
    **dict.fromkeys(["disputable", "confirmation"], "text"),
}
CALENDAR = {"calendar_date": "date", "is_business_day": "boolean", "business_days_so_far": "integer"}
CODE_NAMES = {**dict.fromkeys(["code", "charge_code", "code_group", "member_code"], "text"), "group_size": "integer"}
MEMBERS = {"trade_date": "date", "statement": "text", "load_number": "integer", "is_inherited": "boolean"}
FILES = {"load_number": "integer", "place": "integer", "file_number": "integer", "name": "text"}
STATEMENT_ROWS = {
    **MEMBERS,
    **dict.fromkeys(["business_associate", "baa", "reported_code", "code"], "text"),
    "amount": "decimal(28, 15)",
    "file_number": "integer",
    "source_file": "text",
    "source_line": "bigint",
}
BOOK_SOURCES = {
    "versions": VERSIONS,
    "business_calendar": CALENDAR,
    "code_names": CODE_NAMES,
    "ledger_accounts": ACCOUNT_COLUMNS,
    "statement_rows": STATEMENT_ROWS,
    **RECORDS,
}
Rows = Iterable[Sequence[object]]


def book_queries(home: Home) -> dict[str, str]:
    """A faulty seed gives no rows here. It must not stop other work, and the command that needs it names the fault."""
    ledger, codes = read_ledger(home), iso_codes(home)
    return {
        "versions": values_table(VERSIONS, _versions(home)),
        "business_calendar": values_table(CALENDAR, _unless_faulty(lambda: business_calendar(home))),
        "code_names": values_table(CODE_NAMES, _code_names(codes)),
        "ledger_accounts": values_table(ACCOUNT_COLUMNS, _unless_faulty(lambda: account_rows(home, codes))),
        "statement_rows": _statement_rows(home, ledger),
        **{name: records_query(home, ledger, name) for name in RECORDS},
    }


def statement_parts(load: Load) -> list[Part]:
    return [part for part in load.parts if part.determinant == STATEMENT_LINE and not part.is_standing]


def statement_days(load: Load) -> set[str]:
    return {day for part in statement_parts(load) for day in part.rows_by_date}


def _unless_faulty(read: Callable[[], Rows]) -> list[Sequence[object]]:
    with suppress(TieoutError):
        return list(read())
    return []


def _versions(home: Home) -> Iterator[tuple[object, ...]]:
    for label, rank in official_ranks(home).items():
        try:
            yield label, rank, *dispute_window(home, label)
        except TieoutError:
            yield label, rank, None, None, None


def _code_names(codes: IsoCodes) -> Iterator[tuple[object, ...]]:
    numbers = {number for number, _ in codes.evidence}
    sums = {PLUS.join(codes.our_codes(number)) for number in numbers} | set(map(PLUS.join, codes.groups.values()))
    for code in sorted({*codes.groups, *numbers, *sums}):
        members = codes.our_codes(code)
        group = codes.groups[members[0]]
        yield from ((code, PLUS.join(members), PLUS.join(group), member, len(group)) for member in members)


def _statement_loads(ledger: list[Load], day: str, label: str) -> list[Load]:
    """A statement that was loaded before its version became a copy stays as it is, and inherits no line."""
    loads = version_loads(ledger, date.fromisoformat(day), label)
    own = [load for load in loads if load.statement == label and (day in load.based_on or day in statement_days(load))]
    return [load for load in (loads if day in own[0].based_on else own) if day in statement_days(load)]


def _statement_rows(home: Home, ledger: list[Load]) -> str:
    """Of each version that has lines of its own, the rows of every load that makes it up."""
    days = {load.number: statement_days(load) for load in ledger}
    ledger = [load for load in ledger if days[load.number] or load.based_on or load.withdraws]
    members = [
        (day, label, load.number, load.statement != label)
        for day, label in sorted({(day, load.statement) for load in in_force(ledger) for day in days[load.number]})
        for load in _statement_loads(ledger, day, label)
    ]
    numbers = {number for _, _, number, _ in members}
    if not (loads := [load for load in ledger if load.number in numbers]):
        return values_table(STATEMENT_ROWS, [])
    paths = literals(file_pattern(load.folder(home) / part.path) for load in loads for part in statement_parts(load))
    rows = f"read_parquet([{paths}], hive_partitioning = false, filename = true) /* {loads[-1].token} */"
    with reader() as connection:
        written = connection.execute(f"select distinct charge_code from {rows} order by 1").fetchall()
    files = (
        (load.number, place, load.first_file + place, file.name)
        for load in loads
        for place, file in enumerate(load.files)
    )
    return sql_file(
        __file__,
        "statement_rows",
        rows=rows,
        members=values_table(MEMBERS, members),
        files=values_table(FILES, files),
        codes=values_table({"written": "text", "code": "text"}, ((code, plain_code(code)) for (code,) in written)),
    )
