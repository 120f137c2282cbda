"""CC 8080, worked by hand. WEST fails the evaluation and EAST passes it, unless a test says otherwise."""

from datetime import date

import pytest
from worked import Settled, row, write_rows

from tieout.core.errors import TieoutError
from tieout.core.sql import connect, fetch_value
from tieout.core.trading_day import hours_in_day
from tieout.explain.text import render
from tieout.explain.tree import explain
from tieout.load import load_files
from tieout.published.run import list_runs
from tieout.reconcile import reconcile
from tieout.settle import days
from tieout.settle.verify import recompute_problems
from tieout.store.job import make_job
from tieout.store.request import make_request

MONDAY, FRIDAY = "2026-06-15", "2026-06-12"
WEST, EAST = {"ba": "WEST_SC", "baa": "WEST"}, {"ba": "EAST_SC", "baa": "EAST"}
UP, DOWN = "BAEDAMRSEUpwardDeficiencyMW", "BAEDAMRSEDownwardDeficiencyMW"
UP_FLAG, DOWN_FLAG = "BAEDAMRSEHourlyUpPassFlag", "BAEDAMRSEHourlyDownPassFlag"
ON_PEAK = "BAEDAMRSEOnPeakUpwardFailureSurchargeAmount"
OFF_PEAK = "BAEDAMRSEOffPeakUpwardFailureSurchargeAmount"
DOWNWARD = "BAEDAMRSEDownwardFailureSurchargeAmount"
REQUIREMENT, COUNT = "BAEDAMRSEIRURequirementMW", "BAAEDAMRSEPriorFailureCount"
MID_C, PALO_VERDE = "MidCOnPeakHubPrice", "PaloVerdeOnPeakHubPrice"
LAP, ENERGY_PRICE = "BAAHourlyDayAheadLAPPrice", "BAAHourlyDayAheadMECPrice"
WEST_LINE, EAST_LINE = ("WEST_SC", "WEST", "8080"), ("EAST_SC", "EAST", "8088")
EVENING = {18: 100, 19: 40}


def hourly(name, value, area, day=MONDAY):
    return [row(name, value, area, hour=hour) for hour in range(1, hours_in_day(date.fromisoformat(day)) + 1)]


def short(name, by_hour, area=WEST, service="ENERGY"):
    return [row(name, megawatts, area, hour=hour, service=service) for hour, megawatts in by_hour.items()]


def west(up=None, down=None, day=MONDAY, requirement=400, lap=50, energy_price=20):
    return [
        *short(UP, up or {}),
        *short(DOWN, down or {}),
        *hourly(REQUIREMENT, requirement, WEST, day),
        *hourly(LAP, lap, WEST, day),
        *hourly(ENERGY_PRICE, energy_price, WEST, day),
        row(MID_C, 60),
        row(PALO_VERDE, 80),
    ]


def market(up=None, down=None, day=MONDAY, **prices):
    east = [*short(UP, {1: 0}, EAST), *hourly("BABAAMeteredDemandQuantity", -100, EAST, day)]
    return [*west(up, down, day, **prices), *east]


def without(rows, *names):
    return [each for each in rows if each["determinant"] not in names]


def flags(area, failed=()):
    up = [row(UP_FLAG, int(hour not in failed), area, hour=hour) for hour in range(1, 25)]
    return [*up, *hourly(DOWN_FLAG, 1, area)]


def on(day, rows):
    return [{**each, "trade_date": day} for each in rows]


def load(home, rows, statement=None):
    load_files(home, [write_rows(home.path.with_suffix(".csv"), rows)], statement)


def test_the_worked_day_is_billed_and_paid_to_the_area_that_passed(settle):
    day = settle(market({3: 250, **EVENING}, {5: 30, 6: 10}))
    assert day.value(ON_PEAK, hour=19) == 10_000  # 1.25 * 100 * 80: the day's largest deficiency, and no credit
    assert day.value(ON_PEAK, hour=7) == 3_750  # 1.25 * 100 * (80 - 50)
    assert day.value(ON_PEAK) == 72_500  # 2 * 10,000 + 14 * 3,750
    assert day.value(OFF_PEAK) == 25_000  # 2 * 250 * 50
    assert (day.value(DOWNWARD, hour=5), day.value(DOWNWARD, hour=6)) == (600, 0)  # 30 * 20; 10 MW is free
    assert day.statement() == {WEST_LINE: 98_100, EAST_LINE: -98_100}
    assert not any(line["note"] for line in day.rows("statement_lines"))
    for rule in ("surcharge_inputs_are_loaded", "evaluated_areas_have_one_entity", "an_area_passed_each_failed_hour"):
        assert not day.rows(rule)
    assert not day.rows("holidays_cover_the_day")


