"""The integrated forward market, and the two passes that differ from it in a few constraints (rulings C24 to C27)."""

import numpy as np

from tieout.optimise.bids import Bids, with_ranges
from tieout.optimise.fleet import Arrays
from tieout.optimise.linear_program import NOISE, ZERO, Rows, Values, Variables
from tieout.optimise.market_day import MarketDay
from tieout.optimise.market_pass import BREACH_PRICE, MarketPass
from tieout.optimise.network import Injection, Network

IFM, REFERENCE, ALONE = "IFM", "GHG reference pass", "Clearing alone"
# A better service may stand in for a lesser one, so each row takes the services before it too.
CASCADE = (("REG_UP",), ("REG_UP", "SPIN"), ("REG_UP", "SPIN", "NON_SPIN"), ("REG_DOWN",))
DEPLOYED = {"IRU": 1, "IRD": -1}
NUDGE = 5e-5  # MW.


class ForwardMarket(MarketPass):
    def __init__(self, day: MarketDay, name: str, is_elastic: bool) -> None:
        super().__init__(day, is_elastic)
        self.name = name
        self.fleet = self._fleet()
        self.bids = Bids(self.program, self.fleet, day.penalties)
        self.storage = self.bids.storage
        self._decisions.append((self.bids.units.on, self.bids.units.least, self.bids.units.most))
        cut_price = np.where(self.fleet["scheduled"] > 0, -day.settings["floor"], day.settings["cap"])
        self._repriced.append((self.bids.cuts, cut_price[:, None]))
        self.load = -self.fleet["bottom"] * self.fleet["is_load"]
        self.shares = day.shares(self.load)

        self._add_transfers()
        self.balance, self._short, self._long = self._balance(0, may_relax=name == IFM)
        self.program.add(self.balance[day.area_of], day.delivered, self.bids.energy)
        self._carry(self.balance, 1, self.carried["ENERGY"])
        self._next_megawatt = self.program.variables(0, day.takes_part)
        self.program.bound(self._next_megawatt, 0, 0)
        self.program.add(self.balance, -1, self._next_megawatt)

        self.reserve_rows: dict[str, Rows] = {}
        self._procured: dict[str, Variables] = {}
        self._surplus: dict[str, tuple[Variables, Values]] = {}
        base = Injection(day.node_of, 1, self.bids.energy)
        scenarios = {
            service: [base, *self._add_reserve(service)] for service in DEPLOYED if day.required[service].any()
        }
        self.network = Network(self.program, day, {"ENERGY": [base], **scenarios})
        self._add_ancillary_services()
        self._add_ghg()

    def cost(self) -> float:
        return float(self.awards()["area_cost"].sum())

    def awards(self) -> Arrays:
        values, awards = self.program.values, self.bids.awards()
        attributed = values(self._attributed)
        area_cost = self.day.by_area(awards["cost"] + (attributed * self.fleet["ghg_price"]).sum(axis=1))
        for variables, prices in self._surplus.values():
            area_cost += (values(variables) * prices).sum(axis=1)
        return {
            **awards,
            **{"attributed": attributed, "area_cost": area_cost, "area_value": self.day.by_area(awards["value"])},
            "carried": {service: values(variables) for service, variables in self.carried.items()},
            "procured": {service: values(variables) for service, variables in self._procured.items()},
            "transfer_cut": values(self._transfer_cut),
            "relaxed": values(self._short) - values(self._long),
        }

    def limit_attributions(self, reference: Values) -> None:
        """To the room above each resource's reference point."""
        room = np.maximum(0, self.fleet["top"] - reference)
        rows = self.program.require([(room, self._draws)], at_most=room, where=self._has_bid)
        self.program.add(rows[:, None], 1, self._attributed)

    def price(self) -> bool:
        """Where demand ends exactly on a step, any price between two bids would clear (C26).

        So each area's demand moves a little: up where it can, else down, and the step that it meets sets the price.
        """
        if not super().price():
            return False
        moved = np.zeros(self.balance.shape)
        for step in (NUDGE, -NUDGE):
            ends = (np.where(moved == 0, end, moved) for end in sorted((0, step)))
            self.program.bound(self._next_megawatt, *ends)
            self.program.charge(self._next_megawatt, -np.sign(step) * BREACH_PRICE)
            if not self.solve_within_network():
                return False
            values = self.program.values(self._next_megawatt)
            moved = np.where(np.abs(values) > 0.99 * NUDGE, values, 0)
        for megawatts in (moved, 0):
            self.program.bound(self._next_megawatt, megawatts, megawatts)
            if self.solve_within_network():
                return True
        return False

    def reserve_prices(self, service: str) -> Values:
        """Where an area neither holds nor trades any, the price is no bid's, but the most that it would pay."""
        day, values, prices = self.day, self.program.values, self.program.duals(self.reserve_rows[service])
        held = day.by_area(values(self.bids.reserves[service]))
        for side in (day.receiver, day.sender):
            np.add.at(held, side, values(self.carried[service]))
        return np.where(held > NOISE, prices, np.minimum(prices, day.settings["reserve_cap"]))

    def ancillary_prices(self) -> dict[str, Values]:
        duals = {services: self.program.duals(rows) for services, rows in self._ancillary_rows.items()}
        return {own[-1]: np.sum([duals[each] for each in CASCADE if own[-1] in each], axis=0) for own in CASCADE}

    def _fleet(self) -> Arrays:
        fleet = dict(self.day.fleet)
        for service in ("REG_UP", "SPIN", "NON_SPIN", "REG_DOWN", *DEPLOYED):
            if not any(
                self.day.required[each].any() for row in (*CASCADE, (service,)) if service in row for each in row
            ):
                fleet[f"{service}_mw"] = 0 * fleet[f"{service}_mw"]
        if self.name == REFERENCE:  # Capacity that is committed to a regulation area takes no part (17040).
            offered = with_ranges(fleet)
            kept = np.maximum(
                offered["top"] - fleet["ghg_contract"], np.maximum(0, offered["base"] * offered["must_run"])
            )
            kept = np.maximum(kept, offered["scheduled"] + sum(fleet[f"{each}_provided"] for each in CASCADE[2]))
            fleet["top"] = np.where(fleet["ghg_contract"] > 0, np.minimum(kept, offered["top"]), fleet["top"])
        return with_ranges(fleet)

    def _add_transfers(self) -> None:
        """Reserve down gives no counterflow (13080). It takes up the transfer that leaves the area that it serves."""
        day, program = self.day, self.program
        is_open = (day.transfer_limit > 0) & (self.name != ALONE)
        self.carried = {
            service: self._tied(np.where(is_open & (service == "ENERGY" or day.required[service].any()), np.inf, 0))
            for service in ("ENERGY", *DEPLOYED)
        }
        terms = [(1, each) for each in self.carried.values()]
        self.transfer_rows = program.require(terms, at_most=day.transfer_limit, where=is_open)
        self._transfer_cut = program.variables(0, day.transfer_self * is_open, day.transfer_penalty)
        self._repriced.append((self._transfer_cut, day.settings["cap"]))
        self.contract_rows = program.require(
            [(1, self.carried["ENERGY"]), (1, self._transfer_cut)], day.transfer_self, where=self._transfer_cut != ZERO
        )
        # What an area sends out, net, in the base scenario and with reserve up deployed (13100, C15).
        self.export_rows = {}
        for scenario, services in (("ENERGY", ("ENERGY", "IRU", "IRD")), ("IRU", ("ENERGY", "IRU"))):
            is_limited = np.full(day.export_limit.shape, scenario == "ENERGY" or day.required["IRD"].any())
            self.export_rows[scenario] = program.rows(is_limited, at_most=day.export_limit)
            for service in services:
                self._carry(self.export_rows[scenario], -1, self.carried[service])

    def _add_reserve(self, service: str) -> list[Injection]:
        """What the demand curve leaves unprocured is a surplus. Returns the injections when the rest is deployed."""
        day, program, required, sign = self.day, self.program, self.day.required[service], DEPLOYED[service]
        is_cleared = self.balance != ZERO
        procured = self._procured[service] = program.variables(0, np.where(required > 0, np.inf, 0))
        rows = self.reserve_rows[service] = program.require([(-1, procured)], 0, 0, where=is_cleared)
        program.add(rows[day.area_of], 1, self.bids.reserves[service])
        self._carry(rows, sign, self.carried[service])

        steps = np.hstack([day.curves[f"{service}_mw"], required[:, None]])
        prices = np.hstack([day.curves[f"{service}_price"], np.full(required[:, None].shape, np.inf)])
        prices = np.minimum(prices, day.settings["reserve_cap"])
        surplus = program.variables(0, steps * (required[:, None] > 0), prices)
        program.add(program.require([(1, procured)], required, required, where=required > 0)[:, None], 1, surplus)
        self._surplus[service] = surplus, prices
        return [
            Injection(day.node_of, sign, self.bids.reserves[service]),
            Injection(np.arange(len(day.nodes)), -sign * self.shares, procured[day.area_of_node]),
        ]

    def _add_ancillary_services(self) -> None:
        self._ancillary_rows = {}
        for services in CASCADE:
            required = sum(self.day.required[service] for service in services)
            rows = self._ancillary_rows[services] = self.program.rows(self.day.required[services[-1]] > 0, required)
            for service in services:
                self.program.add(rows[self.day.area_of], 1, self.bids.reserves[service])
            self._soften(rows, 1, f"{services[-1]} is short")

    def _add_ghg(self) -> None:
        """What a regulation area imports is attributed to resources outside it. In the reference pass, nothing is."""
        day, program, fleet, energy = self.day, self.program, self.fleet, self.bids.energy
        self._attributed = program.variables(0, fleet["ghg_mw"] * (self.name == IFM), fleet["ghg_price"])
        losses = day.ghg_loss[:, None] * (day.is_inside.T @ self.load)
        self.ghg_rows = program.rows(np.broadcast_to(day.is_cleared & (self.name != ALONE), losses.shape), losses)
        program.add(self.ghg_rows, day.is_inside[..., None], energy[:, None])
        program.add(self.ghg_rows, 1, self._attributed)
        areas = np.array([area for (area,) in day.areas])
        owners = [
            (name, ", ".join(areas[np.unique(day.area_of[day.is_inside[:, place]])]))
            for (name,), place in day.ghg_areas.items()
        ]
        self._soften(self.ghg_rows, 1, "a GHG regulation area needs more imports than GHG bids cover", owners)

        # Attributions stay within the output of an hour that has any.
        self._has_bid = (self._attributed != ZERO).any(axis=1)
        self._draws = program.variables(0, self._has_bid & (fleet["bottom"] < 0))
        self._decisions.append((self._draws, 0, 1))
        rows = program.require([(-1, energy), (fleet["bottom"], self._draws)], at_most=0, where=self._has_bid)
        program.add(rows[:, None], 1, self._attributed)
