"""Demand response, imbalance reserve requirements, the diversity benefit, and their movement by transfers."""

from decimal import Decimal

import pytest
from decisions import EAST, INTO_WEST, OUT_OF_EAST, WEST, found
from worked import row

from tieout.core.errors import TieoutError

ZONE = {"baa": "WEST", "apnode": "Z1"}
FORECAST = row("BAAZoneHourlyBaseLoadForecastMW", 1000, ZONE)
RESPONSE = [row("BAAZone5MSubmittedDRAdjustmentMW", 100, ZONE, interval=interval) for interval in range(1, 13)]
ALLOWED = row("BAADRInclusionFlag", 1, WEST)
FACTOR = row("BAAZoneSubmittedDRPerformanceFactor", "0.75", ZONE)
ADJUSTED = "BAAHourlyRSEAdjustedRequirementMW"


def test_100_mw_of_demand_response_at_75_percent_leaves_25_excluded(settle):
    second_zone = row("BAAZoneHourlyBaseLoadForecastMW", 200, WEST, apnode="Z2")
    day = settle([FORECAST, second_zone, *RESPONSE, ALLOWED, FACTOR])
    assert day.value("BAAZoneHourlySubmittedDRAdjustmentMW") == 100
    assert day.value("BAAZoneHourlyIncludedDRAdjustmentMW") == 75
    assert day.value("BAAZoneHourlyExcludedDRAdjustmentMW") == 25
    assert day.value("BAAZoneHourlyIncludedDRRatio") == Decimal("0.75")
    assert day.value("BAAHourlyRSEDemandMW") == 1125  # 1000 - 75 + 200
    (report,) = day.rows("rpt_demand_forecasts", apnode="Z1")
    assert (report["excluded_dr_mw"], report["load_forecast_mw"]) == (25, 925)
    assert found(day) == {}


@pytest.mark.parametrize(
    ("rows", "demand"),
    [
        ([*RESPONSE, ALLOWED], 900),  # The factor is 1 unless loaded.
        ([*RESPONSE, ALLOWED, FACTOR, row("BAAZoneOverrideDRPerformanceFactor", 0, ZONE)], 1000),
        ([*RESPONSE[:3], ALLOWED], 975),  # A quarter of an hour averages 25 MW.
        ([{**each, "value": -40} for each in RESPONSE] + [ALLOWED, FACTOR], 1030),  # Pre-cooling: 1000 + 0.75 * 40
        ([*RESPONSE, ALLOWED, FACTOR, row("EDAMExcludedDRCountsFlag", 1)], 900),
    ],
)
def test_the_demand_to_cover(settle, rows, demand):
    assert settle([FORECAST, *rows]).value("BAAHourlyRSEDemandMW") == demand


def test_demand_response_without_the_inclusion_flag_is_found_and_not_counted(settle):
    day = settle([FORECAST, *RESPONSE])
    assert day.value("BAAHourlyRSEDemandMW") == 1000
    assert found(day) == {"BAAZoneUnauthorisedDRFlag": [1]}


RESERVES = [
    row("BAAHourlyUnboundedIRRequirementMW", 350, WEST, service="IRU"),
    row("BAAHourlyIRUpperThresholdMW", 300, WEST, service="IRU"),
    row("BAAHourlyUnboundedIRRequirementMW", 60, EAST, service="IRU"),
    row("BAAHourlyIRLowerThresholdMW", 100, EAST, service="IRU"),
    row("EDAMHourlyUnboundedIRRequirementMW", 330, service="IRU"),
    row("EDAMHourlyIRUpperThresholdMW", 320, service="IRU"),
]


def test_bounded_requirements_share_the_diversity_benefit_pro_rata(settle):
    official = [
        row("BAEDAMRSEUpwardDeficiencyMW", 0, WEST, ba="W", service="ENERGY"),
        row("BAEDAMRSEIRURequirementMW", 280, WEST, ba="W"),
        row("BAEDAMRSEIRURequirementMW", 90, EAST, ba="E"),
    ]
    day = settle([*RESERVES, row("EDAMDiversityBenefitPortionFactor", "0.5", service="IRU"), *official])
    assert day.value("EDAMHourlyDiversityBenefitMW") == 80  # 300 + 100 - 320
    assert day.value(ADJUSTED, baa="WEST") == 270  # 300 - 0.5 * 80 * 3/4
    assert day.value(ADJUSTED, baa="EAST") == 90  # 100 - 0.5 * 80 * 1/4
    assert found(day) == {"BAAHourlyIRURequirementMismatchMW": [10]}


