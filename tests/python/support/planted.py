"""An ISO that makes seeded mistakes, and the score of a reconciliation against what was planted."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from decimal import Decimal

from tieout.core.sql import connect, fetch_dicts, fetch_value, literal
from tieout.metadata.catalog import Determinant

LINE = "business_associate, baa, charge_code"
CENT = Decimal("0.01")


@dataclass(frozen=True)
class Fault:
    determinant: Determinant
    kind: str
    statement: str  # Makes it in the determinant's table.


def random_faults(day, chance, count):
    """Each in another determinant: a family is drawn first, then an input or a calculated value of it."""
    by_family, billing = defaultdict(list), day.plan.upstream_of(["billed_amounts"])
    for each in (each for each in day.plan.catalog if each.model in billing):
        is_total = each.is_market_wide and day.job.request.scope == "participant"
        if not is_total and fetch_value(day.connection, f"select count(*) from {each.model} where abs(value) > 0.05"):
            by_family[each.meta.get("family", ""), each.is_input].append(each)
    chosen = {}
    while len(chosen) < count:
        each = chance.choice(by_family[chance.choice(sorted(by_family))])
        chosen[each.name] = _fault(day, chance, each)
    return list(chosen.values())


def _fault(day, chance, each):
    rows = fetch_dicts(day.connection, f"from {each.model} where abs(value) > 0.05 order by all")
    row, table = chance.choice(rows), each.model
    one, series = (
        " and ".join(f"{key} = {literal(row[key])}" for key in keys) or "true" for keys in (each.keys, each.attributes)
    )
    size = Decimal(chance.randint(100, 900)) / (100 if each.unit != "ratio" else 10_000)
    kinds = {
        "one row": f"update {table} set value = value + {size} where {one}",
        "offset": f"update {table} set value = value + {size} where {series}",
        "factor": f"update {table} set value = value * 1.{chance.randint(5, 45):02} where {series}",
    }
    if each.is_additive and not each.meta.keys() & {"minimum", "maximum"}:
        kinds["sign"] = f"update {table} set value = -value where {series}"
    if each.is_additive and each.frequency != "daily" and len(rows) > 300:
        kinds["missing"] = f"delete from {table} where {series} and trading_hour = {row['trading_hour']}"
        kinds["shift"] = (
            f"update {table} set trading_hour = trading_hour + 1 where {series}; "
            f"delete from {table} where trading_hour > (select max(trading_hour) from store.intervals)"
        )
    if each.unit in ("flag", "count", "code") or "maximum" in each.meta:  # A load refuses what is out of range.
        kinds = {"one row": f"update {table} set value = 0 where {one}"}
    kind = chance.choice(sorted(kinds))
    return Fault(each, kind, kinds[kind])


def settled_with(day, faults, read):
    """What `read` gives of the models that change, while the day stands as the ISO has it."""
    connection, changed = day.connection, []
    fixed = {each.model for each in day.plan.catalog if each.is_market_wide and day.job.request.scope == "participant"}
    connection.execute("begin")
    for step in day.plan.tables:
        follows = step.name not in fixed and set(changed) & set(step.parents) and not step.is_python
        if follows:
            connection.execute(f"drop table {step.table}; {step.statement(day.plan.catalog.by_model.get(step.name))}")
        own = [connection.execute(fault.statement) for fault in faults if fault.determinant.model == step.name]
        changed += [step.name] * bool(follows or own)
    result = read(changed)
    connection.execute("rollback")
    return result


def write_reported(day, faults, folder):
    """The ISO's statement, and each determinant that a fault could reach."""

    def write(changed):
        dated = f"date {literal(day.job.request.trade_date)} as trade_date"
        selects = [
            f"select {literal(each.name)} as determinant, {dated}, {''.join(f'{key}, ' for key in each.keys)} "
            f"cast(value as decimal(28, 15)) as value from {each.model}"
            for each in day.plan.catalog
            if each.model in changed and each.model in day.plan.upstream_of(["billed_amounts"])
        ]
        day.connection.execute(f"copy ({' union all by name '.join(selects)}) to {literal(folder / 'iso.parquet')}")
        lines = f"select {dated}, {LINE}, amount from statement_lines where amount is not null"
        day.connection.execute(f"copy ({lines}) to {literal(folder / 'lines.csv')}")

    settled_with(day, faults, write)
    return [folder / "iso.parquet", folder / "lines.csv"]


def _billed(day):
    rows = day.connection.execute(f"select {LINE}, sum(unrounded_amount) from billed_amounts group by all").fetchall()
    return Counter({tuple(line): amount for *line, amount in rows})


def true_effects(day, fault):
    """By line. A billed amount is the bill's own, so what the rounding adjustment makes of it does not count."""
    effects = settled_with(day, [fault], lambda _: _billed(day))
    effects.subtract(_billed(day))
    code = str(fault.determinant.meta.get("charge_code", ""))
    return {line: amount for line, amount in effects.items() if abs(amount) >= CENT and code in ("", line[2])}


def score(day, faults, reconciliation):
    """Counts, and a line for each shortfall."""
    with connect() as connection:
        findings = fetch_dicts(connection, reconciliation.query("findings"))
        effects = fetch_dicts(connection, reconciliation.query("finding_effects"))
    planted = {fault.determinant.name for fault in faults}
    notes = [
        f"false: {each['determinant']} {each['location']}" for each in findings if each["determinant"] not in planted
    ]
    counts = Counter(findings=len(findings), false=len(notes))
    for fault in faults:
        if not (truth := true_effects(day, fault)):
            continue
        numbers = {each["finding"] for each in findings if each["determinant"] == fault.determinant.name}
        priced = Counter()
        for each in (each for each in effects if each["finding"] in numbers):
            priced[each["business_associate"], each["baa"] or "", each["charge_code"]] += each["dollar_effect"]
        is_right = all(abs(priced[line] - truth.get(line, 0)) <= CENT for line in {*priced, *truth})
        outcome = {"causes": True, "found": bool(numbers), "one finding": len(numbers) == 1, "to the cent": is_right}
        counts.update(name for name, holds in outcome.items() if holds)
        notes += [
            f"not {name}: {fault.kind} in {fault.determinant.name}" for name, holds in outcome.items() if not holds
        ]
    return counts, notes
