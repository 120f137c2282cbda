"""From interval start or end timestamps to the trading day, hour and interval.

Instants are seconds since 1970, so that nothing depends on the machine's own zone.
"""

from tieout.core.sql import Connection, literal
from tieout.core.trading_day import MARKET_ZONE
from tieout.load import cells
from tieout.load.mapping.schema import Time
from tieout.load.mapping.steps import Steps
from tieout.load.notation import date_order
from tieout.load.options import ReadOptions
from tieout.load.problems import shown

TIMESTAMP = (
    r"(?i)^(.+?)(?:[ T]+(\d{1,2}):([0-5]\d)(?::([0-5]\d)(?:\.0+)?)? ?([AP]M)?"
    r" ?(Z|UTC|GMT|PST|PDT|[+-](?:0\d|1[0-4])(?::?[0-5]\d)?)?)?$"
)
PARTS = ["day", "hour", "minute", "second", "half", "zone"]
MARKET = MARKET_ZONE.key


def _local(instant: str, zone: str) -> str:
    return f"timezone({literal(zone)}, to_timestamp({instant}))"


def _instant(local: str, zone: str) -> str:
    return f"cast(epoch(timezone({literal(zone)}, cast({local} as timestamp))) as bigint)"


def read_wall_clock(steps: Steps, edge: str, order: str | None) -> None:
    """Adds `<edge>_local` and any `<edge>_offset` in seconds, from `<edge>_text`."""
    parts = f"{edge}_parts"
    steps.add(**{parts: _parts(f"{edge}_text")})
    day, hour, minute, second, half, written_zone = (f"nullif({parts}['{part}'], '')" for part in PARTS)
    hour = f"cast({hour} as integer)"
    hour_of_day = f"""case
        when {half} is null then coalesce({hour}, 0)
        when {hour} between 1 and 12 then {hour} % 12 + if({half} = 'PM', 12, 0) end"""
    seconds = f"({hour_of_day}) * 3600 + coalesce({minute}, '0')::integer * 60 + coalesce({second}, '0')::integer"
    digits = f"rpad(replace(substr({written_zone}, 2), ':', ''), 4, '0')"
    written_offset = f"""case
        when {written_zone} in ('Z', 'UTC', 'GMT') then 0
        when {written_zone} = 'PST' then -8 * 3600
        when {written_zone} = 'PDT' then -7 * 3600
        else if(prefix({written_zone}, '-'), -60, 60) * (left({digits}, 2)::integer * 60 + right({digits}, 2)::integer)
        end"""
    # 24:00 is the end of a day. Nothing later is a time.
    time_of_day = f"case when {seconds} <= 86400 then to_seconds({seconds}) end"
    steps.add(**{f"{edge}_local": f"{cells.date(day, order)} + {time_of_day}", f"{edge}_offset": written_offset})


def _parts(text: str) -> str:
    return f"regexp_extract(upper({text}), {literal(TIMESTAMP)}, {PARTS})"


def _read_instant(steps: Steps, edge: str, time: Time, order: str | None) -> None:
    """Adds `<edge>_at` from `<edge>_text`."""
    read_wall_clock(steps, edge, order)
    text, local, offset, at = (f"{edge}_{name}" for name in ("text", "local", "offset", "at"))
    about, zone = f"the {edge} time '%s'", time.zone
    advice = "Write it as 2026-06-15T17:00-07:00" + ("." if order else ", or give --date-order if the date is open.")
    steps.refuse(f"{local} is null", f"{about} is not a timestamp. {advice}", text)
    with_offset = f"cast(epoch({local}) as bigint) - {offset}"
    if not zone:
        steps.add(**{at: with_offset})
        steps.refuse(f"{offset} is null", f"{about} has no offset. Name its zone under time in a mapping.", text)
        return
    readings = _readings(local, zone)
    if edge == "end":
        # An interval ends a second after its last one, so it can end at the 02:00 that the clocks skip or put back.
        late = f"list_transform({_readings(f'{local} - interval 1 second', zone)}, lambda each: each + 1)"
        first, second = (late, readings) if time.repeated_hour else (readings, late)
        readings = f"if(len({first}) > 0, {first}, {second})"
    found = f"{edge}_readings"
    steps.add(**{found: readings})
    steps.add(**{at: f"coalesce({with_offset}, {found}[if(is_repeat, 2, 1)])"})
    steps.refuse(
        f"{offset} is null and len({found}) = 0", f"{about} does not exist in {zone}: the clocks skip it.", text
    )
    if time.repeated_hour:
        steps.refuse(f"{at} is null", f"{about} is flagged as the repeated hour, but occurs once in {zone}.", text)
    else:
        advice = "Give it an offset, such as -07:00 or -08:00, or name a flag with repeated_hour under time."
        steps.refuse(f"{offset} is null and len({found}) > 1", f"{about} occurs twice in {zone}. {advice}", text)


