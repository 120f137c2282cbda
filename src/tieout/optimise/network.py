"""Limits on flows. Few of them bind, so each enters the program only once a solution comes near it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from tieout.optimise.linear_program import NOISE, ZERO, LinearProgram, Rows, Values, Variables
from tieout.optimise.market_day import MarketDay

# Limits that are this full enter with the broken ones, since the next solution is likely to break them.
NEARLY = 0.9


class Injection(NamedTuple):
    nodes: NDArray[np.int64]
    factor: ArrayLike
    variables: Variables


class Network:
    def __init__(self, program: LinearProgram, day: MarketDay, scenarios: Mapping[str, Sequence[Injection]]) -> None:
        self.program, self.day, self.scenarios = program, day, scenarios
        self.rows = {name: np.full(day.forward_limit.shape, ZERO) for name in scenarios}
        self._room = dict.fromkeys(scenarios, 0.0)

    def add_broken(self, on_added: Callable[[Rows], None]) -> bool:
        """Whether the last solution breaks any limit that is not in the program yet. They now are."""
        day = self.day
        flows = {name: self._flows(name) for name in self.scenarios if day.constraints}

        def beyond(share: float) -> dict[str, NDArray[np.bool_]]:
            most, least = share * day.forward_limit + NOISE, -share * day.reverse_limit - NOISE
            return {name: ((flow > most) | (flow < least)) & (self.rows[name] == ZERO) for name, flow in flows.items()}

        if not any(each.any() for each in beyond(1).values()):
            return False
        for name, is_new in beyond(NEARLY).items():
            room = self._room[name]
            rows = self.program.rows(is_new, -day.reverse_limit - room, day.forward_limit + room)
            self._add_flows(rows, self.scenarios[name])
            on_added(rows)
            self.rows[name] = np.maximum(self.rows[name], rows)
        return True

    def loosen(self) -> None:
        """Where a flow only just fits, any shadow price in a range would do. With a little more room it is the least.

        The first scenario gets less room than the others, so that congestion which they share is put down to it.
        """
        for place, (name, rows) in enumerate(self.rows.items()):
            room = self._room[name] = NOISE * (2 + 2 * min(place, 1))
            self.program.rebound(rows, -self.day.reverse_limit - room, self.day.forward_limit + room)

    def shadow_prices(self) -> Iterator[tuple[str, Values, Values]]:
        """For each scenario, the prices and the limits that they belong to. Both are negative against the flow."""
        for name, rows in self.rows.items():
            prices = -self.program.duals(rows)
            yield name, prices, np.where(prices < 0, -self.day.reverse_limit, self.day.forward_limit)

    def _flows(self, scenario: str) -> Values:
        injected = np.zeros((len(self.day.nodes), len(self.day.is_cleared)))
        for nodes, factor, variables in self.scenarios[scenario]:
            np.add.at(injected, nodes, np.asarray(factor) * self.program.values(variables))
        return np.stack([self.day.shift_factors(hour) @ each for hour, each in enumerate(injected.T)], axis=1)

    def _add_flows(self, rows: Rows, injections: Sequence[Injection]) -> None:
        for hour in np.flatnonzero((rows != ZERO).any(axis=0)).tolist():
            is_new = rows[:, hour] != ZERO
            shift_factors = self.day.shift_factors(hour)[is_new]
            for nodes, factor, variables in injections:
                factors = shift_factors[:, nodes] * np.broadcast_to(factor, variables.shape)[:, hour]
                self.program.add(rows[is_new, hour, None], factors, variables[:, hour])
