"""A linear program written in arrays, and solved by HiGHS."""

import time
from collections.abc import Sequence
from typing import Any

import highspy
import numpy as np
from numpy.typing import ArrayLike, NDArray

# An array of variables holds their column numbers. ZERO stands where there is only the constant 0, or no row.
Variables = NDArray[np.int64]
Rows = NDArray[np.int64]
Values = NDArray[np.float64]
Term = tuple[ArrayLike, Variables]
ZERO = -1
# What an objective may give back for the sake of the next one. HiGHS itself is feasible to 1e-7.
SLACK = 1e-7
NOISE = 1e-6
# Rounding goes up from here, since a unit that is needed a little is dear to do without. Each turn takes this share.
ROUNDS_UP_FROM, ROUNDED_SHARE = 0.35, 0.3
SOLVED = (highspy.HighsModelStatus.kOptimal, highspy.HighsModelStatus.kModelEmpty)


class OutOfTimeError(Exception):
    pass


def is_fractional(values: Values) -> NDArray[np.bool_]:
    return np.asarray(np.abs(values - values.round()) > NOISE)


def _present(variables: Variables, *given: ArrayLike) -> list[Any]:
    """As HiGHS takes them: the number of variables, their columns, and what is given for each."""
    kept = variables != ZERO
    cells = (np.broadcast_to(np.asarray(each, float), kept.shape)[kept] for each in given)
    return [int(kept.sum()), variables[kept].astype(np.int32), *cells]


