"""Plain-text tables for the terminal."""

from collections.abc import Sequence
from decimal import Decimal


def _cell(value: object) -> str:
    if isinstance(value, Decimal):
        return f"{value:,f}"
    text = "" if value is None else str(value)
    # Control characters in users' text must not drive the terminal.
    return text if text.isprintable() else repr(text)[1:-1]


def format_table(headers: Sequence[str], rows: Sequence[Sequence[object]]) -> str:
    """Numbers are aligned right, all else left."""
    cells = [list(headers), *([_cell(value) for value in row] for row in rows)]
    widths = [max(len(row[place]) for row in cells) for place in range(len(headers))]
    is_number = [any(isinstance(row[place], Decimal | int) for row in rows) for place in range(len(headers))]
    cells.insert(1, ["-" * width for width in widths])
    return "\n".join(
        "  ".join(
            cell.rjust(width) if right else cell.ljust(width)
            for cell, width, right in zip(row, widths, is_number, strict=True)
        ).rstrip()
        for row in cells
    )
