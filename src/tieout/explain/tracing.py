"""Rewrites a model's compiled SQL so that each row that it gives also lists the rows that it was made from.

A join puts the lists of both sides together, and a group or a window those of its rows. Nothing else changes, so the
lineage is that of the SQL that ran, whichever release compiled it.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from sqlglot import exp, parse_one

ROWS = "_rows"
# A select of a model's rows with the column ROWS, or None for a table whose rows are not traced.
Source = Callable[[str], str | None]
HAVING = {exp.Union: "true", exp.Intersect: "count(distinct _side) = 2", exp.Except: "max(_side) = 1"}


@dataclass(frozen=True)
class Traced:
    query: str
    # For each sum of an expression in the last select: its rows before they are grouped, each with its `term`.
    sums: list[str]


def trace(sql: str, source: Source) -> Traced:
    tree = _parse(sql)
    tree = _Tracer(source, {cte.alias for cte in tree.find_all(exp.CTE)}).query(tree)
    return Traced(tree.sql("duckdb", copy=False), _ungrouped(tree) if isinstance(tree, exp.Select) else [])


def _parse(sql: str) -> Any:
    return parse_one(sql, read="duckdb")


def _verbatim(sql: str) -> Any:
    return exp.Var(this=sql)


def _in_projections(select: Any, kind: type[Any]) -> list[Any]:
    return [found for each in select.selects for found in each.find_all(kind) if found.parent_select is select]


def _ungrouped(select: Any) -> list[str]:
    if "joined" not in select.meta or _in_projections(select, exp.Window):
        return []
    queries = []
    for term in dict.fromkeys(found.this.sql("duckdb") for found in _in_projections(select, exp.Sum)):
        rows = select.copy()
        keys = [each for each in rows.selects[:-1] if not each.find(exp.AggFunc)]
        rows.set("expressions", [*keys, _verbatim(f"{term} as term, {select.meta['joined']} as {ROWS}")])
        for clause in ("group", "having"):
            rows.set(clause, None)
        queries.append(rows.sql("duckdb", copy=False))
    return queries


@dataclass(frozen=True)
class _Tracer:
    source: Source
    ctes: set[str]

    def query(self, node: Any) -> Any:
        for cte in node.ctes:
            cte.set("this", self.query(cte.this))
        if isinstance(node, exp.Subquery):
            node.set("this", self.query(node.this))
            return node
        return self._select(node) if isinstance(node, exp.Select) else self._combined(node)

    def _combined(self, node: Any) -> Any:
        node.set("this", self.query(node.this))
        node.set("expression", self.query(node.expression))
        if isinstance(node, exp.Union) and not node.args.get("distinct"):
            return node
        first, second = node.this.sql("duckdb"), node.expression.sql("duckdb")
        merged = _parse(
            f"select * exclude ({ROWS}, _side), flatten(list({ROWS})) as {ROWS} "
            f"from (select *, 1 as _side from ({first}) union all select *, 2 from ({second})) "
            f"group by all having {HAVING[type(node)]}"
        )
        merged.set("with_", node.args.get("with_"))
        return merged

    def _select(self, select: Any) -> Any:
        clauses = filter(None, [select.args.get("from_"), *select.args.get("joins", ())])
        aliases = [alias for place, clause in enumerate(clauses) if (alias := self._table(clause, place))]
        for star in _in_projections(select, exp.Star):
            owner = star.parent
            if (owner is select and aliases) or (isinstance(owner, exp.Column) and owner.table in aliases):
                star.append("except_", exp.column(ROWS))
        rows = f"list_concat({', '.join([*(f'{alias}.{ROWS}' for alias in aliases), 'cast([] as bigint[])'])})"
        if select.args.get("distinct"):
            select.set("distinct", None)
            select.set("group", select.args.get("group") or exp.Group(all=True))
        aggregates = (each for each in _in_projections(select, exp.AggFunc) if not isinstance(each.parent, exp.Window))
        if select.args.get("group") or any(aggregates):
            select.meta["joined"], rows = rows, f"flatten(list({rows}))"
        windows = _in_projections(select, exp.Window)
        partitions = {", ".join(key.sql("duckdb") for key in each.args.get("partition_by", ())) for each in windows}
        partitions |= {""} if select.args.get("limit") else set()  # The rows that lose decide which one wins.
        if partitions:
            lists = (f"flatten(list({rows}) over ({keys and 'partition by '}{keys}))" for keys in sorted(partitions))
            rows = f"list_concat({', '.join(lists)})"
        select.append("expressions", exp.alias_(_verbatim(rows), ROWS))
        return select

    def _table(self, clause: Any, place: int) -> str | None:
        """Traces what a `from` or a join reads, and returns its alias if it has rows to list."""
        table = clause.this
        alias = str(table.alias or (table.name if isinstance(table, exp.Table) else f"_table{place}"))
        if isinstance(table, exp.Subquery):
            traced = self.query(table.this)
        elif isinstance(table, exp.Table) and not table.db and table.name in self.ctes:
            return alias
        elif isinstance(table, exp.Table) and table.db == "main" and (select := self.source(table.name)):
            traced = _verbatim(select)
        else:
            return None
        clause.set("this", exp.Subquery(this=traced, alias=table.args.get("alias") or exp.TableAlias(this=alias)))
        return alias
