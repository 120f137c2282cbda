"""Ramps, storage and daily energy, which the sufficiency evaluation and the market share.

A fleet's arrays have a row for each resource. `ENERGY` holds the two ends of its range in each hour.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from tieout.optimise.linear_program import NOISE, LinearProgram, Term, Values, Variables

Arrays = dict[str, Any]
UPWARD_RESERVES = ("REG_UP", "SPIN", "NON_SPIN", "IRU")
DOWNWARD_RESERVES = ("REG_DOWN", "IRD")
RESERVES = (*UPWARD_RESERVES, *DOWNWARD_RESERVES)


@dataclass
class Storage:
    program: LinearProgram
    out: Variables
    into: Variables
    most_out: Values
    most_in: Values
    may_burn: Any

    def forbid_burning(self) -> Variables | None:
        """Charging and discharging in one hour burns energy in losses, which a net schedule could not deliver.

        Where the last solution does that, gives the resource a decision for each hour: 1 to charge, 0 to discharge.
        """
        program = self.program
        burns = self.may_burn & (np.minimum(program.values(self.out), program.values(self.into)) > NOISE)
        if not (decides := self.may_burn & burns.any(axis=1, keepdims=True)).any():
            return None
        self.may_burn, charges = self.may_burn & ~decides, program.variables(0, decides)
        program.require([(1, self.into), (-self.most_in, charges)], at_most=0, where=decides)
        program.require([(1, self.out), (self.most_out, charges)], at_most=self.most_out, where=decides)
        return charges


def daily_limits(tables: Mapping[str, Any], resources: Sequence[str | None]) -> Arrays:
    """A column for each table of values by resource. A limit that is not loaded is NaN."""
    loaded = {name: dict(table.select("resource, value::double").fetchall()) for name, table in tables.items()}
    return {
        name: np.array([each.get(resource) for resource in resources], float)[:, None] for name, each in loaded.items()
    }


def limit_fleet(
    program: LinearProgram, fleet: Arrays, schedules: Mapping[str, Variables], jumps: Sequence[Term] = ()
) -> Storage:
    """`jumps` are the MW by which a start, and then a stop, may exceed the ramp."""
    _limit_ramping(program, fleet, schedules, jumps)
    storage = _limit_storage(program, fleet, schedules)
    produced = np.where(np.isnan(fleet["most_charge"]), schedules["ENERGY"], storage.out)
    program.require([(1, each) for each in produced.T], fleet["least_energy"][:, 0], fleet["most_energy"][:, 0])
    return storage


def _limit_ramping(
    program: LinearProgram, fleet: Arrays, schedules: Mapping[str, Variables], jumps: Sequence[Term]
) -> None:
    """The move from the hour before, with imbalance reserve deployed, takes at most 60 minutes of ramping."""
    energy, is_offered = schedules["ENERGY"], fleet["is_offered"]
    initial = np.nan_to_num(fleet["initial_output"])
    before = np.hstack([program.variables(initial, initial), energy[:, :-1]])
    # An hour without a bid is a start or a stop, which is not ramping.
    is_moving = is_offered & np.hstack([~np.isnan(fleet["initial_output"]), is_offered[:, :-1]])
    span = fleet["ENERGY"][..., 1].max(axis=1, keepdims=True) - fleet["ENERGY"][..., 0].min(axis=1, keepdims=True)
    for way, (sign, rate, reserve) in enumerate(((1, "ramp_up", "IRU"), (-1, "ramp_down", "IRD"))):
        can_bind = (60 * fleet[rate] < span) | ~np.isnan(fleet["initial_output"])
        terms = [(sign * is_moving, energy), (-sign * is_moving, before), (1, schedules[reserve])]
        rows = program.require(terms, at_most=60 * fleet[rate], where=can_bind)
        if jumps:
            program.add(rows, -np.asarray(jumps[way][0]) * is_moving, jumps[way][1])


def _limit_storage(program: LinearProgram, fleet: Arrays, schedules: Mapping[str, Variables]) -> Storage:
    """Keeps the state of charge in bounds, also if an hour's reserves are deployed."""
    is_storage = ~np.isnan(fleet["most_charge"]) & np.ones_like(fleet["is_offered"])
    most_out, most_in = (np.maximum(0, sign * fleet["ENERGY"][..., end]) for sign, end in ((1, 1), (-1, 0)))
    out, into = program.variables(0, is_storage * most_out), program.variables(0, is_storage * most_in)
    program.require([(1, schedules["ENERGY"]), (-1, out), (1, into)], 0, 0, where=is_storage)
    # Charging and discharging share the hour. Otherwise their losses could burn any surplus.
    both_ways = is_storage & (most_out > 0) & (most_in > 0)
    shares = [(1 / np.where(both_ways, most_out, 1), out), (1 / np.where(both_ways, most_in, 1), into)]
    program.require(shares, at_most=1, where=both_ways)

    lowest, highest, initial = (np.nan_to_num(fleet[f"{name}_charge"]) for name in ("least", "most", "initial"))
    efficiency = np.nan_to_num(fleet["efficiency"], nan=1)
    charge = program.variables(is_storage * lowest, is_storage * highest)
    before = np.hstack([program.variables(initial, initial), charge[:, :-1]])
    program.require([(1, charge), (-1, before), (1, out), (-efficiency, into)], 0, 0, where=is_storage)
    program.require([(1, charge), *((-1, schedules[each]) for each in UPWARD_RESERVES)], lowest, where=is_storage)
    refill = [(1, charge), *((efficiency, schedules[each]) for each in DOWNWARD_RESERVES)]
    program.require(refill, at_most=highest, where=is_storage)
    return Storage(program, out, into, most_out, most_in, (efficiency < 1) & both_ways)
