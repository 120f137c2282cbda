"""Numbers for people: dollars to cents, and the rest without the trace that twelfths leave. Files keep every digit."""

from decimal import ROUND_HALF_UP, Context, Decimal

PLACES = {"$": 2, "MWh": 6, "MW": 6}
OTHER_PLACES = 8
WIDE = Context(prec=60, rounding=ROUND_HALF_UP)
UNNAMED = ("flag", "ratio", "count", "code")


def rounded(value: Decimal, unit: str, grouping: str = "") -> str:
    places = PLACES.get(unit, OTHER_PLACES)
    # As to_cents does: the trace must not decide half a cent.
    near = WIDE.quantize(WIDE.quantize(value, Decimal(10) ** -(places + 5)), Decimal(10) ** -places)
    text = f"{near or abs(near):{grouping}f}"
    return text if unit == "$" else text.rstrip("0").rstrip(".")


def dollars(value: Decimal, plus: str = "") -> str:
    text = rounded(value, "$", ",")
    return f"-${text[1:]}" if text.startswith("-") else f"{plus}${text}"


def with_unit(value: Decimal, unit: str, grouping: str = "") -> str:
    return dollars(value) if unit == "$" else rounded(value, unit, grouping) + f" {unit}" * (unit not in UNNAMED)
