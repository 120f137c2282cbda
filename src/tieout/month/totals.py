"""Totals of rows with amounts, by code and by day, as sheets."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from decimal import Decimal

from tieout.metadata.iso_codes import IsoCodes
from tieout.month.span import DAY_COLUMNS, STATE, Span
from tieout.published.books import Row
from tieout.workbook.columns import CHARGE_CODE, ISO_CODES
from tieout.workbook.provenance import SIGNS
from tieout.workbook.sheets import CENTS, Column, Sheet

ZERO = Decimal("0.00")


def money(key: str, heading: str = "") -> Column:
    return Column(key, f"{heading or key.replace('_', ' ').capitalize()} ($)", CENTS)


def total(rows: Sequence[Row], amounts: Iterable[Column]) -> Row:
    return {column.key: sum((row.get(column.key) or ZERO for row in rows), ZERO) for column in amounts}


def totals_by(rows: Iterable[Row], keys: Sequence[str], amounts: Sequence[Column]) -> list[Row]:
    groups = defaultdict(list)
    for row in rows:
        groups[tuple(row[key] for key in keys)].append(row)
    in_order = sorted(groups, key=lambda cells: [str(cell) for cell in cells])
    return [{**dict(zip(keys, cells, strict=True)), **total(groups[cells], amounts)} for cells in in_order]


def summed(title: str, keys: Sequence[Column], rows: Sequence[Row], amounts: Sequence[Column]) -> Sheet:
    by_key = totals_by(rows, [column.key for column in keys], amounts)
    return Sheet(title, [*keys, *amounts], by_key, total={keys[0].key: "Total", **total(rows, amounts)})


def range_sheets(
    span: Span, title: str, lines: Sequence[Row], amounts: Sequence[Column], codes: IsoCodes, notes: Sequence[str] = ()
) -> list[Sheet]:
    """By code; by day; and the last of the `amounts` by both."""
    keys = [CHARGE_CODE, *[Column("charge_name", "Charge")] * any("charge_name" in line for line in lines[:1])]
    by_code, whole, last = summed("", keys, lines, amounts).rows, total(lines, amounts), amounts[-1]
    by_day = totals_by(lines, ["trade_date"], amounts)
    cells: dict[str, Row] = defaultdict(dict)
    for row in totals_by(lines, ["charge_code", "trade_date"], [last]):
        cells[row["charge_code"]][str(row["trade_date"])] = row[last.key]
    return [
        Sheet(
            "Summary",
            [*keys, ISO_CODES, *amounts],
            [{**row, "iso_codes": codes.listed(row["charge_code"])} for row in by_code],
            [*(notes or span.notes), SIGNS],
            span.facts(title),
            {"charge_code": "Total", **whole},
        ),
        Sheet("Days", [*DAY_COLUMNS, *amounts, STATE], span.day_rows(by_day), total={"trade_date": "Total", **whole}),
        Sheet(
            "Codes by day",
            [CHARGE_CODE, *(Column(str(day), str(day), CENTS) for day in span.runs), last],
            [{**row, **cells[row["charge_code"]]} for row in by_code],
            span.missing_notes,
            total={"charge_code": "Total", **whole, **{str(row["trade_date"]): row[last.key] for row in by_day}},
        ),
    ]
