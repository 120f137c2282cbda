"""From interval start or end timestamps to the trading day, hour and interval.

Instants are seconds since 1970, so that nothing depends on the machine's own zone.
"""

from tieout.load import cells
from tieout.load.mapping.schema import Time
from tieout.load.mapping.steps import Steps
from tieout.load.notation import date_order
from tieout.load.options import ReadOptions
from tieout.sql import Connection, literal
from tieout.trading_day import MARKET_ZONE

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


def _read_instant(connection: Connection, steps: Steps, edge: str, zone: str | None, options: ReadOptions) -> None:
    """Adds `<edge>_at` from `<edge>_text`."""
    text, parts, local, offset, at = (f"{edge}_{name}" for name in ("text", "parts", "local", "offset", "at"))
    steps.add(**{parts: f"regexp_extract(upper({text}), {literal(TIMESTAMP)}, {PARTS})"})
    day, hour, minute, second, half, written_zone = (f"nullif({parts}['{part}'], '')" for part in PARTS)
    order = date_order(connection, steps.query, day, options)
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
    steps.add(**{local: f"{cells.date(day, order)} + {time_of_day}", offset: written_offset})
    in_zone = _instant(local, zone) if zone else "null"
    steps.add(**{at: f"if({offset} is null, {in_zone}, cast(epoch({local}) as bigint) - {offset})"})
    about = f"the {edge} time '%s'"
    advice = "Write it as 2026-06-15T17:00-07:00" + ("." if order else ", or give --date-order if the date is open.")
    steps.refuse(f"{local} is null", f"{about} is not a timestamp. {advice}", text)
    if not zone:
        steps.refuse(f"{offset} is null", f"{about} has no offset. Name its zone under time in the mapping.", text)
        return
    skipped = f"{offset} is null and {_local(at, zone)} <> {local}"
    steps.refuse(skipped, f"{about} does not exist in {zone}: the clocks skip it.", text)
    repeated = f"{offset} is null and {local} in ({_local(f'{at} - 3600', zone)}, {_local(f'{at} + 3600', zone)})"
    steps.refuse(repeated, f"{about} occurs twice in {zone}. Give it an offset, such as -07:00 or -08:00.", text)


def time_from_timestamps(connection: Connection, steps: Steps, time: Time, options: ReadOptions) -> None:
    for edge in time.stamps:
        _read_instant(connection, steps, edge, time.zone, options)
    # An interval's last second, unlike its end, always lies in its own day.
    steps.add(inside="start_at" if time.start else "end_at - 1")
    steps.add(market_day=f"cast({_local('inside', MARKET)} as date)")
    steps.add(midnight=_instant("market_day", MARKET))
    day_length = f"{_instant('market_day + 1', MARKET)} - midnight"
    steps.add(elapsed="inside - midnight", duration=f"if(is_daily, {day_length}, 3600 // greatest(intervals, 1))")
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
    steps.cells |= {
        "trade_date": "cast(market_day as text)",
        "trading_hour": "case when not is_daily then cast(elapsed // 3600 + 1 as text) end",
        "trading_interval": "case when intervals > 0 then cast(elapsed % 3600 // duration + 1 as text) end",
    }