def test_one_area_gets_its_benefit_only_from_the_reported_sum(settle):
    own = [*RESERVES[:2], *RESERVES[4:]]
    alone = settle(own)
    assert alone.value(ADJUSTED) == 300
    assert found(alone) == {"EDAMHourlyMissingBenefitInputFlag": [1]}
    total = row("EDAMHourlySummedIRRequirementMW", 400, service="IRU")
    assert settle([*own, total], scope="participant").value(ADJUSTED) == 240  # 300 - 80 * 3/4


LIMIT = row("TSRHourlySubmittedLimitMW", 100, INTO_WEST)
ELIGIBLE = row("ResourceRSEEligibleFlag", 1, resource="T_E")


def provided(megawatts, service):
    return row("TSRHourlySubmittedASSelfProvisionMW", megawatts, INTO_WEST, service=service)


def under_contract(megawatts):
    return row("TSRHourlyContractSelfScheduleMW", megawatts, INTO_WEST, contract="C", contract_type="TOR")


@pytest.mark.parametrize(
    ("rows", "moved"),
    [
        ([LIMIT], {}),
        ([LIMIT, ELIGIBLE], {"ENERGY": 100}),
        ([LIMIT, ELIGIBLE, row("TSRHourlySubmittedLimitMW", -70, OUT_OF_EAST)], {"ENERGY": 70}),
        ([LIMIT, ELIGIBLE, row("ResourceRSECommodityFlag", 1, resource="T_E", service="IRU")], {"IRU": 100}),
        # 100 - 20 - 10 is free, and regulation down brings its 10 MW of energy.
        ([LIMIT, ELIGIBLE, provided(20, "SPIN"), provided(10, "REG_DOWN")], {"ENERGY": 80, "SPIN": 20, "REG_DOWN": 10}),
        ([LIMIT, provided(20, "SPIN"), under_contract(30)], {"ENERGY": 30}),
        ([LIMIT, ELIGIBLE, under_contract(30)], {"ENERGY": 100}),
    ],
)
def test_what_the_sink_is_spared_the_source_takes_on(settle, rows, moved):
    day = settle([FORECAST, *rows])
    for baa, sign in (("WEST", 1), ("EAST", -1)):
        report = day.rows("rpt_rse_requirements", baa=baa)
        assert {each["service"]: sign * each["moved_mw"] for each in report if each["moved_mw"]} == moved
    assert day.value(ADJUSTED, baa="WEST", service="ENERGY") == 1000 - moved.get("ENERGY", 0)


def test_transfers_that_cannot_count_in_full_are_found(settle):
    day = settle([LIMIT, ELIGIBLE, row("TSRHourlySubmittedLimitMW", -70, OUT_OF_EAST), provided(75, "SPIN")])
    assert found(day) == {"TSRHourlyLimitCutMW": [30], "TSRHourlyExcessSelfProvisionMW": [5, 5]}


def test_the_transfer_report_shows_what_awards_leave_unused(settle):
    awards = [
        row("BABAATransferSystemResourceDAEnergyTransferFromQty", 55, OUT_OF_EAST),
        row("BAHourlyTSRIRUTransferMW", -15, OUT_OF_EAST),
        row("BAHourlyTSRIRDTransferMW", -9, OUT_OF_EAST),
        row("BATransferPathway2HolderFlag", 1, OUT_OF_EAST),
    ]
    day = settle([LIMIT, ELIGIBLE, *awards])
    (report,) = day.rows("rpt_transfer_resources", baa="EAST")
    assert (report["limit_mw"], report["energy_award_mw"], report["unused_mw"]) == (-100, -55, 30)
    assert report["is_rse_eligible"] and report["is_pathway_2"]
    net = {each["service"]: each["net_export_mw"] for each in day.rows("rpt_net_transfers")}
    assert net == {"ENERGY": 55, "IRU": 15, "IRD": 9}


@pytest.mark.parametrize(
    ("bad", "message"),
    [
        ({**RESERVES[0], "service": "IRUP"}, "line 2: the service of .* must be one of IRU, IRD, not 'IRUP'"),
        ({**RESERVES[0], "service": ""}, "must be one of IRU, IRD, not ''"),
        ({**LIMIT, "counter_baa": ""}, "line 2: TSRHourlySubmittedLimitMW needs counter_baa"),
        ({**FORECAST, "value": -1000}, "out of range"),
    ],
)
def test_a_row_that_would_be_passed_over_is_refused(settle, bad, message):
    with pytest.raises(TieoutError, match=message):
        settle([bad])
