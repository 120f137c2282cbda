"""Takes one value of a determinant, and tampers with every row of its operands that its lineage leaves out."""

import re
from dataclasses import dataclass
from decimal import Decimal

from worked import Settled

from tieout.explain.lineage import FILE_SIZE, with_key
from tieout.explain.tracing import ROWS, trace
from tieout.metadata.catalog import Determinant

DELETED, SCALED, CHANGED = "deleted", "scaled", "changed"
CONDITION = re.compile(r"\bwhere\b[^()]*(<>|[<>=]) ?\(?\d|\bwhere\b.*\b(exists|abs\(|in \(select)", re.DOTALL)


@dataclass(frozen=True)
class Probe:
    day: Settled
    determinant: Determinant
    condition: str
    value: Decimal
    models: list[str]
    ids: list[int]

    @classmethod
    def of(cls, day, determinant):
        def source(model):
            step = day.plan.by_name[model]
            if model in day.plan.catalog.by_model:
                models.extend({model} - set(models))
                return f"select *, [{models.index(model) * FILE_SIZE} + rowid] as {ROWS} from main.{model}"
            return None if step.is_python or step.kind == "seed" else trace(step.sql, source).query

        day.build(determinant.model)
        keys, models = determinant.keys, []
        order = f"value = 0, hash({', '.join(keys) or 1})"
        query = f"select {', '.join(['value', *keys])} from {determinant.model} order by {order} limit 1"
        for value, *key in day.connection.execute(query).fetchall():
            condition = with_key(dict(zip(keys, key, strict=True)))
            traced = trace(day.plan.by_name[determinant.model].sql, source).query
            ((ids,),) = day.connection.execute(f"select {ROWS} from ({traced}) where {condition}").fetchall()
            return cls(day, determinant, condition, value, models, sorted(set(ids)))
        return None

    @property
    def has_condition(self):
        return bool(CONDITION.search(self.day.plan.by_name[self.determinant.model].sql))

    def survives(self, change):
        connection, plan = self.day.connection, self.day.plan
        statements = ["begin"]
        for place, model in enumerate(self.models):
            kept = ", ".join(str(each % FILE_SIZE) for each in self.ids if each // FILE_SIZE == place) or "-1"
            is_flag = plan.catalog.by_model[model].unit in ("flag", "count", "code")
            value = {SCALED: ("value * 0.63", "value"), CHANGED: ("3.7 - value / 2", "1 - value")}.get(change)
            action = f"update {model} set value = {value[is_flag]}" if value else f"delete from {model}"
            statements.append(f"{action} where rowid not in ({kept})")
        query = plan.by_name[self.determinant.model].query(self.determinant)
        found = connection.execute(";".join([*statements, f"select value from ({query}) where {self.condition}"]))
        values = found.fetchall()
        connection.execute("rollback")
        return len(values) == 1 and abs(values[0][0] - self.value) < 1e-9
