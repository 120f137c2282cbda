"""From a row of the file to rows of determinants: several to a row, each with its own subscript and frequency."""

from fractions import Fraction

from tieout.core.sql import Connection, literal, literals
from tieout.load import cells
from tieout.load.mapping.schema import Mapping
from tieout.load.mapping.steps import Steps
from tieout.load.rows import loadable
from tieout.store.layout import TEXT_KEYS


def spread(steps: Steps, mapping: Mapping, source: dict[str, str], null: str | None) -> None:
    """Gives a row for each of `values` and `flags`. Until now `is_daily` and `intervals` described the file's rows."""
    entries = [{**_as_cells(given), "value": source[header]} for header, given in mapping.values.items()]
    entries = entries or [{name: steps.cells[name] for name in ("determinant", "value")}]
    is_filled = " or ".join(f"{cells.text(entry['value'], null)} is not null" for entry in entries)
    entries += [
        {"determinant": literal(name), "value": f"case when {is_filled} then '1' end"} for name in mapping.flags
    ]
    if mapping.values or mapping.flags:
        listed = {
            name: ", ".join(entry.get(name) or steps.cells.get(name, "null") for entry in entries)
            for name in sorted({name for entry in entries for name in entry})
        }
        steps.add(**{f"entry_{name}": f"unnest([{each}])" for name, each in listed.items()})
        steps.cells |= {name: f"entry_{name}" for name in listed}
    steps.join(
        "select spelling as own_spelling, name as own_name, is_daily as own_is_daily, intervals as own_intervals, "
        "foreign_keys as own_foreign_keys, is_additive from known",
        f"lower({steps.cells['determinant']}) = own_spelling",
    )


def _as_cells(constants: dict[str, str]) -> dict[str, str]:
    return {name: cells.text(literal(text)) for name, text in constants.items()}


def fit_time(steps: Steps, mapping: Mapping) -> None:
    """A finer determinant gets the row's value in each of its intervals. A coarser one loses the finer time."""
    hour, interval = (steps.cells.get(name, "cast(null as text)") for name in ("trading_hour", "trading_interval"))
    number = cells.whole_number(interval)
    steps.add(copies="if(is_daily or own_intervals <= intervals, 1, own_intervals // greatest(intervals, 1))")
    if mapping.time.every:
        steps.add(copy_number="unnest(range(1, coalesce(copies, 1) + 1))")
        if not mapping.scales_all:
            scaled = literals(mapping.scale_by_determinant or [""])
            steps.refuse(
                f"copies > 1 and is_additive and own_name not in ({scaled})",
                "each row gives %s values of %s, which add up. Put it under scale: 1/%s shares the row's value out "
                "among them, and 1 repeats it.",
                *("copies", "own_name", "copies"),
            )
        elif mapping.time.every == "hour" and abs(mapping.scale) in (Fraction(1, 12), Fraction(1, 4)):
            steps.refuse(
                "copies = 1 and is_additive",
                "%s has one value an hour, so the scale would not share it out but shrink it. Under scale, name the "
                "determinants that each scale is for.",
                "own_name",
            )
    finer = f"(if(intervals > 0, {number}, 1) - 1) * copies + {'copy_number' if mapping.time.every else '1'}"
    # Extracts with several frequencies write 0 for the time that a row does not have.
    steps.cells["trading_hour"] = f"case when not (own_is_daily and (not is_daily or {hour} = '0')) then {hour} end"
    steps.cells["trading_interval"] = f"""case
        when own_intervals = 0 and (intervals > 0 or {interval} = '0') then null
        when own_intervals > intervals and (intervals > 0 or {interval} is null) then cast({finer} as text)
        when own_intervals < intervals then cast(({number} + 2) // 3 as text)
        else {interval} end"""


def fit_subscripts(connection: Connection, steps: Steps, mapping: Mapping) -> None:
    """Each determinant takes the attributes of its own subscript. Rows that then share a key are still refused."""
    is_foreign = {key: f"own_foreign_keys & {1 << bit} <> 0" for bit, key in enumerate(TEXT_KEYS) if key in steps.cells}
    if "determinant" in mapping.columns and (given := [key for key in is_foreign if key in mapping.columns]):
        lost = ", ".join(f"bool_or({is_foreign[key]} and {steps.cells[key]} is not null)" for key in given)
        query = f"select own_name, {lost} from ({steps.query}) where own_name is not null group by all order by all"
        for name, *found in connection.execute(query).fetchall():
            if keys := [key for key, is_lost in zip(given, found, strict=True) if is_lost]:
                caution = " Its value must be the total over them." * loadable()[name].is_additive
                steps.notes.append(f"{name} has no {' or '.join(keys)}, so its rows are stored without.{caution}")
    steps.cells |= {key: f"case when not {test} then {steps.cells[key]} end" for key, test in is_foreign.items()}