@pytest.mark.parametrize(
    ("requirement", "deficiencies", "surcharges"),
    [
        # Free below 10 MW, 1.25 * 50 = $62.50 per MW up to 200 MW, and $100 above.
        (400, ["9.9", 10, 200, "200.1"], [0, 625, 12_500, 20_010]),
        (2000, ["19.9", 20, 1000, 1001], [0, 1_250, 62_500, 100_100]),  # 1% of the requirement is 20 MW.
    ],
)
def test_tier_boundaries(settle, requirement, deficiencies, surcharges):
    day = settle(market(dict(enumerate(deficiencies, 1)), requirement=requirement))
    assert [day.value(OFF_PEAK, hour=hour) for hour in (1, 2, 3, 4)] == surcharges
    assert day.value(UP_FLAG, baa="WEST") == 20  # Tier 1 fails too.


def test_services_add_up_before_the_tier_is_chosen(settle):
    day = settle([*market({3: 6}, {3: 6}), *short(UP, {3: 6}, service="IRU"), *short(DOWN, {3: 6}, service="IRD")])
    assert (day.value(OFF_PEAK), day.value(DOWNWARD)) == (750, 240)  # 1.25 * 12 * 50; 12 * 20


def test_the_earliest_of_tied_hours_sets_the_tier(settle):
    rows = [*without(market({18: 100, 19: 100}), REQUIREMENT), row(REQUIREMENT, 150, WEST, hour=18)]
    assert settle([*rows, row(REQUIREMENT, 400, WEST, hour=19)]).value(ON_PEAK) == 116_000  # 2 * 58,000


@pytest.mark.parametrize(("lap", "on_peak", "off_peak"), [(90, 20_000, 11_250), (-10, 177_500, 0)])
def test_no_surcharge_is_negative(settle, lap, on_peak, off_peak):
    # At $90 a passed hour is free. At -$10 it costs 1.25 * 100 * (80 + 10) = 11,250, and there are 14.
    day = settle(market({3: 100, **EVENING}, {5: 30}, lap=lap, energy_price=-20))
    assert [day.value(name) for name in (ON_PEAK, OFF_PEAK, DOWNWARD)] == [on_peak, off_peak, 0]


@pytest.mark.parametrize(
    ("day", "is_working_day"),
    [
        ("2026-06-13", True),  # A Saturday
        ("2026-06-14", False),  # A Sunday
        ("2026-09-07", False),  # Labor Day
        ("2027-07-05", False),  # Independence Day, moved from the Sunday
        ("2026-07-03", True),  # One on a Saturday is not moved.
    ],
)
def test_sundays_and_holidays_have_no_on_peak_hours(settle, day, is_working_day):
    settled = settle(market(EVENING, day=day), day)
    peak = [each["trading_hour"] for each in settled.rows("HourlyOnPeakFlag", value=1)]
    assert peak == list(range(7, 23)) * is_working_day
    expected = (72_500, 0) if is_working_day else (0, 8_750)  # 1.25 * (100 + 40) * 50
    assert (settled.value(ON_PEAK), settled.value(OFF_PEAK)) == expected


@pytest.mark.parametrize(("day", "last"), [("2027-03-14", 23), ("2026-11-01", 25)])
def test_short_and_long_days(settle, day, last):
    settled = settle(market({last: 250}, {last: 30}, day), day)
    assert settled.value(UP_FLAG, baa="EAST") == last
    assert settled.statement() == {WEST_LINE: 25_600, EAST_LINE: -25_600}


def test_nothing_is_charged_in_an_hour_that_nobody_passed(settle):
    east = [*short(UP, {3: 1, 18: 1}, EAST), *short(DOWN, {5: 1}, EAST)]
    day = settle([*market({3: 250, **EVENING}, {5: 30, 18: 30}), *east])
    assert [day.value(name) for name in (ON_PEAK, OFF_PEAK, DOWNWARD)] == [62_500, 0, 600]  # 72,500 - 10,000
    assert [each["trading_hour"] for each in day.rows("an_area_passed_each_failed_hour", baa="WEST")] == [3, 5, 18]