def _readings(local: str, zone: str) -> str:
    """The instants at which the zone's clocks show this time, in order: none, one or two."""
    near = f"list_transform([-3600, 0, 3600], lambda shift: {_instant(local, zone)} + shift)"
    return f"list_filter({near}, lambda each: {_local('each', zone)} = {local})"


def _join_instants(connection: Connection, steps: Steps, time: Time, options: ReadOptions) -> None:
    """Reads each distinct timestamp once: a price file repeats it for thousands of nodes."""
    if not time.repeated_hour:
        steps.add(is_repeat="false")
    keys = [*(f"{edge}_text" for edge in time.stamps), "is_repeat"]
    connection.execute(f"create or replace table stamp_texts as select distinct {', '.join(keys)} from ({steps.query})")
    stamps = Steps("from stamp_texts")
    days = [f"{_parts(f'{edge}_text')}['day']" for edge in time.stamps]
    order = date_order(connection, stamps.query, days[0], options, *days[1:])
    for edge in time.stamps:
        _read_instant(stamps, edge, time, order)
    # An interval's last second, unlike its end, always lies in its own day.
    stamps.add(inside="start_at" if time.start else "end_at - 1")
    stamps.add(market_day=f"cast({_local('inside', MARKET)} as date)")
    stamps.add(midnight=_instant("market_day", MARKET), next_midnight=_instant("market_day + 1", MARKET))
    stamps.add(stamp_problem=f"case {' '.join(stamps.problems)} end")
    connection.execute(f"create or replace table stamps as {stamps.query}")
    renamed = ", ".join(f"{key} as known_{key}" for key in keys)
    steps.join(
        f"select * rename ({renamed}) from stamps",
        " and ".join(f"{key} is not distinct from known_{key}" for key in keys),
    )
    steps.problems.append("when stamp_problem is not null then stamp_problem")


def add_stamp_texts(steps: Steps, time: Time, source: dict[str, str]) -> None:
    day = f"regexp_replace({source[time.date]}, {literal(cells.MIDNIGHT)}, '') || ' ' || " if time.date else ""
    steps.add(**{f"{edge}_text": day + source[header] for edge, header in time.stamps.items()})
    if time.date and time.end:
        steps.refuse(
            f"regexp_full_match(upper({source[time.end]}), '0?0:00(:00)?|12:00(:00)? ?AM')",
            "the end '%s' may be the midnight that opens this date or the one that closes it. Write 24:00 with the "
            "date that it closes.",
            "end_text",
        )


def time_from_timestamps(connection: Connection, steps: Steps, time: Time, options: ReadOptions) -> None:
    _join_instants(connection, steps, time, options)
    steps.add(
        elapsed="inside - midnight", duration="if(is_daily, next_midnight - midnight, 3600 // greatest(intervals, 1))"
    )
    for edge in time.stamps:
        off_grid = f"({edge}_at - midnight) % duration <> 0"
        message = f"the {edge} time '%s' is not the {edge} of %s, which %s needs."
        period = "if(is_daily, 'a trading day', 'a ' || duration // 60 || '-minute interval')"
        steps.refuse(off_grid, message, f"{edge}_text", period, "known_name")
    if time.start and time.end:
        message = "the row covers %s minutes, but a value of %s covers %s."
        steps.refuse(
            "end_at - start_at <> duration", message, "(end_at - start_at) // 60", "known_name", "duration // 60"
        )
    else:
        _warn_if_other_edge(connection, steps, *time.stamps)
    steps.cells |= {
        "trade_date": "cast(market_day as text)",
        "trading_hour": "case when not is_daily then cast(elapsed // 3600 + 1 as text) end",
        "trading_interval": "case when intervals > 0 then cast(elapsed % 3600 // duration + 1 as text) end",
    }


def _warn_if_other_edge(connection: Connection, steps: Steps, edge: str) -> None:
    """Whole days of ends, taken as starts, lack their first interval and reach one into the next day."""
    first, last = ("duration", "0") if edge == "start" else ("0", "86400 - duration")
    clocks = (f"cast(epoch({clock}) as bigint)" for clock in (f"{edge}_local", _local(f"{edge}_at", MARKET)))
    looks_shifted = " or ".join(f"min({each}) % 86400 = {first} and max({each}) % 86400 = {last}" for each in clocks)
    times = f"select distinct duration, {edge}_text, {edge}_local, {edge}_at from ({steps.query}) where not is_daily"
    found = connection.execute(
        f"select arg_min({edge}_text, {edge}_at), arg_max({edge}_text, {edge}_at) from ({times}) "
        f"group by duration having count(*) > 2 and ({looks_shifted}) order by duration limit 1"
    ).fetchall()
    other = "end" if edge == "start" else "start"
    steps.notes += [
        f"Warning: the {edge}s run from {shown(earliest)} to {shown(latest)}, so they look like {other}s. If they are, "
        f"every value is one interval off: withdraw this load, and write `{other}` for `{edge}` in the mapping."
        for earliest, latest in found
    ]
