"""Bounds a reconciliation by counting statements and rows, so that the same values give the same result anywhere."""

import math
from dataclasses import dataclass

# One unit is a small statement, or this many rows read or written. Either takes a few milliseconds.
ROWS_PER_UNIT = 20_000
# What a load or a run may spend on a reconciliation that nobody asked for.
UNASKED = 1500
# Beyond it, DuckDB spills to disk.
MEMORY = "5GB"


class TooMuchWorkError(Exception):
    pass


def cost(statements: int, rows: int) -> float:
    return statements + rows / ROWS_PER_UNIT


@dataclass
class Work:
    left: float = math.inf

    def spend(self, units: float) -> None:
        """Call it before the work."""
        self.left -= units
        if self.left < 0:
            raise TooMuchWorkError