@pytest.mark.parametrize(
    ("earlier", "expected"),
    [
        (on(FRIDAY, short(UP, {10: 5, 11: 50})), 73_225),  # 58,000 * 1.2625
        (on(FRIDAY, flags(WEST, failed=[10])), 73_225),
        ([row(COUNT, 1, WEST)], 73_225),
        ([row(COUNT, 0, WEST), *on(FRIDAY, short(UP, {10: 50}))], 72_500),
        ([*on("2026-05-16", short(UP, {10: 50})), *on(FRIDAY, short(UP, {10: 50}))], 73_950),  # 58,000 * 1.275
        (on(FRIDAY, [*short(UP, {10: 0}), *flags(WEST, failed=[10])]), 72_500),
        (
            [
                *on("2026-05-15", short(UP, {10: 50})),  # 31 days before
                *on("2026-05-25", short(UP, {10: 50})),  # Memorial Day
                *on("2026-06-14", short(UP, {10: 50})),  # A Sunday
                *on("2026-06-16", short(UP, {10: 50})),  # The day after
                *on(FRIDAY, [*short(UP, {3: 50}), *short(DOWN, {10: 50}), *short(UP, {10: 50}, EAST)]),
            ],
            72_500,
        ),
    ],
    ids=["deficiency", "flag", "count", "count wins", "30 days before", "deficiency wins", "none that count"],
)
def test_earlier_failures_raise_only_the_on_peak_surcharge(settle, earlier, expected):
    day = settle([*market({3: 250, **EVENING}), *earlier])
    assert (day.value(ON_PEAK), day.value(OFF_PEAK)) == (expected, 25_000)


def test_days_that_are_not_loaded_are_named(settle):
    window = [str(date.fromordinal(date(2026, 6, 15).toordinal() - back)) for back in range(1, 31)]
    passed = [each for day in window if day != FRIDAY for each in on(day, short(UP, {1: 0}))]
    rows, rule = market(EVENING), "previous_days_are_loaded"
    assert settle([*rows, *passed]).rows(rule) == [{"baa": "WEST", "days_not_loaded": FRIDAY}]
    assert not settle([*rows, *passed, *on(FRIDAY, flags(WEST))]).rows(rule)
    assert not settle([*rows, row(COUNT, 0, WEST)]).rows(rule)


def test_each_hub_falls_back_to_its_most_recent_price(settle):
    earlier = [*on("2026-05-01", [row(PALO_VERDE, 500)]), *on("2026-05-04", [row(PALO_VERDE, 80)])]
    others = [*on(FRIDAY, [row(MID_C, 300)]), *on("2026-06-16", [row(PALO_VERDE, 900)])]
    day = settle([*without(market(EVENING), PALO_VERDE), *earlier, *others])
    assert day.value(ON_PEAK) == 72_500
    assert not day.rows("surcharge_inputs_are_loaded")


def test_a_version_with_only_reported_values_does_not_hide_an_earlier_day(home, plan):
    load(home, on(FRIDAY, [*short(UP, {10: 50}), row(PALO_VERDE, 80)]))
    load(home, on(FRIDAY, [row("BADailyRSEFailureSurchargeAmount", 1, WEST)]), "T70B")
    load(home, without(market(EVENING), PALO_VERDE), "T70B")
    job = make_job(home, make_request(home, {"trade_date": MONDAY, "statement": "T70B"}))
    assert Settled(plan, job).value(ON_PEAK) == 73_225


@pytest.mark.parametrize("name", [REQUIREMENT, MID_C, PALO_VERDE, LAP, ENERGY_PRICE])
def test_a_missing_price_or_requirement_is_named(settle, name):
    day = settle(without(market(EVENING, {5: 30}), name))
    assert {each["missing"] for each in day.rows("surcharge_inputs_are_loaded")} == {name}


def test_each_area_needs_exactly_one_coordinator(settle):
    rows = [*market(EVENING), *short(UP, {2: 5}, {**WEST, "ba": "OTHER"}), *flags({"ba": "N_SC", "baa": "NORTH"})]
    found = settle(rows).rows("evaluated_areas_have_one_entity")
    assert found == [{"baa": "NORTH", "entities": 0}, {"baa": "WEST", "entities": 2}]


