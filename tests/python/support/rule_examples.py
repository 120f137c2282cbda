"""For each dbt test, a day on which it is quiet and a change that makes it fire."""

from dataclasses import dataclass

from worked import resource, row


@dataclass
class Example:
    good: list
    shows: dict  # Columns of one row that the test must return.
    bad: list | None = None
    corrupt: tuple = ()  # For a rule that the formulas keep: what to break on the good day.
    bad_date: str = "2026-06-15"


def flags(baa, ba, up_fails=(), down_fails=()):
    return [
        row(f"BAEDAMRSEHourly{direction}PassFlag", int(hour not in fails), ba=ba, baa=baa, hour=hour)
        for direction, fails in (("Up", up_fails), ("Down", down_fails))
        for hour in range(1, 25)
    ]


GEN, PUMP, TIE = resource("G", "GEN"), resource("L", "LOAD"), resource("I", "ITIE")
EDAM_GEN, EDAM_LOAD = resource("G", "GEN", "PACE"), resource("L", "LOAD", "PACE")
TRANSFER = {"ba": "SC", "resource": "T", "baa": "PACE"}
METER = "BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity"
OMAR = "BAResEntitySettlementIntervalOMARChannel1LoadQuantity"
TAG, SCHEDULE = "BABAATransferSystemResourceRTDEnergyToQty", "BABAATransferSystemResourceRTDScheduleToQty"
CONTRACT = "BASettlementIntervalResourceFinalBalancedContractCRNQuantity"
FACTOR = "BAEDAMTransitionalLoadRampFactor"

# 10 metered = 6 scheduled + 1 dispatched + 2 regulation (24 MW / 12) + 1 uninstructed.
REGULATING = [
    row(METER, 10, GEN),
    row("DAGenSchedule", 6, GEN),
    row("DispatchIntervalOptimalIIE", 1, GEN),
    row("HourlyTotalAwardedRegUpBidCapacity", 24, GEN),
]
REVERSED = [row("HourlyDASchedule", 60, TIE), row("DispatchIntervalFMMOptimalIIE", -5, TIE)]
TAGGED, ELECTED = row(TAG, 120, TRANSFER), row("ResourceETSRElectSettlementFlag", 0, TRANSFER)
SHAPED = [TAGGED, row("EIMTransferFlag", 1, TRANSFER)]
FMM_FORECAST = row("15MFMMLAPForecastQuantity", -120, apnode="LAP")
ROOFTOP = [row(OMAR, -10, PUMP), row("BAResDispatchEBTMPQuantity", 1, PUMP)]
SELF_PROVIDED = row("DARegUpQSP", 5, EDAM_GEN)
MARKET_RATE = row("CAISOGMCMarketServicesChargeRate", 1)
ISO_SCHEDULE, EDAM_SCHEDULE = row("DALoadSchedule", -120, PUMP), row("DALoadSchedule", -120, EDAM_LOAD)
ENTITY, DISCOUNT = row("BAEDAMEntityFlag", 1, EDAM_LOAD), row(FACTOR, 0.95, EDAM_LOAD)
TOR = [row(CONTRACT, 5, GEN, contract_type="TOR"), row(CONTRACT, -3, PUMP, contract_type="TOR")]
SURCHARGE = row("BAEDAMRSEOffPeakUpwardFailureSurchargeAmount", 900, ba="EAST", baa="PACE")
FAILED = [SURCHARGE, *flags("PACE", "EAST", up_fails=[1])]
PAID = [*FAILED, *flags("PACW", "WEST")]
ISO_DUE = [*FAILED, *flags("CISO", "ISO")]
ISO_DEMAND = row("BABAAMeteredDemandQuantity", -50, PUMP)

