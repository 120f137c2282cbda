"""Net export limits, relaxation together with exports, and GHG attribution limits."""

import pytest
from decisions import EAST, INTO_WEST, OUT_OF_EAST, TRANSFER_IN, TRANSFER_OUT, found, scheduled, unit
from worked import row

A, B = unit("A", "EAST"), unit("B", "EAST")
EVALUATION_GAPS = {"BAAZoneHourlyMissingForecastFlag", "BAAHourlyMissingIRRequirementFlag"}
EVALUATION_GAPS |= {"EDAMHourlyMissingBenefitInputFlag"}


def findings(day):
    """These cases have one hour, which is too little for the shadow evaluation."""
    return {name: values for name, values in found(day).items() if name not in EVALUATION_GAPS}


def exporting(energy=0, **capacity):
    rows = [row(f"BAHourlyTSR{service}TransferMW", -megawatts, OUT_OF_EAST) for service, megawatts in capacity.items()]
    return [row(TRANSFER_OUT if energy > 0 else TRANSFER_IN, abs(energy), OUT_OF_EAST), *rows]


def eligible_transfer(into_west):
    return [row("TSRHourlySubmittedLimitMW", into_west, INTO_WEST), row("ResourceRSEEligibleFlag", 1, INTO_WEST)]


# 1000 + 0.5 * 200 - (800 + 60 + 40) - 50 = 150
LIMITED = [
    row("BAAHourlyNetExportConstraintFlag", 1, EAST),
    row("BAAHourlyConfidenceFactor", "0.5", EAST),
    row("BAAHourlyReliabilityMarginMW", 50, EAST),
    *(row("BAHourlyResourceDayAheadBidMaxMW", megawatts, of) for megawatts, of in ((1000, A), (200, B))),
    *(row("ResourceRSEEligibleFlag", flag, of) for flag, of in ((1, A), (0, B))),
    row("BAAZoneHourlyBaseLoadForecastMW", 800, EAST),
    *(row("BAAHourlyUnboundedIRRequirementMW", 60, EAST, service=service) for service in ("IRU", "IRD")),
    row("BAAHourlyASRequirementMW", 40, EAST, service="SPIN"),
]


@pytest.mark.parametrize(
    ("rows", "limit", "expected"),
    [
        (exporting(130, IRU=20), 150, {}),
        (
            exporting(140, IRU=20, IRD=4, RCU=7),
            150,
            {
                "BAAHourlyIFMBaseExcessExportMW": [6],
                "BAAHourlyIFMDeploymentExcessExportMW": [10],
                "BAAHourlyRUCExcessExportMW": [13],
            },
        ),
        ([*exporting(180), *eligible_transfer(180)], 180, {}),
        ([*exporting(900), row("EDAMNetExportConstraintFlag", 0)], None, {}),
    ],
)
def test_the_net_export_limit(settle, rows, limit, expected):
    day = settle([*LIMITED, *rows])
    assert [each["export_limit_mw"] for each in day.rows("rpt_net_export_limits")] == [limit]
    assert findings(day) == expected


def test_a_limit_without_its_inputs_is_named(settle):
    assert findings(settle(LIMITED[:1])) == {"BAAHourlyMissingExportLimitInputFlag": [1]}


def relaxed(market, megawatts):
    return row(f"BAAHourly{market}PowerBalanceRelaxationMW", megawatts, EAST)


UNPROCURED = [row(f"BAAHourly{service}HubSurplusMW", 2, EAST) for service in ("IRU", "IRD")]


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([relaxed("IFM", 5), *exporting(100), *eligible_transfer(100)], {}),
        ([relaxed("IFM", 5), *exporting(130), *eligible_transfer(100)], {"BAAHourlyIFMExportWhileShortMW": [30]}),
        ([relaxed("IFM", 5), *exporting(-60), *eligible_transfer(-100)], {}),
        ([relaxed("IFM", -5), *exporting(-130), *eligible_transfer(-100)], {"BAAHourlyIFMImportWhileLongMW": [30]}),
        ([relaxed("IFM", 0), *exporting(130, IRU=9, RCU=9)], {}),
        (
            [relaxed("IFM", 0), *UNPROCURED, *exporting(IRU=9, IRD=3)],
            {"BAAHourlyIRUExportWhileShortMW": [9], "BAAHourlyIRDExportWhileShortMW": [3]},
        ),
        ([relaxed("RUC", 5), *exporting(RCU=9, RCD=2)], {"BAAHourlyRUCExportWhileShortMW": [7]}),
        ([relaxed("RUC", -5), *exporting(RCU=-9)], {"BAAHourlyRUCImportWhileLongMW": [9]}),
    ],
)
def test_no_relaxation_together_with_exports(settle, rows, expected):
    assert findings(settle(rows)) == expected


PMAX, CONTRACT = row("ResourcePmaxMW", 200, A), row("BAHourlyResourceGHGContractMW", 120, A, ghg_area="CA")


def reference(megawatts):
    return row("BAHourlyResourceGHGPassScheduleMW", megawatts, A)


def test_80_mw_are_left_in_the_ghg_reference_pass(settle):
    day = settle([PMAX, CONTRACT, reference(95)])
    assert day.value("BAHourlyResourceGHGPassCapacityMW") == 80
    assert findings(day) == {"BAHourlyResourceExcessGHGReferenceMW": [15]}
    pseudo_tie = settle([PMAX, CONTRACT, reference(-5), row("ResourceGHGPseudoTieFlag", 1, A, ghg_area="WA")])
    assert pseudo_tie.value("BAHourlyResourceGHGPassCapacityMW") == 200
    assert pseudo_tie.value("BAHourlyResourceGHGReferencePointMW") == 0