def test_a_year_without_holidays_is_refused(settle):
    assert settle(short(UP, {1: 0}), "2070-06-16").rows("holidays_cover_the_day")


def test_a_participant_gets_the_same_amounts_once_it_knows_that_an_area_passed(settle):
    own = west({3: 250, **EVENING}, {5: 30, 6: 10})
    upward, downward = (f"EDAMRSE{way}HourlyPassingAreaCount" for way in ("Upward", "Downward"))
    counts = [*(row(upward, 1, hour=hour) for hour in (3, 18, 19)), row(downward, 1, hour=5)]
    day = settle([*own, *counts], scope="participant")
    assert [day.value(name) for name in (ON_PEAK, OFF_PEAK, DOWNWARD)] == [72_500, 25_000, 600]
    assert day.statement()[WEST_LINE] == 98_100
    for kept, missing in ((counts[1:], upward), (counts[:3], downward)):
        day = settle([*own, *kept], scope="participant")
        (line,) = day.rows("statement_lines", charge_code="8080")
        assert (line["amount"], line["note"]) == (None, f"Missing reported totals: {missing}")
        assert not day.rows("an_area_passed_each_failed_hour")


REPORTED = [*flags(WEST, failed=[3]), *flags(EAST), row(OFF_PEAK, 26_000, WEST, hour=3)]


def test_without_deficiencies_loaded_surcharges_feed_cc8088_unchecked(settle):
    day = settle([*without(market(), UP), *REPORTED])
    assert day.statement() == {EAST_LINE: -26_000}
    assert day.rows("statement_lines")[0]["note"].startswith("Unchecked")


def test_with_deficiencies_loaded_surcharges_are_reported_values(home, publish_day):
    load(home, [*market({3: 250}), *REPORTED])
    run = publish_day(home)
    result, connection = reconcile(home, run), connect()
    lines = connection.execute(f"select charge_code, amount from {run.table('statement_lines')} order by 1")
    assert lines.fetchall() == [("8080", 25_000), ("8088", -25_000)]
    findings = connection.execute(f"select determinant, calculated, reported from ({result.query('findings')})")
    assert findings.fetchall() == [(OFF_PEAK, 25_000, 26_000)]
    effects = connection.execute(f"select charge_code, dollar_effect from ({result.query('finding_effects')})")
    assert sorted(effects.fetchall()) == [("8080", 1_000), ("8088", -1_000)]
    summary = f"select status, sum(row_count) from ({result.query('reconciliation_summary')})"
    assert connection.execute(f"{summary} where determinant = '{UP_FLAG}' group by 1").fetchall() == [("equal", 48)]
    for name, where in (("8080", []), (OFF_PEAK, ["baa=WEST"]), (UP_FLAG, ["baa=WEST", "trading_hour=3"])):
        assert UP in render(explain(home, run, name, where)), name


def test_a_surcharge_can_be_pinned_only_on_a_day_that_calculates_it(settle):
    day = settle([*market({3: 250}), *REPORTED], pins=[OFF_PEAK])
    assert day.statement() == {WEST_LINE: 26_000, EAST_LINE: -26_000}
    with pytest.raises(TieoutError, match="is an input on 2026-06-15"):
        settle(REPORTED, pins=[OFF_PEAK])


@pytest.mark.slow
def test_a_change_to_an_earlier_day_settles_the_later_one_again(home, capsys, tieout):
    def settle_range():  # The Tuesday is not loaded. It only makes this a range.
        with pytest.raises(TieoutError, match="1 of 2 days failed"):
            days.settle_days(home, [date(2026, 6, 15), date(2026, 6, 16)], {})

    load(home, [*market(EVENING), *on(FRIDAY, short(UP, {10: 50}))])
    settle_range()
    settle_range()
    assert "Skipped 2026-06-15" in capsys.readouterr().out
    load(home, on(FRIDAY, short(UP, {10: 0})))
    settle_range()
    settled = list_runs(home)
    amounts = [fetch_value(connect(), f"select max(amount) from {run.table('statement_lines')}") for run in settled]
    assert amounts == [73_225, 72_500]
    assert recompute_problems(home, settled[0]) == []  # It still sees the Friday as it was.
    compared = tieout(home, "diff", *(run.run_id for run in settled), "--date", "2026-06-15").stdout
    assert "look-back days" in compared and "2026-06-12 (BAEDAMRSEUpwardDeficiencyMW)" in compared
