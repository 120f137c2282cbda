"""What the passes of the market share: commit the units, schedule with penalties, then price without them."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from tieout.optimise.fleet import Storage
from tieout.optimise.linear_program import NOISE, ZERO, LinearProgram, Rows, Values, Variables, is_fractional
from tieout.optimise.market_day import MarketDay
from tieout.optimise.network import Network

# In $/MWh. Breaking a constraint costs more than cutting any self-schedule, and a tie less than any bid's last digit.
BREACH_PRICE, TIE_PRICE = 100_000, 1e-5
# In MW: how far a cut may grow when prices are set, so that it can set them.
ROOM = 1e-3
# With no more decisions than this, the best commitment is found whatever the gap allows.
FEW_DECISIONS = 100


class Breach(NamedTuple):
    what: str
    # For each row of `variables`, its name and its area.
    owners: Sequence[tuple[str, str]]
    variables: Variables


class MarketPass:
    """Where `is_elastic`, any constraint of the system may be broken at a penalty. That shows where it has to be."""

    name: str
    network: Network
    storage: Storage

    def __init__(self, day: MarketDay, is_elastic: bool) -> None:
        self.day, self.is_elastic, self.program = day, is_elastic, LinearProgram(day.settings["seconds"])
        self.gap = 0.0
        self._decisions: list[tuple[Variables, ArrayLike, ArrayLike]] = []
        self._repriced: list[tuple[Variables, ArrayLike]] = []
        self._ties: list[tuple[Variables, ArrayLike]] = []
        self._breaches: list[Breach] = []

    def cost(self) -> float:
        """The dollars of which the gap is a share."""
        raise NotImplementedError

    def solve(self) -> bool:
        """Leaves the program solved, with its decisions fixed. False if nothing meets the constraints."""
        while self.solve_within_network():
            if not self._forbid_burning():
                if not self._decide():
                    return False
                if not self._forbid_burning():
                    return True
                for decision in self._decisions:
                    self.program.bound(*decision)
        return False

    def price(self) -> bool:
        """Solves again for the duals. What had to be cut or relaxed now sets a price at the bid floor or cap."""
        for variables, price in self._repriced:
            amount = self.program.values(variables)
            self.program.bound(variables, 0, np.where(amount > NOISE, amount + ROOM, 0))
            self.program.charge(variables, price)
        for variables, price in self._ties:
            self.program.charge(variables, price)
        self.network.loosen()
        return self.solve_within_network()

    def breaches(self) -> Iterator[tuple[str, str, str, int, float]]:
        """What is broken, its name, its area, the hour and the MW."""
        for what, owners, variables in self._breaches:
            amounts = self.program.values(variables)
            for place, hour in np.argwhere(amounts > NOISE):
                yield what, *owners[place], int(hour) + 1, amounts[place, hour]

    def _forbid_burning(self) -> bool:
        if (charges := self.storage.forbid_burning()) is not None:
            self._decisions.append((charges, 0, 1))
        return charges is not None

    def _decide(self) -> bool:
        """From the solved linear program to whole decisions that are within the gap."""
        whole, least, most = (np.concatenate(each) for each in zip(*map(_flat, self._decisions), strict=True))
        if not (least < most).any():
            return True
        scale, floor, relaxed = max(1, abs(self.cost())), self.program.objective, self._relaxed()
        allowed = self.day.settings["gap"] * scale * ((least < most).sum() > FEW_DECISIONS)
        # Most of the linear program's decisions are whole already. Choosing only the others is often good enough.
        restricted = [np.where(np.isnan(relaxed), end, relaxed) for end in (least, most)]

        def is_enough(decisions: Values, is_final: bool = False) -> bool:
            self.program.bound(whole, decisions, decisions)
            if not self.solve_within_network():
                return False
            self.gap = max(0, self.program.objective - floor) / scale
            return is_final or self.program.objective - floor <= allowed + NOISE

        self.program.bound(whole, *restricted)
        if (best := self.program.round_in_turns(whole) if allowed else None) is not None and is_enough(best):
            return True
        self.program.bound(whole, *restricted)
        is_restricted = True
        while True:
            bound = self.program.solve_whole(whole, allowed / 2 if is_restricted else allowed, best)
            if bound is None and not is_restricted:
                return False
            if bound is not None:
                floor, best = floor if is_restricted else max(floor, bound), self.program.values(whole).round()
                is_final = not self.network.add_broken(self._soften_flows) and not is_restricted
                if is_enough(best, is_final):
                    return True
                if is_final:
                    return False
            self.program.bound(whole, least, most)
            is_restricted = False

    def _relaxed(self) -> Values:
        """The decisions of the last solution, with NaN for each resource that has a fractional one."""
        parts = []
        for variables, _, _ in self._decisions:
            values = self.program.values(variables)
            is_open = is_fractional(values).any(axis=1, keepdims=True)
            parts.append(np.where(is_open, np.nan, values.round())[variables != ZERO])
        return np.concatenate(parts)

    def solve_within_network(self) -> bool:
        while self.program.solve():
            if not self.network.add_broken(self._soften_flows):
                return True
        return False

    def _tied(self, upper: ArrayLike, price: ArrayLike = 0) -> Variables:
        """Variables that stay 0 unless that costs something, such as a transfer between equal prices."""
        variables = self.program.variables(0, upper, np.asarray(price) + TIE_PRICE)
        self._ties.append((variables, price))
        return variables

    def _soften(
        self, rows: Rows, sign: int, what: str, owners: Sequence[tuple[str, str]] = (), price: float = BREACH_PRICE
    ) -> None:
        if self.is_elastic:
            variables = self.program.variables(0, np.where(rows == ZERO, 0, np.inf), price)
            self.program.add(rows, sign, variables)
            self._breaches.append(Breach(what, owners or [("", area) for (area,) in self.day.areas], variables))

    def _soften_flows(self, rows: Rows) -> None:
        """A little cheaper than a shortage, so that supply behind a constraint is blamed on the constraint."""
        for sign in (1, -1):
            self._soften(
                rows, sign, "a network constraint is over its limit", list(self.day.constraints), 0.9 * BREACH_PRICE
            )

    def _balance(self, needed: ArrayLike, may_relax: bool = True) -> tuple[Rows, Variables, Variables]:
        """A row for each area and hour, with what it may be short and long by where the user allows that (13095)."""
        day = self.day
        rows = self.program.rows(day.takes_part, needed, needed)
        may_relax = may_relax and "relaxation" in day.settings
        relaxations = []
        for sign, what, price in (
            (1, "short", day.settings.get("relaxation", 0)),
            (-1, "in surplus", -day.settings["floor"]),
        ):
            variables = self.program.variables(0, np.where((rows != ZERO) & may_relax, np.inf, 0), BREACH_PRICE / 2)
            self.program.add(rows, sign, variables)
            self._repriced.append((variables, price))
            self._soften(rows, sign, f"supply is {what}")
            relaxations.append(variables)
        return rows, relaxations[0], relaxations[1]

    def _carry(self, rows: Rows, sign: int, transfers: Variables) -> None:
        """Adds transfers to the rows of the areas that receive them, and takes them from those that send them."""
        self.program.add(rows[self.day.receiver], sign, transfers)
        self.program.add(rows[self.day.sender], -sign, transfers)


def _flat(decision: tuple[Variables, ArrayLike, ArrayLike]) -> list[Any]:
    variables = decision[0]
    return [np.broadcast_to(each, variables.shape)[variables != ZERO] for each in decision]