class LinearProgram:
    def __init__(self, seconds: float = np.inf) -> None:
        """All its solves together may take that many seconds, after which they raise OutOfTimeError."""
        self._highs: Any = highspy.Highs()  # type: ignore[no-untyped-call]
        self._highs.setOptionValue("output_flag", False)
        self._seconds_left = seconds
        self._solution, self._duals, self.objective = np.zeros(1), np.zeros(1), 0.0
        self._rows: list[Rows] = []
        self._row_count = 0
        self._new_bounds: list[Values] = []
        self._new_entries: list[tuple[Rows, Variables, Values]] = []

    def variables(self, lower: ArrayLike, upper: ArrayLike, cost: ArrayLike = 0) -> Variables:
        lower, upper = np.broadcast_arrays(np.asarray(lower, float), np.asarray(upper, float))
        exists = (lower != 0) | (upper != 0)
        numbers = np.full(exists.shape, ZERO)
        numbers[exists] = self._highs.getNumCol() + np.arange(exists.sum())
        self._highs.addVars(int(exists.sum()), lower[exists], upper[exists])
        self.charge(numbers, cost)
        return numbers

    def charge(self, variables: Variables, cost: ArrayLike) -> None:
        self._highs.changeColsCost(*_present(variables, cost))

    def bound(self, variables: Variables, lower: ArrayLike, upper: ArrayLike) -> None:
        self._highs.changeColsBounds(*_present(variables, lower, upper))

    def rows(self, where: ArrayLike, at_least: ArrayLike = -np.inf, at_most: ArrayLike = np.inf) -> Rows:
        """Bounded sums, to which terms are added before the next solve. A bound of NaN is no bound."""
        lower = np.broadcast_to(np.where(np.isnan(at_least), -np.inf, at_least), np.shape(where))
        upper = np.broadcast_to(np.where(np.isnan(at_most), np.inf, at_most), np.shape(where))
        kept = np.asarray(where, bool) & (np.isfinite(lower) | np.isfinite(upper))
        numbers = np.full(kept.shape, ZERO)
        numbers[kept] = self._row_count + np.arange(kept.sum())
        self._row_count += int(kept.sum())
        self._rows.append(numbers)
        self._new_bounds.append(np.stack([lower[kept], upper[kept]]))
        return numbers

    def rebound(self, rows: Rows, lower: ArrayLike, upper: ArrayLike) -> None:
        for cells in zip(*_present(rows, lower, upper)[1:], strict=True):
            self._highs.changeRowBounds(*cells)

    def add(self, rows: Rows, factor: ArrayLike, variables: Variables) -> None:
        """The three are broadcast, so a row may take many variables."""
        rows, variables, factors = np.broadcast_arrays(rows, variables, np.asarray(factor, float))
        kept = (rows != ZERO) & (variables != ZERO) & (factors != 0)
        self._new_entries.append((rows[kept], variables[kept], factors[kept]))

    def require(
        self, terms: Sequence[Term], at_least: ArrayLike = -np.inf, at_most: ArrayLike = np.inf, where: ArrayLike = True
    ) -> Rows:
        """Bounds the sum of the terms, element by element."""
        rows = self.rows(np.broadcast_to(where, terms[0][1].shape), at_least, at_most)
        for factor, variables in terms:
            self.add(rows, factor, variables)
        return rows

    def solve(self) -> bool:
        """False if there is no optimum."""
        if not self._run():
            return False
        self._duals = np.append(self._highs.getSolution().row_dual, 0.0)
        return True

    def solve_whole(self, whole: Variables, gap: float, start: Values | None = None) -> float | None:
        """With these variables integer, to within `gap` of the least cost. Returns a cost that nothing can beat."""
        count, columns = _present(whole)
        self._hand_over_rows()
        self._highs.changeColsIntegrality(count, columns, np.ones(count, np.uint8))
        self._highs.setOptionValue("mip_rel_gap", 0.0)
        self._highs.setOptionValue("mip_abs_gap", max(gap, NOISE))
        if start is not None:
            self._highs.setSolution(*_present(whole, start))
        least = self._highs.getInfo().mip_dual_bound if self._run(is_whole=True) else None
        self._highs.changeColsIntegrality(count, columns, np.zeros(count, np.uint8))
        return least

    def round_in_turns(self, whole: Variables) -> Values | None:
        """Fixes the fractions that are nearest to 0 or 1 and solves again, until none is left. None at a dead end."""
        while len(places := np.flatnonzero(is_fractional(self.values(whole)))):
            values = self.values(whole[places])
            is_up = values > ROUNDS_UP_FROM
            distance = np.where(is_up, (1 - values) / (1 - ROUNDS_UP_FROM), values / ROUNDS_UP_FROM)
            is_next = distance <= np.quantile(distance, ROUNDED_SHARE) + NOISE
            self.bound(whole[places[is_next]], is_up[is_next], is_up[is_next])
            if not self._run():
                self.bound(whole[places[is_next]], 1, 1)
                if not self._run():
                    return None
        return self.values(whole).round()

    def minimise(self, variables: Variables) -> bool:
        """Makes their sum least, and holds it there for later objectives. False if there is no optimum.

        The variables must not be able to go below 0.
        """
        if len(self._solution) == 1 or self.values(variables).sum() > SLACK:
            self.charge(variables, 1)
            if not self._run():
                return False
            self.charge(variables, 0)
            # The solution stays feasible when only the objective changes, which is where the primal method starts.
            self._highs.setOptionValue("simplex_strategy", highspy.simplex_constants.kSimplexStrategyPrimal)
        self.add(self.rows(True, at_most=self.values(variables).sum() + SLACK), 1, variables)
        return True

    def values(self, variables: Variables) -> Values:
        return self._solution[variables]

    def duals(self, rows: Rows) -> Values:
        """By how much the least cost rises with each row's bound."""
        return self._duals[rows]

    def conflicts(self) -> list[tuple[int, ...]]:
        """Of a program without a solution: where, in their arrays, the rows are that would have to give."""
        self._hand_over_rows()
        self._highs.feasibilityRelaxation(-1, -1, 1)
        program, sums = self._highs.getLp(), np.array(self._highs.getSolution().row_value)
        excess = np.append(np.maximum(program.row_lower_ - sums, sums - program.row_upper_), 0)
        return sorted({tuple(map(int, place)) for rows in self._rows for place in np.argwhere(excess[rows] > NOISE)})

    def _run(self, is_whole: bool = False) -> bool:
        self._hand_over_rows()
        if self._seconds_left <= 0:
            raise OutOfTimeError
        # The clock of a linear program runs on from solve to solve.
        self._highs.setOptionValue("time_limit", self._seconds_left + (0 if is_whole else self._highs.getRunTime()))
        started = time.monotonic()
        self._highs.run()
        self._seconds_left -= time.monotonic() - started
        if (status := self._highs.getModelStatus()) == highspy.HighsModelStatus.kTimeLimit:
            raise OutOfTimeError
        if status not in SOLVED:
            return False
        self._solution = np.append(self._highs.getSolution().col_value, 0.0)  # The last is that of ZERO.
        self.objective = self._highs.getInfo().objective_function_value
        return True

    def _hand_over_rows(self) -> None:
        if not self._new_bounds:
            return
        lower, upper = np.hstack(self._new_bounds)
        rows, columns, factors = map(np.concatenate, zip(*self._new_entries, strict=True))
        width = self._highs.getNumCol() + 1
        cells, places = np.unique((rows - self._highs.getNumRow()) * width + columns, return_inverse=True)
        starts = np.searchsorted(cells, np.arange(len(lower)) * width).astype(np.int32)
        sums = np.bincount(places, factors, len(cells))
        self._highs.addRows(len(lower), lower, upper, len(cells), starts, (cells % width).astype(np.int32), sums)
        self._new_bounds, self._new_entries = [], []
