"""How far a reported value may be from ours and still be equal."""

from decimal import Decimal, InvalidOperation

from tieout.core.errors import TieoutError, did_you_mean
from tieout.core.home import Home
from tieout.core.project import seed_rows
from tieout.core.settings import read_settings


def tolerances(home: Home) -> dict[str, Decimal]:
    """By unit: the seed's, unless the site's settings give another."""
    by_unit = {row["unit"]: Decimal(row["tolerance"]) for row in seed_rows("tolerances")}
    for unit, given in read_settings(home).tolerances.items():
        if unit not in by_unit:
            raise TieoutError(f"{home.settings_file}: unknown unit {unit!r}.{did_you_mean(str(unit), by_unit)}")
        try:
            by_unit[unit] = Decimal(str(given))
            is_valid = 0 <= by_unit[unit] < 10**9
        except InvalidOperation:
            is_valid = False
        if not is_valid:
            raise TieoutError(f"{home.settings_file}: the tolerance for {unit} must be 0 or more, not {given!r}.")
    return by_unit
