"""Which determinants each is calculated from, and which keys they share. tieout.explain.lineage finds the rows."""

from collections.abc import Collection

from tieout.metadata.catalog import STATEMENT_LINE, Determinant
from tieout.metadata.plan import Plan

BILLED_AMOUNTS = "billed_amounts"
# The statement, as the determinant at the end of every lineage. Its operands are the billed determinants.
STATEMENT_LINES = Determinant(
    name=STATEMENT_LINE,
    model="statement_lines",
    description="A line of the statement, rounded to cents.",
    keys=("business_associate", "baa", "charge_code"),
    value_type="decimal(18, 2)",
    meta={"role": "calculated", "frequency": "daily", "unit": "$"},
)


def operands_of(plan: Plan, determinant: Determinant, replaced: Collection[str] = ()) -> list[Determinant]:
    """The determinants that its formula reads. One that the run took as reported (`replaced`) has none."""
    if determinant.name in replaced:
        return []
    if determinant is STATEMENT_LINES:
        return [each for each in plan.catalog if "charge_code" in each.meta]
    parents = plan.by_name[determinant.model].parents if determinant.model in plan.by_name else []
    return [plan.catalog.by_model[name] for name in parents if name in plan.catalog.by_model]


def operand_filter(result: Determinant, operand: Determinant) -> str:
    """A condition on the operand's own columns, unqualified."""
    return str(result.meta.get("operand_filters", {}).get(operand.model, "true"))


def shared_keys(result: Determinant, operand: Determinant) -> list[tuple[str, str]]:
    """Pairs of expressions that are equal where a row feeds another: over `{row}` of the result, and of the operand."""
    pairs = [(f"{{row}}.{key}", f"{{row}}.{key}") for key in result.keys if key in operand.keys]
    if {result.frequency, operand.frequency} == {"5min", "15min"}:
        interval, quarter = "{row}.trading_interval", "({row}.trading_interval + 2) // 3"
        pairs[pairs.index((interval, interval))] = (
            (quarter, interval) if result.frequency == "5min" else (interval, quarter)
        )
    if result is STATEMENT_LINES:
        pairs.append(("{row}.charge_code", f"'{operand.meta['charge_code']}'"))
        pairs += [("{row}.baa", "''")] * ("baa" not in operand.keys)
    return pairs


def feeds(result: Determinant, result_alias: str, operand: Determinant, operand_alias: str) -> str:
    """The join condition between rows of a result and the rows of an operand that pass `operand_filter`."""
    pairs = shared_keys(result, operand)
    return " and ".join(f"{a.format(row=result_alias)} = {b.format(row=operand_alias)}" for a, b in pairs) or "true"
