"""The master file's consistency, and that every check of the market's decisions is listed and shown to fire."""

from decisions import EAST, INTO_WEST, OUT_OF_EAST, WEST, unit
from worked import row

from tieout.metadata.families import check_titles, started_by
from tieout.metadata.manifest import current_catalog
from tieout.published.decisions import KINDS
from tieout.store.request import DECISIONS

A, TIE, ISO_TIE = unit("A"), unit("TIE", resource_type="ITIE"), unit("ISO_TIE", "CISO", "ITIE")
TOR = {"contract": "C", "contract_type": "TOR"}


def flag(name, of=None, **columns):
    return row(f"{name}Flag", 1, of, **columns)


def entity(area, coordinator):
    return [
        *(flag(f"BAA{market}Participation", area) for market in ("EDAM", "WEIM")),
        *(flag(name, area, ba=coordinator) for name in ("BAAEntitySC", "BAWEIMEntity")),
    ]


def registered(of):
    names = ("BAResourceEDAMRegistration", "BAResourceWEIMRegistration", "ResourceRSEEligible")
    return [flag(name, of) for name in (*names, "ResourceRealTimeRSEEligible")]


SOUND = [
    *entity(WEST, "W"),
    *entity(EAST, "E"),
    flag("BAAEDAMParticipation", baa="CISO"),
    row("BAAMonthsToActivationCount", 6, WEST),
    row("BAAMonthsToActivationCount", 24, EAST),
    *(flag(name, WEST) for name in ("BAAConvergenceBidding", "BAADRInclusion", "BAADRAttestation")),
    *(row("BAHourlyDAVirtualSupplyAwardQuantity", 5, ba="V", baa=baa) for baa in ("WEST", "CISO")),
    *(flag(f"BAA{market}OwnForecast", WEST, component_type="WIND") for market in ("DayAhead", "RealTime")),
    *registered(A),
    *registered(TIE),
    *registered(ISO_TIE),
    row("ResourceContractCapacityMW", 10, ISO_TIE | TOR),
    flag("ResourceCounterArea", TIE, counter_baa="FAR"),
    flag("ResourceServiceEligible", A, service="IRU"),
    row("BAHourlyResIRUScheduleQuantity", 5, A),
    flag("BAASuperDGAP", baa="FAR", apnode="NORTH"),
    *(flag("TSRRegistration", side) for side in (INTO_WEST, OUT_OF_EAST)),
    flag("TSRTagging", INTO_WEST),
    flag("ResourceRSEEligible", INTO_WEST),
    flag("ResourceRSECommodity", INTO_WEST, service="SPIN"),
    flag("BAAPartialGHGArea", WEST, ghg_area="WA"),
    flag("ResourceGHGPseudoTie", A, ghg_area="WA"),
    row("ResourcePmaxMW", 100, A),
    row("BAHourlyResourceGHGContractMW", 100, A, ghg_area="CA"),
]
NORTH, B = {"baa": "NORTH"}, unit("B", "EAST")
# Each check, the rows that break its rule, and whom it then names.
BREACHES = {
    "BAAEDAMWithoutWEIMFlag": ([flag("BAAEDAMParticipation", NORTH)], "NORTH"),
    "BAAEDAMAndNPMFlag": ([flag("BAANPMParticipation", EAST)], "EAST"),
    "BAEntityCoordinatorMismatchFlag": ([flag("BAAEntitySC", EAST, ba="OTHER")], "EAST"),
    "BAASeveralEntityCoordinatorsCount": ([], "EAST"),
    "BAAActivationOutsideWindowFlag": ([row("BAAMonthsToActivationCount", 5, NORTH)], "NORTH"),
    "BAAVirtualAwardWithoutElectionFlag": ([row("BAHourlyDAVirtualDemandAwardQuantity", -5, EAST, ba="V")], "EAST"),
    "BAAForecastElectionMismatchFlag": ([flag("BAARealTimeOwnForecast", WEST, component_type="LOAD")], "WEST"),
    "BAADRWithoutAttestationFlag": ([flag("BAADRInclusion", EAST)], "EAST"),
    "BAResourceCoordinatorMismatchFlag": ([flag("BAResourceEDAMRegistration", B)], "B"),
    "BAResourceDayAheadOnlyRSEFlag": ([flag("ResourceRSEEligible", B)], "B"),
    "BAResourceBadGHGPseudoTieFlag": ([flag("ResourceGHGPseudoTie", B, ghg_area="CA")], "B"),
    "ResourceSeveralRegistrationsCount": ([*registered({**TIE, "ba": "OTHER"})[:2]], "TIE"),
    "BAResourceIneligibleServiceFlag": ([row("BAHourlyResRCUAwardedQuantity", 5, A)], "A"),
    "BAResourceShouldBeRSEEligibleFlag": (registered(unit("OUT", resource_type="ETIE"))[:1], "OUT"),
    "BAResourceWronglyRSEEligibleFlag": (registered(unit("TOWN", resource_type="LOAD")), "TOWN"),
    "BAResourceUncontractedISOImportFlag": (registered(unit("SPOT", "CISO", "ITIE")), "SPOT"),
    "BAResourceEconomicIntertieBidFlag": ([row("BAHourlyResourceDayAheadBidMaxMW", 50, TIE)], "TIE"),
    "ResourceBetweenEDAMAreasFlag": ([flag("ResourceCounterArea", ISO_TIE, counter_baa="EAST")], "ISO_TIE"),
    "BAAEDAMInSuperDGAPFlag": ([flag("BAASuperDGAP", EAST, apnode="SOUTH")], "EAST"),
    "BAASeveralSuperDGAPCount": ([flag("BAASuperDGAP", baa="FAR", apnode="SOUTH")], "FAR"),
    "TSRBadPairFlag": ([flag("TSRRegistration", INTO_WEST, resource="LONELY")], "LONELY"),
    "ResourceSeveralCommoditiesCount": ([flag("ResourceRSECommodity", INTO_WEST, service="IRU")], "T_W"),
    "ResourceCommodityMismatchFlag": ([flag("ResourceRSEEligible", OUT_OF_EAST)], "T_E"),
    "ResourceContractTransferNotEnergyFlag": ([row("ResourceContractCapacityMW", 10, INTO_WEST | TOR)], "T_W"),
    "ContractUnknownTypeFlag": ([row("ContractHourlyEntitlementMW", 10, contract="D", contract_type="OATT3")], ""),
    "ResourceSeveralGHGAreasCount": ([flag("ResourceGHGArea", TIE, ghg_area=area) for area in ("CA", "WA")], "TIE"),
    "BAResourceInsideGHGContractFlag": ([row("BAHourlyResourceGHGContractMW", 1, A, ghg_area="WA")], "A"),
    "BAHourlyResourceExcessGHGContractMW": ([], "A"),
}
CHECKS = [each for each in current_catalog() if "finding" in each.meta]