def attributed(megawatts, area="CA", bid=500):
    rows = [row("BAHourlyResourceDayAheadGHGAttributionMW", megawatts, A, ghg_area=area)]
    return [*rows, row("BAHourlyResourceGHGBidMW", min(bid, 200), A, ghg_area=area)]


# Scheduled for 150 MW of a 200 MW bid.
RUNNING = [*scheduled(150, A), row("BAHourlyResourceDayAheadBidMaxMW", 200, A), PMAX]
EXCESS, AREA_EXCESS = "BAHourlyResourceExcessGHGAttributionMW", "BAAHourlyExcessGHGAttributionMW"
IN_CA = row("BAAGHGAreaFlag", 1, baa="WEST", ghg_area="CA")


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([*attributed(120), reference(80)], {}),
        ([*attributed(125), reference(80)], {EXCESS: [5]}),  # 200 - 80
        (attributed(160), {EXCESS: [10]}),  # The schedule.
        (attributed(50, bid=30), {EXCESS: [20]}),
        ([*attributed(90), *attributed(70, "WA")], {"BAHourlyResourceExcessTotalGHGAttributionMW": [10]}),
        ([attributed(50)[0], reference(0)], {"BAHourlyResourceMissingGHGReferenceInputFlag": [1]}),
    ],
)
def test_a_resources_attribution_limit(settle, rows, expected):
    assert findings(settle([*RUNNING, *exporting(500), *rows])) == expected


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (exporting(100), {AREA_EXCESS: [40]}),
        ([*exporting(100), CONTRACT], {AREA_EXCESS: [20]}),
        ([*exporting(100), *eligible_transfer(135), IN_CA], {AREA_EXCESS: [5]}),
        ([*exporting(100), *eligible_transfer(135)], {AREA_EXCESS: [40]}),
        ([IN_CA, row("BAEDAMRSEHourlyUpPassFlag", 0, baa="WEST", ba="W")], {}),
        ([row("BAEDAMRSEHourlyUpPassFlag", 0, baa="WEST", ba="W")], {AREA_EXCESS: [140]}),
        ([row("BAAPartialGHGAreaFlag", 1, EAST, ghg_area="WA")], {}),
    ],
)
def test_an_areas_attribution_limit(settle, rows, expected):
    assert findings(settle([*RUNNING, *attributed(140), *rows])) == expected


def test_attributions_from_one_regulation_area_to_another(settle):
    rows = [*RUNNING, *attributed(140), CONTRACT, row("BAAGHGAreaFlag", 1, EAST, ghg_area="WA")]
    assert findings(settle(rows)) == {"GHGAreaHourlyMissingExportFlag": [1]}
    day = settle([*rows, row("GHGAreaHourlyNetExportMW", 125, ghg_area="WA"), reference(10)])
    assert findings(day) == {"GHGAreaHourlyExcessOutwardAttributionMW": [15]}
    assert [(each["attribution_mw"], each["reference_point_mw"]) for each in day.rows("rpt_ghg_attributions")] == [
        (140, 10)
    ]
    assert [(each["market"], each["deemed_import_mw"]) for each in day.rows("rpt_ghg_imports")] == [("DA", 140)]


@pytest.mark.parametrize(
    ("length", "market", "excess", "area_excess", "gap"),
    [
        (
            "15M",
            "FMM",
            "BA15MResourceFMMExcessGHGAttributionMW",
            "BAA15MFMMExcessGHGAttributionMW",
            "BA15MResourceFMMMissingGHGInputFlag",
        ),
        (
            "5M",
            "RTD",
            "BA5MResourceRTDExcessGHGAttributionMW",
            "BAA5MRTDExcessGHGAttributionMW",
            "BA5MResourceRTDMissingGHGInputFlag",
        ),
    ],
)
def test_real_time_attribution_limits(settle, length, market, excess, area_excess, gap):
    rows = [
        *scheduled(150, A),
        attributed(40)[0],
        row("BAHourlyResourceRealTimeGHGBidMW", 200, A, ghg_area="CA"),
        row("BAHourlyResourceRealTimeBidMaxMW", 200, A),
        row(f"BA{length}Resource{market}GHGAttributionMW", 100, A, ghg_area="CA"),
        row(f"BAA{length}{market}NetExportMW", 95, EAST),
        row("BAAHourlyReferenceNetExportMW", 20, EAST),
    ]
    # The resource may give 200 - (150 - 40), and the area 95 - 20.
    dispatch = row(f"BA{length}Resource{market}DispatchMW", 180, A)
    assert findings(settle([*rows, dispatch])) == {excess: [10], area_excess: [25]}
    failed = [
        row("BAARealTimeGHGAreaFlag", 1, baa="WEST", ghg_area="CA"),
        row("BAA15MWEIMRSEUpPassFlag", 0, baa="WEST"),
    ]
    assert findings(settle([*rows, *failed])) == {gap: [1]}


def test_a_weim_resources_reference_is_its_base_schedule(settle):
    bid = row("BAHourlyResourceRealTimeGHGBidMW", 200, A, ghg_area="CA")
    day = settle([bid, *scheduled(70, A, determinant="BAResBaseScheduleEnergy")])
    assert day.value("BAHourlyResourceRealTimeGHGReferencePointMW") == 70
