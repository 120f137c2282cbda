"""Each resource's bids and self-schedules as variables, within the resource's own limits (rulings C20 to C23)."""

from collections.abc import Mapping

import numpy as np

from tieout.optimise.commitment import Commitment
from tieout.optimise.fleet import DOWNWARD_RESERVES, RESERVES, UPWARD_RESERVES, Arrays, limit_fleet
from tieout.optimise.linear_program import ZERO, LinearProgram, Term, Values, Variables


def with_ranges(fleet: Arrays) -> Arrays:
    """Adds what follows from the bids: where their steps start, how far they reach, and who must and can run."""
    scheduled, is_unit = fleet["self_mw"].sum(axis=1), ~np.isnan(fleet["minimum_load"])
    steps = np.where(fleet["bid_mw"] * scheduled[:, None] < 0, 0, fleet["bid_mw"])  # A self-schedule binds (C6).
    provides = sum(fleet[f"{service}_provided"] for service in RESERVES) > 0
    must_run = is_unit & fleet["is_offered"] & ((scheduled > 0) | provides)
    can_run = must_run | is_unit & fleet["is_offered"] & ~(fleet["top"] < fleet["minimum_load"])
    floor = np.where(can_run, np.fmin(fleet["minimum_load"], fleet["top"]), 0)
    base = np.where(is_unit, np.maximum(scheduled, floor), scheduled)
    top = np.where(np.isnan(fleet["top"]), base + np.maximum(0, steps).sum(axis=1), fleet["top"]) * (can_run | ~is_unit)
    bottom = np.fmax(fleet["bottom"], np.minimum(0, base) + np.minimum(0, steps).sum(axis=1))
    return {
        **fleet,
        **{"bid_mw": steps, "scheduled": scheduled, "must_run": must_run, "can_run": can_run},
        **{"floor": floor, "base": base, "top": top, "bottom": bottom},
        "ENERGY": np.stack([bottom, np.maximum(0, top)], axis=-1),
    }


def fit_in_range(
    program: LinearProgram, fleet: Arrays, schedules: Mapping[str, Variables], units: Commitment, *further: Term
) -> None:
    """Energy and reserves lie between the ends of the range. A unit that is off has none."""
    is_unit, energy = ~np.isnan(fleet["minimum_load"]), schedules["ENERGY"]
    for sign, services, end in (
        (1, UPWARD_RESERVES, fleet["top"]),
        (-1, DOWNWARD_RESERVES, np.where(is_unit, fleet["floor"], fleet["bottom"])),
    ):
        holds_reserve = np.any([schedules[service] != ZERO for service in services], axis=0)
        terms = [(sign, energy), (-sign * end, units.on), *((1, schedules[service]) for service in services)]
        rows = program.require(
            terms, at_most=sign * end * ~is_unit, where=fleet["is_offered"] & (holds_reserve | is_unit)
        )
        for factor, variables in further if sign > 0 else ():
            program.add(rows[:, None], factor, variables)


class Bids:
    def __init__(self, program: LinearProgram, fleet: Arrays, penalties: Values) -> None:
        self.program, self.fleet, self.units = program, fleet, Commitment(program, fleet)
        steps, is_unit = fleet["bid_mw"], ~np.isnan(fleet["minimum_load"])
        self.steps = program.variables(np.minimum(0, steps), np.maximum(0, steps), fleet["bid_price"])
        self.cuts = program.variables(0, np.abs(fleet["self_mw"]) * ~fleet["is_load"][:, None], penalties)
        self.energy = program.variables(fleet["ENERGY"][..., 0], fleet["ENERGY"][..., 1])
        self.reserves = {
            service: program.variables(
                fleet[f"{service}_provided"],
                fleet[f"{service}_provided"] + fleet[f"{service}_mw"] * fleet["is_offered"],
                fleet[f"{service}_price"],
            )
            for service in RESERVES
        }

        # Energy is the self-schedule or minimum load, less any cut, plus the steps that clear.
        self._is_chosen, direction = is_unit & ~fleet["must_run"], np.sign(fleet["scheduled"])[:, None]
        given = fleet["base"] * ~self._is_chosen
        terms = [(1, self.energy), (-fleet["floor"] * self._is_chosen, self.units.on)]
        rows = program.require(terms, given, given, where=fleet["is_offered"])
        program.add(rows[:, None], -1, self.steps)
        program.add(rows[:, None], direction, self.cuts)
        is_gated = (steps > 0) & self._is_chosen[:, None]
        program.require([(1, self.steps), (-steps, self.units.on[:, None])], at_most=0, where=is_gated)
        # Imbalance reserve down comes out of what is bid, never out of a self-schedule.
        is_backed = (fleet["scheduled"] > 0) & (self.reserves["IRD"] != ZERO)
        program.add(program.require([(1, self.reserves["IRD"])], at_most=0, where=is_backed)[:, None], -1, self.steps)

        schedules = {"ENERGY": self.energy, **self.reserves}
        fit_in_range(program, fleet, schedules, self.units, (np.minimum(0, direction), self.cuts))
        self.storage = limit_fleet(program, fleet, schedules, self.units.jumps)

    def awards(self) -> Arrays:
        """`cost` is that of supply and reserves at their bids, and `value` that of the demand bids that clear."""
        fleet, values = self.fleet, self.program.values
        steps, cut, (on, start) = values(self.steps), values(self.cuts).sum(axis=1), self.units.result()
        reserves = {service: values(self.reserves[service]) - fleet[f"{service}_provided"] for service in RESERVES}
        start_up_cost = start * np.nan_to_num(fleet["start_up_cost"])
        minimum_load_cost = on * np.nan_to_num(fleet["minimum_load_cost"])
        bid_cost = (np.maximum(0, steps) * fleet["bid_price"]).sum(axis=1)
        reserve_cost = sum(reserves[service] * fleet[f"{service}_price"] for service in RESERVES)
        return {
            **reserves,
            **{"energy": values(self.energy), "steps": steps, "cut": cut, "on": on, "start": start},
            **{"start_up_cost": start_up_cost, "minimum_load_cost": minimum_load_cost},
            "self_scheduled": fleet["base"] * ~self._is_chosen - np.sign(fleet["scheduled"]) * cut,
            "minimum_load": fleet["floor"] * self._is_chosen * on,
            "cost": bid_cost + start_up_cost + minimum_load_cost + reserve_cost,
            "value": (np.maximum(0, -steps) * fleet["bid_price"]).sum(axis=1),
        }