def test_a_sound_master_file_has_no_findings(settle):
    day = settle(SOUND)
    assert day.rows("fct_market_findings") == day.rows("decisions_have_no_findings") == []
    has_run = {each["family"]: each["has_run"] for each in day.rows("fct_market_checks")}
    assert has_run["master_file_checks"] and not has_run["mitigation"]


def test_each_breach_is_found_once(settle):
    day = settle([*SOUND, *(each for rows, _ in BREACHES.values() for each in rows)])
    named = [
        (each["determinant"], each["resource"] or each["baa"])
        for each in day.rows("fct_market_findings", kind="violation")
    ]
    assert sorted(named) == sorted((check, who) for check, (_, who) in BREACHES.items())


def test_every_check_reaches_the_mart(plan):
    assert {each.model for each in CHECKS} == set(plan.by_name["fct_market_findings"].parents)
    assert all(each.meta["finding"] in KINDS and each.meta["family"] in check_titles() for each in CHECKS)


def test_a_check_can_neither_change_nor_stop_an_official_statement(plan):
    checking = {*check_titles(), "market_checks"}
    official = plan.for_families(
        {step.meta.get("family") for step in plan.steps} - {f"shadow_{each}" for each in DECISIONS}
    )
    guards = [step.name for step in official.steps if step.kind == "test" and not step.is_warning]
    behind = official.upstream_of(["statement_lines", *guards])
    assert [name for name in behind if official.by_name[name].meta.get("family") in checking] == []
    for each in current_catalog():  # Nor does loading its inputs start a charge.
        assert each.meta.get("family") not in checking or set(started_by(each)) <= checking
