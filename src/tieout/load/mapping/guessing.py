"""Guesses what each column of a file holds, from its header and its first values."""

import re
from dataclasses import dataclass

from tieout.core.sql import Connection
from tieout.load import cells
from tieout.load.cell_table import Table
from tieout.load.columns import column_named, is_index, is_remark
from tieout.load.mapping.headers import short_name
from tieout.load.mapping.schema import HOUR, TARGETS
from tieout.load.rows import loadable

SAMPLE_ROWS = 5_000
# What other systems call our columns, in lower case and without punctuation.
HEADERS = {
    "business_associate": r"sc|scid|ba|baid|(scheduling)?coordinator(id)?|participant",
    "resource": r"(resource|rsrc|res|unit|generator)(id|name)?",
    "resource_type": r"(rsrc|res|unit)type",
    "baa": r"area|baaid|balancing(authority)?area",
    "pnode": r"(p|ap|pricing)?node(id|name)?|location",
    "charge_code": r"cc|chargecode(id|number)?|code",
    "trade_date": r"(opr|operating|flow|delivery|market)?(date|dt|day)|trad(e|ing)day",
    "trading_hour": r"(opr|operating|delivery)?(hour|hr)(end(ing)?)?|he",
    "trading_interval": r"(opr)?int(erval)?(num(ber)?|id)?",
    "repeated_hour": r"(is)?(repeat(ed)?|extra|duplicate)hour(flag)?|dst(flag)?",
}
NUMBER = re.compile(r"[-+($ ]*\.?\d[\d., ]*(e[-+]?\d+)?[-)%]?", re.IGNORECASE)
STAMP = re.compile(r".*\d[ T]+(\d\d?):(\d\d)(?::\d\d(?:\.\d+)?)? ?([AP]M)? ?(\S*)", re.IGNORECASE)
HOUR_HEADER = re.compile(r"(\D*)(\d\d?)(\D*)")


@dataclass(frozen=True)
class Column:
    header: str
    values: list[str]  # Distinct, in the file's order.
    # One of Tieout's columns, or: stamp, repeated_hour, hour_column, number, remark. Empty if nothing suggests itself.
    role: str

    @property
    def stamps(self) -> list[re.Match[str]]:
        return [match for match in map(STAMP.fullmatch, self.values) if match]

    @property
    def largest(self) -> int:
        return max((int(value) for value in self.values if value.isdecimal() and len(value) < 9), default=0)


def hour_pattern(header: str) -> str | None:
    match = HOUR_HEADER.fullmatch(header)
    return f"{match[1]}{HOUR}{match[3]}" if match and 1 <= int(match[2]) <= 25 else None


def guess_columns(connection: Connection, table: Table, null: str | None) -> list[Column]:
    texts = ", ".join(cells.text(f"c{place}", null) for place in range(len(table.header)))
    rows = connection.execute(
        f"select {texts} from ({' union all '.join(table.pieces)}) limit {SAMPLE_ROWS}"
    ).fetchall()
    headers = [short_name(table, place) for place in range(len(table.header))]
    patterns = list(map(hour_pattern, headers))
    columns: list[Column] = []
    for place, header in enumerate(headers):
        if header and not is_index(header):
            values = list(dict.fromkeys(row[place] for row in rows if row[place] is not None))
            is_hour = patterns[place] and patterns.count(patterns[place]) > 2
            role = "hour_column" if is_hour else _role(header, values)
            is_taken = role in (*TARGETS, "repeated_hour") and any(each.role == role for each in columns)
            columns.append(Column(header, values, "" if is_taken else role))
    return columns


def _role(header: str, values: list[str]) -> str:
    times = [STAMP.fullmatch(value) for value in values]
    if times and all(times) and any(match and (int(match[1]) % 12 or int(match[2])) for match in times):
        return "stamp"
    if any("@" in value or loadable().get(value) for value in values[:100]) and " " not in "".join(values[:100]):
        return "determinant"
    if is_remark(header):
        return "remark"
    parts = [re.sub("[^a-z]", "", part.lower()) for part in header.split("/")]
    for name in dict.fromkeys(["".join(parts), parts[-1]]):
        if role := next((role for role, pattern in HEADERS.items() if re.fullmatch(pattern, name)), None):
            is_a_unit = role == "resource" and {value.lower() for value in values} <= {"mw", "mwh", "kw", "kwh", "$"}
            return "" if is_a_unit else role
    if (named := column_named(header.rpartition("/")[2])) in TARGETS and named != "value" and len(header) > 2:
        return str(named)
    return "number" if values and all(map(NUMBER.fullmatch, values)) else ""
