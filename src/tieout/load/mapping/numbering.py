"""From other ways of numbering a day's hours and intervals to Tieout's."""

from tieout.core.sql import Connection
from tieout.load import cells
from tieout.load.mapping.schema import Time
from tieout.load.mapping.steps import Steps
from tieout.load.notation import date_order
from tieout.load.options import ReadOptions


def renumber(connection: Connection, steps: Steps, time: Time, options: ReadOptions) -> None:
    day, ends = steps.cells["trade_date"], [steps.cells["end_date"]] if "end_date" in steps.cells else []
    steps.add(day_text=cells.text(day))
    steps.add(market_day=cells.date("day_text", date_order(connection, steps.query, day, options, *ends)))
    steps.join("select day as change_day, hours as change_hours from clock_changes", "market_day = change_day")
    steps.add(day_hours="coalesce(change_hours, 24)")
    if time.interval_of_day:
        _split_count(steps, is_by_clock=time.hours == "clock")
    if time.hours == "clock" and "trading_hour" in steps.cells:
        _from_clock(steps, time)


def _split_count(steps: Steps, is_by_clock: bool) -> None:
    """Each determinant counts in its own intervals, so an hourly one counts hours."""
    given_hour = steps.cells.get("trading_hour", "cast(null as text)")
    steps.add(counted=cells.whole_number("count_text"), per_hour="greatest(intervals, 1)")
    hours = "greatest(day_hours, 24)" if is_by_clock else "day_hours"
    steps.add(counted_hour="(counted - 1) // per_hour + 1", last_count=f"{hours} * per_hour")
    message = "%s is daily, so its interval of the day must be empty, not '%s'."
    steps.refuse("is_daily and count_text is not null", message, "known_name", "count_text")
    needs_count = f"not is_daily and (intervals > 0 or count_text is not null or {given_hour} is null)"
    steps.refuse(
        f"market_day is not null and {needs_count} and coalesce(counted, 0) not between 1 and last_count",
        "the interval of the day is '%s', but %s counts from 1 to %s on %s.",
        *("count_text", "known_name", "last_count", "market_day"),
    )
    message = "interval %s of the day lies in hour %s, but the row says hour '%s'."
    differs = f"counted is not null and {given_hour} is not null"
    differs += f" and counted_hour is distinct from ({cells.whole_number(given_hour)})"
    steps.refuse(differs, message, "counted", "counted_hour", given_hour)
    steps.cells |= {
        "trading_hour": f"coalesce(cast(counted_hour as text), {given_hour})",
        "trading_interval": "case when intervals > 0 then cast((counted - 1) % per_hour + 1 as text) end",
    }


def _from_clock(steps: Steps, time: Time) -> None:
    """The clocks change at 2:00, so a short day has no hour ending 3 and a long day has two hours ending 2."""
    given = steps.cells["trading_hour"]
    steps.add(clock_hour=cells.whole_number(f"trim({given})"))
    message = "%s has 23 hours, which the clock numbers 1, 2 and 4 to 24. It has no hour %s."
    steps.refuse("day_hours = 23 and (clock_hour = 3 or clock_hour > 24)", message, "market_day", "clock_hour")
    cases = "when day_hours = 23 and clock_hour > 3 then clock_hour - 1"
    if time.repeated_hour:
        message = "hour %s of %s is flagged as repeated, but only hour 2 of a 25-hour day is."
        steps.refuse("is_repeat and not (day_hours = 25 and clock_hour = 2)", message, "clock_hour", "market_day")
        cases += " when day_hours = 25 and (is_repeat or clock_hour > 2) then clock_hour + 1"
    elif time.long_day == "repeat_is_25":
        cases += " when day_hours = 25 and clock_hour = 25 then 3"
        cases += " when day_hours = 25 and clock_hour between 3 and 24 then clock_hour + 1"
    elif time.long_day is None:
        message = "%s repeats an hour, so clock hour %s is ambiguous. Set long_day or repeated_hour under time."
        steps.refuse("day_hours = 25 and clock_hour > 1", message, "market_day", "clock_hour")
    steps.cells["trading_hour"] = f"coalesce(cast(case {cases} end as text), {given})"
