"""A linear program written in arrays, and solved by HiGHS one objective after another."""

from collections.abc import Sequence

import highspy
import numpy as np
from numpy.typing import ArrayLike, NDArray

# An array of variables holds their column numbers. ZERO stands where there is only the constant 0.
Variables = NDArray[np.int64]
Term = tuple[ArrayLike, Variables]
ZERO = -1
# What an objective may give back for the sake of the next one. HiGHS itself is feasible to 1e-7.
SLACK = 1e-7


class LinearProgram:
    def __init__(self) -> None:
        self._highs = highspy.Highs()  # type: ignore[no-untyped-call]
        self._highs.setOptionValue("output_flag", False)
        self._solution = np.zeros(1)

    def variables(self, lower: ArrayLike, upper: ArrayLike) -> Variables:
        lower, upper = np.broadcast_arrays(np.asarray(lower, float), np.asarray(upper, float))
        exists = (lower != 0) | (upper != 0)
        numbers = np.full(exists.shape, ZERO)
        numbers[exists] = self._highs.getNumCol() + np.arange(exists.sum())
        self._highs.addVars(int(exists.sum()), lower[exists], upper[exists])
        return numbers

    def require(
        self, terms: Sequence[Term], at_least: ArrayLike = -np.inf, at_most: ArrayLike = np.inf, where: ArrayLike = True
    ) -> None:
        """Bounds the sum of the terms, element by element. A bound of NaN is no bound."""
        shape = terms[0][1].shape
        lower = np.broadcast_to(np.where(np.isnan(at_least), -np.inf, at_least), shape)
        upper = np.broadcast_to(np.where(np.isnan(at_most), np.inf, at_most), shape)
        kept = np.broadcast_to(where, shape) & (np.isfinite(lower) | np.isfinite(upper))
        columns = np.stack([variables[kept] for _, variables in terms], axis=1)
        factors = np.stack([np.broadcast_to(factor, shape)[kept] for factor, _ in terms], axis=1).astype(float)
        is_entry = (columns != ZERO) & (factors != 0)
        starts = np.cumsum(is_entry.sum(axis=1)) - is_entry.sum(axis=1)
        self._highs.addRows(
            len(starts),
            lower[kept],
            upper[kept],
            int(is_entry.sum()),
            starts.astype(np.int32),
            columns[is_entry].astype(np.int32),
            factors[is_entry],
        )

    def minimise(self, variables: Variables) -> bool:
        """Makes their sum least, and holds it there for later objectives. False if there is no optimum.

        The variables must not be able to go below 0.
        """
        columns = variables[variables != ZERO].astype(np.int32)
        if len(self._solution) == 1 or self._solution[columns].sum() > SLACK:
            self._highs.changeColsCost(len(columns), columns, np.ones(len(columns)))
            self._highs.run()
            if self._highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
                return False
            self._solution = np.append(self._highs.getSolution().col_value, 0.0)  # The last is that of ZERO.
            self._highs.changeColsCost(len(columns), columns, np.zeros(len(columns)))
            # The solution stays feasible when only the objective changes, which is where the primal method starts.
            self._highs.setOptionValue("simplex_strategy", highspy.simplex_constants.kSimplexStrategyPrimal)
        least = self._solution[columns].sum()
        self._highs.addRow(-np.inf, least + SLACK, len(columns), columns, np.ones(len(columns)))
        return True

    def values(self, variables: Variables) -> NDArray[np.float64]:
        return self._solution[variables]
