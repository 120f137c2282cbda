"""What a generated day's inputs imply for the real-time offsets, by hour. RTD energy is what the meter leaves."""

from fractions import Fraction

from markets import summed
from real_time_rows import FMM, INTERVALS, METER

HOUR, TIME = "trading_hour", ("trading_hour", "trading_interval")
MARKETS = ("15MFMM", "5MRTD")
METERS = {*METER.values(), "BAResEntitySettlementIntervalOMARChannel1LoadQuantity"}
SCHEDULES = ["DAGenSchedule", "DAPumpingEnergy", "DAImportSchedule", "DAExportSchedule", "BAResBaseScheduleEnergy"]
TRANSFERS = {
    "15MFMM": ["BABAAFMMEnergyTSRDeviation{}Quantity"],
    "5MRTD": ["BABAARTDEnergyTSRSchedule{}Quantity", "BABAARTDEnergyTSRDeviation{}Quantity"],
}


def scaled(quantities, factor):
    return [(key, value * factor) for key, value in quantities.items()]


class RealTime:
    def __init__(self, inputs):
        self.inputs = inputs
        self.meters = summed(pair for name in METERS for pair in self.by_resource(name).items())
        instructed = self.by_resource(FMM)
        unpriced = [*SCHEDULES, "DALoadSchedule", "BAResBaseLoadSchedule", "DispatchIntervalStandardRampingEnergy"]
        rest = [pair for name in [*unpriced, FMM] for pair in scaled(self.by_resource(name), -1)]
        self.deviations = {"15MFMM": instructed, "5MRTD": summed([*self.meters.items(), *rest])}
        virtual = scaled(self.each_interval("BAHourlyNodalVirtualAwardMW", "baa", "pnode"), Fraction(-1, 12))
        self.physical = {market: list(self.at_nodes(self.deviations[market])) for market in MARKETS}
        self.physical["15MFMM"] += virtual
        elects = inputs.by("ResourceETSRElectSettlementFlag", "resource")
        self.priced = {
            market: self.physical[market]
            + [(key, mwh) for name, _, key, mwh in self.transfers(market) if elects.get((name,), 1)]
            for market in MARKETS
        }

    def each_interval(self, name, *columns):
        """A determinant by its columns, hour and five-minute interval. A coarser value is repeated."""
        rows = self.inputs.rows[name]
        if rows and not rows[0]["trading_interval"]:
            hourly = self.inputs.by(name, *columns, HOUR)
            return summed(((*key, n), value) for key, value in hourly.items() for n in INTERVALS)
        span = 3 if "15M" in name else 1
        return summed(
            ((*key, int(n) * span - back), value)
            for (*key, n), value in self.inputs.by(name, *columns, *TIME).items()
            for back in range(span)
        )

    def by_resource(self, name):
        """MWh by (area, resource, hour, interval). Load is scheduled by the hour."""
        share = Fraction(1, 12) if name.endswith("LoadSchedule") else 1
        return summed(scaled(self.each_interval(name, "baa", "resource"), share))

    def at_nodes(self, energy):
        """What is settled, by (area, node, hour, interval). At the hour's mean price, load is as if spread evenly."""
        for (area, unit, hour, n), mwh in energy.items():
            node = self.inputs.node_of[unit]
            if node.startswith("LAP"):
                yield from (((area, node, hour, each), mwh / 12) for each in INTERVALS)
            elif (unit, hour, str(n)) not in self.inputs.exempt:
                yield (area, node, hour, n), mwh

    def transfers(self, market):
        """Resource, counter area, (area, node, hour, interval), and inflow."""
        return [
            (unit, other, tuple(key), sign * mwh)
            for name in TRANSFERS[market]
            for way, sign in [("To", 1), ("From", -1)]
            for (unit, other, *key), mwh in self.each_interval(
                name.format(way), "resource", "counter_baa", "baa", "pnode"
            ).items()
        ]

    def collected(self, name, owner, energy):
        """What energy pays of a price component, by the component's owner."""
        at_node = summed((key[1:], mwh) for key, mwh in energy)
        component = self.each_interval(name, owner, "pnode")
        return [((key[0], key[2]), -at_node[key[1:]] * price) for key, price in component.items()]

    def losses(self):
        price = {market: self.each_interval(f"Nodal{market}MCLPrice", "pnode") for market in MARKETS}
        return summed(
            ((key[0], key[2]), -mwh * price[market][key[1:]]) for market in MARKETS for key, mwh in self.priced[market]
        )

    def congestion(self):
        changes = self.each_interval("BA5MRealTimeContractChangeQuantity", "contract_type", "baa", "resource")
        amounts = []
        for market in MARKETS:
            hedged = []
            for (kind, area, unit, *time), mwh in changes.items():
                sizes = {each: abs(self.deviations[each][area, unit, *time]) for each in MARKETS}
                share = sizes[market] / sum(sizes.values()) if any(sizes.values()) else market == "15MFMM"
                hedged += [((area, self.inputs.node_of[unit], *time), -mwh * share)] * (kind in ("TOR", "ETC"))
            amounts += self.collected(f"BAANodal{market}MCCPrice", "baa", self.priced[market] + hedged)
        return summed(amounts)

    def ghg(self):
        amounts, before = [], self.each_interval("BAHourlyResourceDayAheadGHGAttributionMW", "ghg_area")
        for market, name in zip(MARKETS, ["BA15MResourceFMM", "BA5MResourceRTD"], strict=True):
            amounts += self.collected(f"GHGAreaNodal{market}MGCPrice", "ghg_area", self.priced[market])
            now = self.each_interval(f"{name}GHGAttributionMW", "ghg_area")
            price = self.each_interval(f"GHGArea{market}Price", "ghg_area")
            amounts += [(key[:2], (before[key] - now[key]) * price[key] / 12) for key in {*before, *now}]
            before = now
        return summed(amounts)

    def imbalance(self):
        amounts = []
        for market in MARKETS:
            price = self.each_interval(f"BAA{market}MECPrice", "baa")
            energy = self.physical[market] + [(key, mwh) for _, _, key, mwh in self.transfers(market)]
            amounts += [((area, hour), -mwh * price[area, hour, n]) for (area, _, hour, n), mwh in energy]
        return summed([*amounts, *self.unaccounted(), *self.hasp_reversals()])

    def unaccounted(self):
        tags = "BABAATransferSystemResourceRTDEnergy{}Qty"
        energy = [
            *(((area, hour, n), mwh) for (area, _, hour, n), mwh in self.meters.items()),
            *scaled(self.each_interval(tags.format("To"), "baa"), Fraction(1, 12)),
            *scaled(self.each_interval(tags.format("From"), "baa"), Fraction(-1, 12)),
            *scaled(self.each_interval("BAA5MTransmissionLossQuantity", "baa"), -1),
        ]
        price, elected = self.inputs.by("BAA5MRTDLAPPrice", "baa", HOUR), self.inputs.by("BAAUFEElectionFlag", "baa")
        return [(key[:2], mwh * price[key[:2]] / 12) for key, mwh in energy if key[0] == "CISO" or elected[key[:1]]]

    def hasp_reversals(self):
        """The generated interties have neither contracts nor reliability capacity."""
        by = self.inputs.by
        schedule, tagged = (
            by(name, "resource", HOUR) for name in ("HourlyDASchedule", "BAHourlyResourceCASTaggedDAEnergyMW")
        )
        day_ahead, fmm = (by(name, "pnode", HOUR) for name in ("HourlyNodalDayAheadLMP", "Nodal15MFMMLMP"))
        for (kind, area, unit, hour), change in by(FMM, "resource_type", "baa", "resource", HOUR).items():
            if sign := {"ITIE": 1, "ETIE": -1}.get(kind):
                reversed_mw = max(0, min(-sign * change, sign * schedule[unit, hour] - tagged[unit, hour]))
                place = self.inputs.node_of[unit], hour
                yield (area, hour), reversed_mw * max(0, sign * (day_ahead[place] - fmm[place] / 4))

    def transfer_revenue(self):
        holder_of = {
            unit: ba for ba, unit in self.inputs.by("BATransferPathway2HolderFlag", "business_associate", "resource")
        }
        to_areas, to_holders = [], []
        for market in MARKETS:
            price = self.each_interval(f"BAA{market}MECPrice", "baa")
            for unit, exporter, (importer, _, hour, n), mwh in self.transfers(market):
                revenue = max(0, mwh) * (price[importer, hour, n] - price[exporter, hour, n])
                if unit in holder_of:
                    to_holders.append(((holder_of[unit],), -revenue))
                else:
                    to_areas += [((importer, hour), revenue / 2), ((exporter, hour), revenue / 2)]
        return summed(to_areas), summed(to_holders)
