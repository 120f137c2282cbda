"""The sample: a 24-hour summer weekday, told in docs/sample.md. Every name, quantity and rate is synthetic."""

import csv
from collections.abc import Iterator
from datetime import date
from itertools import product
from pathlib import Path

from tieout.sample.story_cast import CAST, EVENING_TRANSFER, HOURS, block
from tieout.sample.story_energy import INTERVALS, Row, energy_rows, five_minute_energy, identity, row, subscript

EDAM_ENTITIES = {"RIVER": "DEMO_RIVER", "DESERT": "DEMO_DESERT"}
DESERT_SURCHARGES = {19: 9000, 20: 6000}  # Dollars, in the hours that it fails upward.
TOR_MEGAWATTS = 60
HOURLY_BLOCK_BID = 3


def story_rows() -> Iterator[Row]:
    """The rows of a determinant file, without the trade date."""
    yield from _rates_and_flags()
    for resource in CAST.values():
        yield from energy_rows(resource)
    yield from _capacity_awards()
    yield from _tor_contract()
    yield from _intertie_bids()
    yield from _virtual_awards()
    yield from _evening_transfer()
    yield from _sufficiency_results()


def write_story(path: Path, day: date) -> Path:
    rows = [{"trade_date": day.isoformat(), **each} for each in story_rows()]
    leading = ["determinant", "trade_date", "trading_hour", "trading_interval"]
    attributes = dict.fromkeys(name for each in rows for name in each if name not in (*leading, "value"))
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, [*leading, *attributes, "value"], lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
    return path


def _rates_and_flags() -> Iterator[Row]:
    yield row("CAISOGMCMarketServicesChargeRate", "0.10")
    yield row("CAISOGMCTORChargeRate", "0.25")
    for area, entity in EDAM_ENTITIES.items():
        yield row("BAEDAMEntityFlag", 1, business_associate=entity, baa=area)
        yield row("BAEDAMTransitionalLoadRampFactor", "0.95", business_associate=entity, baa=area)
    refund = {"business_associate": "DEMO_TRADER", "baa": "CISO", "ptb_id": "DEMO_REFUND"}
    yield row("PTBChargeAdjustmentGMCMarketServicesSettlementAmount", -50, **refund)


def _capacity_awards() -> Iterator[Row]:
    awards = [
        ("HourlyTotalAwardedRegUpBidCapacity", "GENCO_GAS", block(24)),
        ("HourlyTotalAwardedRegDownBidCapacity", "GENCO_GAS", block(24)),
        ("HourlyTotalAwardedSpinBidCapacity", "GENCO_BATTERY", block(15, 17, 22)),
        ("BAHourlyResRCUAwardedQuantity", "GENCO_GAS", block(50, 18, 21)),
        ("BAHourlyResIRUScheduleQuantity", "GENCO_GAS", block(40, 17, 22)),
        ("BAHourlyResIRDScheduleQuantity", "GENCO_SOLAR", block(30, 10, 15)),
        ("BAHourlyResIRUScheduleQuantity", "RIVER_HYDRO", block(50, 17, 22)),
    ]
    for determinant, name, profile in awards:
        for hour, megawatts in profile.items():
            yield row(determinant, megawatts, trading_hour=hour, **subscript(CAST[name]))


def _tor_contract() -> Iterator[Row]:
    """The municipal carries its hydro to its load over its own line."""
    determinant = "BASettlementIntervalResourceFinalBalancedContractCRNQuantity"
    for name, megawatts in (("MUNI_HYDRO", TOR_MEGAWATTS), ("MUNI_LOAD", -TOR_MEGAWATTS)):
        key = {**identity(CAST[name]), "contract": "DEMO_TOR", "contract_type": "TOR"}
        for hour, interval in product(HOURS, INTERVALS):
            yield row(determinant, five_minute_energy(megawatts), trading_hour=hour, trading_interval=interval, **key)


def _intertie_bids() -> Iterator[Row]:
    """Each tags only what it goes on to deliver, so the import that HASP cuts has a reversal."""
    for tie in (CAST["UTILITY_IMPORT"], CAST["TRADER_IMPORT"], CAST["TRADER_EXPORT"]):
        for hour, megawatts in tie.schedule.items():
            key = {"trading_hour": str(hour), **identity(tie)}
            yield row("BAHourlyResourceIntertieBidOptionsFlag", HOURLY_BLOCK_BID, baa=tie.area, **key)
            yield row("HourlyPredispatchFlag", 1, baa=tie.area, **key)
            yield row("HourlyDASchedule", megawatts, **key)
            yield row("BAHourlyResourceCASTaggedDAEnergyMW", abs(megawatts + tie.fmm.get(hour, 0)), **key)


def _virtual_awards() -> Iterator[Row]:
    trader = {"business_associate": "DEMO_TRADER", "baa": "CISO"}
    for hour in range(11, 15):
        yield row("BAHourlyDAVirtualSupplyAwardQuantity", 50, trading_hour=hour, **trader)
        yield row("BAHourlyDAVirtualDemandAwardQuantity", -25, trading_hour=hour + 7, **trader)


def _evening_transfer() -> Iterator[Row]:
    for side, area, other in (("From", "PLAINS", "DESERT"), ("To", "DESERT", "PLAINS")):
        key = {
            "business_associate": f"DEMO_{area}",
            "resource": f"{area}_TRANSFER",
            "baa": area,
            "pnode": f"{area}_TRANSFER_NODE",
            "intertie": "PLAINS_DESERT_TIE",
            "paired_resource": f"{other}_TRANSFER",
            "counter_baa": other,
        }
        yield row("ResourceETSRElectSettlementFlag", 0, resource=key["resource"])
        for (hour, megawatts), interval in product(EVENING_TRANSFER.items(), INTERVALS):
            at = {"trading_hour": str(hour), "trading_interval": str(interval), **key}
            yield row(f"BABAATransferSystemResourceRTDSchedule{side}Qty", five_minute_energy(megawatts), **at)
            yield row(f"BABAATransferSystemResourceRTDEnergy{side}Qty", megawatts, **at)
            yield row(f"BABAAFMMEnergyTSRDeviation{side}Quantity", five_minute_energy(megawatts), **at)


def _sufficiency_results() -> Iterator[Row]:
    for (area, entity), hour in product({"CISO": "DEMO_ISO", **EDAM_ENTITIES}.items(), HOURS):
        key = {"trading_hour": str(hour), "business_associate": entity, "baa": area}
        fails = area == "DESERT" and hour in DESERT_SURCHARGES
        yield row("BAEDAMRSEHourlyUpPassFlag", int(not fails), **key)
        yield row("BAEDAMRSEHourlyDownPassFlag", 1, **key)
        if fails:
            yield row("BAEDAMRSEOnPeakUpwardFailureSurchargeAmount", DESERT_SURCHARGES[hour], **key)
