"""The rows that spreadsheets put around their data: units under the header, and totals."""

import re
from collections.abc import Iterator, Sequence

Record = tuple[int, list[str]]
UNIT = re.compile(r"[\[(]?\s*(([kmg]?wh?|\$|usd|%)(\s*(/|per)\s*[kmg]?wh?)?|yyyy\W?mm\W?dd)\s*[\])]?", re.IGNORECASE)
OTHER_SCALE = re.compile(r"\b[kg]wh?\b", re.IGNORECASE)
# A hint such as 1-24 or (5 min) is no data.
DATA = re.compile(r"(?![\[(]|\d+\s*(-|to)\s*\d+$).*\d")
TOTAL = re.compile(r"\b(sub-?)?totals?\b|^sum:?$", re.IGNORECASE)
BARE_TOTAL = re.compile(r"(grand |sub-?)?totals?:?|sum:?", re.IGNORECASE)
FIGURE = re.compile(r"[-+($\s\u2212]*(\d[\d.,'\s]*)?[-)$\s]*")
TIME_HEADER = re.compile(r"date|day|time|_dt\b", re.IGNORECASE)


def without_margins(name: str, header: list[str], records: Iterator[Record], notes: list[str]) -> Iterator[Record]:
    """`records` are those that are not empty, from the first under the header."""
    totals, waiting = [], None
    for place, (line, cells) in enumerate(records):
        if waiting:
            yield waiting
        waiting = None
        if place == 0 and _holds_units(cells):
            notes += _units_notes(name, line, cells)
        elif _is_total(header, cells):
            totals.append(line)
        else:
            waiting = line, cells
    if waiting and place and _is_lone_sum(header, waiting[1]):
        totals.append(waiting[0])
    elif waiting:
        yield waiting
    if totals:
        notes.append(f"{name}: Passed over {listed_lines(totals, 'the totals row on line', 'totals rows on lines')}.")


def listed_lines(lines: Sequence[object], one: str, several: str) -> str:
    more = f" and {len(lines) - 20:,} more" * (len(lines) > 20)
    return f"{one if len(lines) == 1 else several} {', '.join(map(str, lines[:20]))}{more}"


def _holds_units(cells: list[str]) -> bool:
    texts = [cell.strip() for cell in cells]
    return any(map(UNIT.fullmatch, texts)) and not any(map(DATA.match, texts))


def _units_notes(name: str, line: int, cells: list[str]) -> Iterator[str]:
    yield f"{name}: Passed over line {line}, a row of units."
    if other := OTHER_SCALE.search(" ".join(cells)):
        yield f"Warning: {name} says {other[0]}, but values count as MW, MWh and $/MWh unless a mapping scales them."


def _is_total(header: list[str], cells: list[str]) -> bool:
    """A label and figures. A party may be called Total, but its rows have a date."""
    place = next(place for place, cell in enumerate(cells) if cell.strip())
    if not TOTAL.search(cells[place]):
        return False
    if not BARE_TOTAL.fullmatch(cells[place].strip()) and len(cells) >= len(header) and all(cells):
        return False
    is_no_party = place < len(header) and header[place].strip().lower() == "determinant"
    return all(
        is_no_party if title and TIME_HEADER.search(title) else FIGURE.fullmatch(cell)
        for title, cell in zip([*header, *[""] * len(cells)][place + 1 :], cells[place + 1 :], strict=False)
        if cell.strip()
    )


def _is_lone_sum(header: list[str], cells: list[str]) -> bool:
    """What AutoSum leaves under a column."""
    filled = [cell for cell in cells if cell.strip()]
    return len(header) > 2 and len(filled) == 1 and not cells[0].strip() and bool(FIGURE.fullmatch(filled[0]))
