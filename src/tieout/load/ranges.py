"""The values that each determinant may take."""

from dataclasses import dataclass
from decimal import Decimal

from tieout.metadata.catalog import INTERVALS_PER_HOUR, Determinant

# Far beyond any real value, and small enough for the types in dbt_project.yml.
LARGEST_BY_UNIT = {"MWh": 10**8, "MW": 10**8, "$": 10**11, "$/MWh": 10**6}
LARGEST_SUBHOURLY_QUANTITY = 10**7
LARGEST_OTHER = 10**6


@dataclass(frozen=True)
class ValueRange:
    minimum: Decimal
    maximum: Decimal
    is_whole: bool

    def __str__(self) -> str:
        if self.is_whole and self.minimum == 0 and self.maximum == 1:
            return "0 or 1"
        return f"{'a whole number ' if self.is_whole else ''}from {self.minimum:,} to {self.maximum:,}"


def value_range(determinant: Determinant) -> ValueRange:
    largest = LARGEST_BY_UNIT.get(determinant.unit, LARGEST_OTHER) - 1
    if determinant.unit in ("MWh", "MW") and determinant.frequency in INTERVALS_PER_HOUR:
        largest = LARGEST_SUBHOURLY_QUANTITY - 1
    minimum, maximum = -largest, largest
    # A reported value is kept even if it breaks a rule, because finding that out is what reconciling is for.
    if determinant.is_input:
        minimum, maximum = {"flag": (0, 1), "count": (0, largest)}.get(determinant.unit, (minimum, maximum))
        minimum, maximum = determinant.meta.get("minimum", minimum), determinant.meta.get("maximum", maximum)
    return ValueRange(Decimal(str(minimum)), Decimal(str(maximum)), determinant.value_type == "integer")
