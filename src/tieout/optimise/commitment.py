"""Which units are on: starts, stops, their costs and minimum times (ruling C23)."""

import numpy as np
from numpy.typing import ArrayLike

from tieout.optimise.fleet import Arrays
from tieout.optimise.linear_program import LinearProgram, Term, Values


class Commitment:
    def __init__(self, program: LinearProgram, fleet: Arrays, already_on: ArrayLike = False) -> None:
        self.program, self.fleet = program, fleet
        is_unit, must_run, can_run = ~np.isnan(fleet["minimum_load"]), fleet["must_run"], fleet["can_run"]
        # Without a word of the day before, a unit that commits itself in the first hour is taken to be running.
        status = fleet["initial_status"]
        was_running = np.where(np.isnan(fleet["initial_output"]), must_run[:, :1], fleet["initial_output"] > 0)
        self.was_on = is_unit & np.where(np.nan_to_num(status) == 0, was_running, status > 0)

        elapsed = np.abs(np.where(status == 0, np.nan, status)) + np.arange(must_run.shape[1])
        stays_on = self.was_on & (elapsed < fleet["minimum_up"]) & np.logical_and.accumulate(can_run, axis=1)
        stays_off = ~self.was_on & (elapsed < fleet["minimum_down"]) & ~np.logical_or.accumulate(must_run, axis=1)
        self.least, self.most = must_run | stays_on | np.asarray(already_on, bool), can_run & ~stays_off
        self.on = program.variables(self.least, self.most, np.nan_to_num(fleet["minimum_load_cost"]))
        self.start = program.variables(0, self.most, np.nan_to_num(fleet["start_up_cost"]))
        self.stop = program.variables(0, is_unit & ~must_run)

        before = np.hstack([program.variables(self.was_on, self.was_on), self.on[:, :-1]])
        program.require([(1, self.on), (-1, before), (-1, self.start), (1, self.stop)], 0, 0, where=is_unit)
        # An hour without a bid ends a run, and a self-schedule a rest, whatever their lengths.
        for sign, changes, time, most, breaks in (
            (-1, self.start, "minimum_up", 0, ~can_run),
            (1, self.stop, "minimum_down", 1, must_run),
        ):
            rows = program.require([(sign, self.on), (1, changes)], at_most=most, where=is_unit & ~breaks)
            is_unbroken = ~breaks
            for back in range(1, min(int(np.nan_to_num(fleet[time]).max()), rows.shape[1])):
                is_unbroken = is_unbroken[:, 1:] & ~breaks[:, :-back]
                program.add(rows[:, back:], is_unbroken & (back < fleet[time]), changes[:, :-back])

    @property
    def jumps(self) -> list[Term]:
        """A unit reaches its minimum load, and leaves it, without ramping."""
        floor = np.nan_to_num(self.fleet["minimum_load"])
        return [(floor, self.start), (floor, self.stop)]

    def result(self) -> tuple[Values, Values]:
        """1 where a unit is on, and 1 where it starts."""
        on = self.program.values(self.on).round()
        return on, np.maximum(0, np.diff(on, prepend=self.was_on))
