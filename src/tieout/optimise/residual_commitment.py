"""Residual unit commitment: capacity for the gap between physical schedules and the forecast (ruling C28)."""

import numpy as np

from tieout.optimise.bids import fit_in_range, with_ranges
from tieout.optimise.commitment import Commitment
from tieout.optimise.fleet import RESERVES, Arrays, limit_fleet
from tieout.optimise.market_day import MarketDay
from tieout.optimise.market_pass import MarketPass
from tieout.optimise.network import Injection, Network


class ResidualCommitment(MarketPass):
    name = "RUC"

    def __init__(self, day: MarketDay, ifm: Arrays, is_elastic: bool) -> None:
        super().__init__(day, is_elastic)
        self.ifm, program, fleet = ifm, self.program, with_ranges(day.fleet)
        is_physical = ~fleet["is_load"] & ~fleet["is_virtual"]
        self.is_bidding = ((fleet["RCU_mw"] > 0) | (fleet["RCD_mw"] > 0)) & fleet["is_offered"] & is_physical
        # The others keep their schedules, which are within their limits already.
        may_move = self.is_bidding.any(axis=1, keepdims=True)
        fleet |= {name: np.where(may_move, fleet[name], np.nan) for name in day.limits}
        fleet |= {name: fleet[name] & may_move for name in ("is_offered", "must_run", "can_run")}
        self.fleet, self.units = fleet, Commitment(program, fleet, already_on=(ifm["on"] > 0) & may_move)
        self._decisions.append((self.units.on, self.units.least, self.units.most))

        scheduled = ifm["energy"] * is_physical
        above_self_schedule = np.maximum(
            0, scheduled - np.where(fleet["scheduled"] > 0, fleet["base"], -np.inf) - ifm["IRD"]
        )
        offered = {"RCU": fleet["RCU_mw"], "RCD": np.minimum(fleet["RCD_mw"], above_self_schedule)}
        self.capacity = {each: self._tied(offered[each] * self.is_bidding, fleet[f"{each}_price"]) for each in offered}
        lowest, highest = (np.where(self.is_bidding, fleet["ENERGY"][..., end], scheduled) for end in (0, 1))
        energy = program.variables(lowest, highest)
        terms = [(1, energy), (-1, self.capacity["RCU"]), (1, self.capacity["RCD"])]
        program.require(terms, scheduled, scheduled, where=self.is_bidding)
        held = {service: (ifm[service] + fleet[f"{service}_provided"]) * may_move for service in RESERVES}
        schedules = {"ENERGY": energy, **{service: program.variables(each, each) for service, each in held.items()}}
        fit_in_range(program, fleet, schedules, self.units)
        self.storage = limit_fleet(program, fleet, schedules, self.units.jumps)

        forecast = day.required["ENERGY"]
        self.balance, self._short, self._long = self._balance(forecast)
        program.add(self.balance[day.area_of], 1, energy)
        self._add_transfers()
        demand = program.variables(forecast, forecast)[day.area_of_node]
        shares = day.shares(np.maximum(0, -ifm["energy"]) * fleet["is_load"])
        injections = [Injection(day.node_of, 1, energy), Injection(np.arange(len(day.nodes)), -shares, demand)]
        self.network = Network(program, day, {"RUC": injections})

    def cost(self) -> float:
        """With the IFM's, since its own may be next to nothing."""
        return float(self.ifm["area_cost"].sum())

    def awards(self) -> Arrays:
        values, ifm, (on, start) = self.program.values, self.ifm, self.units.result()
        added = on * (1 - ifm["on"])
        # Starting a unit earlier than the IFM does is no further start.
        further = start.sum(axis=1, keepdims=True) - ifm["start"].sum(axis=1, keepdims=True)
        starts = start * added * (np.cumsum(start * added, axis=1) <= further)
        costs = [added * self.fleet["minimum_load_cost"], starts * self.fleet["start_up_cost"]]
        return {
            **{service: values(variables) for service, variables in self.capacity.items()},
            **{"added": added, "commitment_cost": np.nansum(costs, axis=0), "is_bidding": self.is_bidding},
            "carried": values(self._more) - values(self._less),
            "relaxed": values(self._short) - values(self._long),
        }

    def _add_transfers(self) -> None:
        """A transfer may carry more, in the room that the IFM left, or less of the energy that it scheduled."""
        day, program, used = self.day, self.program, self.ifm["carried"]
        fixed = {service: program.variables(each, each) for service, each in used.items()}
        self._more = self._tied(np.where(day.transfer_limit > 0, np.inf, 0))
        self._less = self._tied(np.maximum(0, used["ENERGY"] - day.transfer_self))
        change = [(1, self._more), (-1, self._less)]
        for sign, transfers in ((1, fixed["ENERGY"]), *change):
            self._carry(self.balance, sign, transfers)
        terms = [*change, *((1, each) for each in fixed.values())]
        self.transfer_rows = program.require(terms, at_most=day.transfer_limit, where=day.transfer_limit > 0)
        self.export_rows = {"RUC": program.rows(np.ones(day.export_limit.shape, bool), at_most=day.export_limit)}
        for sign, transfers in terms:
            self._carry(self.export_rows["RUC"], -sign, transfers)