EXAMPLES = {
    "schedules_fit_the_resource_type": Example(
        good=[row("DAGenSchedule", 5, GEN)],
        bad=[row("DAGenSchedule", 5, GEN, resource_type="GENERATOR")],
        shows={"schedule": "DAGenSchedule", "resource_type": "GENERATOR", "energy": 5},
    ),
    "energy_balances": Example(
        REGULATING, {"metered": 10, "accounted_for": 9}, corrupt=("SettlementIntervalRealTimeUIE", "value = 0")
    ),
    "regulation_is_within_capacity": Example(
        [*REGULATING, row(METER, 1, EDAM_GEN, resource="N"), row("HourlyTotalRegUpQSP", -12, EDAM_GEN, resource="N")],
        {"regulation": 3, "up_capacity": 2},
        corrupt=("BAResourceSettlementIntervalRegulationEnergy", "value = 3"),
    ),
    "hasp_reversal_is_never_negative": Example(
        REVERSED, {"import_reversal": -5}, corrupt=("BAHourlyResourceImportHASPReversalMW", "value = -value")
    ),
    "transfer_in_shares_sum_to_one": Example(
        [TAGGED, ELECTED], {"shares": 0.5}, corrupt=("BAAEIMTransferInPercentage", "value = 0.5")
    ),
    "lap_forecasts_are_negative": Example(
        [FMM_FORECAST], {"largest": 10}, [row("5MRTDLAPForecastQuantity", 10, apnode="LAP")]
    ),
    "rtd_forecast_is_in_mwh": Example(
        [FMM_FORECAST, row("5MRTDLAPForecastQuantity", -11, apnode="LAP")],
        {"rtd_mwh": 132, "fmm_mwh": 10},
        [FMM_FORECAST, row("5MRTDLAPForecastQuantity", -132, apnode="LAP")],
    ),
    "tagged_transfers_are_in_mw": Example(
        [TAGGED, row(SCHEDULE, 10, TRANSFER)],  # 120 MW for five minutes is 10 MWh.
        {"tagged_mwh": 1, "scheduled_mwh": 12},
        [row(TAG, 12, TRANSFER), row(SCHEDULE, 12, TRANSFER)],
    ),
    "tagged_energy_has_a_shape": Example([*SHAPED, row(SCHEDULE, 10, TRANSFER)], {"tagged_in": 120}, SHAPED),
    "energy_has_exactly_one_node": Example(
        REGULATING, {"energy": "RTD", "nodes": "several"}, [*REGULATING, row(METER, 1, GEN, pnode="OTHER")]
    ),
    "ebtmp_counts_once": Example(ROOFTOP, {"times_counted": 2}, [*ROOFTOP, row(OMAR, -4, PUMP, pnode="OTHER")]),
    "regulation_capacity_counts_once": Example(
        REGULATING, {"times_counted": 2}, [*REGULATING, row(METER, 4, GEN, udc="OTHER")]
    ),
    "predispatched_resources_have_no_uie": Example(
        REGULATING, {"uninstructed": 1}, [*REGULATING, row("HourlyPredispatchFlag", 1, GEN)]
    ),
    "pumping_energy_is_on_generators": Example(
        [row("DAPumpingEnergy", -4, GEN)], {"left_out": -4}, [row("DAPumpingEnergy", -4, PUMP)]
    ),
    "self_provided_regulation_counts_once": Example(
        [SELF_PROVIDED, row("HourlyTotalRegDownQSP", 5, EDAM_GEN)],
        {"resource": "G"},
        [SELF_PROVIDED, row("HourlyTotalRegUpQSP", 5, EDAM_GEN)],
    ),
    "transfers_have_an_election_flag": Example([TAGGED, ELECTED], {"resource": "T"}, [TAGGED]),
    "market_services_rate_is_loaded": Example([ISO_SCHEDULE, MARKET_RATE], {"quantity": 120}, [ISO_SCHEDULE]),
    "weim_only_areas_pay_nothing": Example(
        [EDAM_SCHEDULE, MARKET_RATE], {"baa": "PACE"}, corrupt=("BADayMarketServicesAmount", "value = 1")
    ),
    "excluded_pay_no_market_services": Example(
        [ISO_SCHEDULE, MARKET_RATE, row("GMCMarketServicesExclusionFlag", 1, PUMP)],
        {"amount": 1},
        corrupt=("BADayMarketServicesAmount", "value = 1"),
    ),
    "edam_load_has_a_ramp_factor": Example(
        [EDAM_SCHEDULE, ENTITY, row(FACTOR, 0, EDAM_LOAD)], {"load_quantity": 120}, [EDAM_SCHEDULE, ENTITY]
    ),
    "edam_schedules_have_an_entity_flag": Example(
        [EDAM_SCHEDULE, ENTITY, row("DALoadSchedule", -12, resource("W", "LOAD", "BPAT"))],
        {"business_associate": "SC", "energy": 120},
        [EDAM_SCHEDULE, row("BAEDAMEntityFlag", 1, EDAM_LOAD, ba="OTHER")],
    ),
    "ramp_in_starts_in_june_2026": Example([DISCOUNT], {"baa": "PACE"}, [DISCOUNT], bad_date="2026-05-31"),
    "ramp_factor_is_a_listed_discount": Example([DISCOUNT], {"baa": "PACE"}, [row(FACTOR, 0.05, EDAM_LOAD)]),
    "tor_rate_is_loaded": Example([*TOR, row("CAISOGMCTORChargeRate", 0)], {"quantity": 3}, TOR),
    "tor_is_within_supply_and_demand": Example(
        TOR, {"quantity": 5, "demand": 3}, corrupt=("BASettlementIntervalTORGMCQuantity", "value = 5")
    ),
    "pass_flags_cover_every_hour": Example(FAILED, {"upward_hours": 24, "downward_hours": 23}, FAILED[:-1]),
    "pass_flags_agree": Example(
        [*FAILED, *flags("PACE", "OTHER", up_fails=[1])],
        {"direction": "upward", "trading_hour": 1},
        [*FAILED, *flags("PACE", "OTHER")],
    ),
    "surcharges_have_pass_flags": Example(PAID, {"surcharges": 900}, [SURCHARGE]),
    "payout_equals_the_pool": Example(
        PAID,
        {"collected": 900, "paid": 450},
        corrupt=("EDAMEntityRSEUpwardDailySurchargeRevenueAllocAmount", "value = value / 2"),
    ),
    "failing_areas_are_paid_nothing": Example(
        PAID,
        {"baa": "PACE", "for_day": -450},
        corrupt=("EDAMEntityRSEUpwardDailySurchargeRevenueAllocAmount", "value = -450"),
    ),
    "every_pool_has_a_passing_area": Example(PAID, {"trading_hour": 1, "upward": 900}, FAILED),
    "ciso_amount_has_demand": Example([*ISO_DUE, ISO_DEMAND], {"due_for": "the day", "upward": -900}, ISO_DUE),
}
