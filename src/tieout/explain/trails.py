"""The rows that prove findings, for many at once: back to the inputs, and from a wrong input on to the bill."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

from tieout.core.sql import Connection, fetch_dicts, literals, sql_file
from tieout.explain.lineage import FILE_SIZE, Lineage
from tieout.explain.tracing import ROWS
from tieout.metadata.catalog import Determinant
from tieout.published.audience import Audience
from tieout.reconcile.comparison import same_key

Row = dict[str, Any]
# These stay the same from an operand to its result, so they narrow a search before lineage decides it.
STEADY_KEYS = ("business_associate", "resource", "pnode", "trading_hour")


def _among(keys: Collection[str], rows: Sequence[Mapping[str, Any]]) -> str:
    """Constants, unlike a join, reach the scans beneath a model's groups."""
    return " and ".join(f"{key} in ({literals({row[key] for row in rows})})" for key in keys) or "true"


def _using(determinant: Determinant) -> str:
    return f"using ({', '.join(determinant.keys)})" if determinant.keys else "on true"


class Trails:
    """Collects rows in the table `trail`. Those that are `is_open` are followed further back."""

    def __init__(self, connection: Connection, audience: Audience, most_rows: int) -> None:
        self.connection, self.audience, self.run, self.most_rows = connection, audience, audience.run, most_rows
        self.lineage = Lineage(connection, self.run)
        connection.execute("create temp table trail (finding integer, depth integer, id bigint, is_open boolean)")

    def start(self, determinant: Determinant, rows: str, depth: int = 0) -> None:
        """`rows` has the determinant's keys, and `finding`."""
        if self.run.rows_of(determinant.model):
            self.connection.execute(
                f"insert into trail select finding, {depth}, id, true from ({rows}) "
                f"join {self._numbered(determinant)} {_using(determinant)}"
            )

    def follow(self, paths: Mapping[str, Collection[int]], parties: Collection[str], is_open: bool) -> None:
        """Adds the rows that were calculated from those collected, with their other operands.

        `paths` gives for each model the findings that lead through it to a line of one of the `parties`.
        """
        self.connection.execute("create temp table reached as select finding, depth, id from trail")
        held: dict[str, list[Row]] = {}
        for step in (step for step in self.run.plan.tables if step.name in paths and self.run.rows_of(step.name)):
            if not (each := self.run.plan.catalog.by_model.get(step.name)):
                continue
            numbers = ", ".join(map(str, paths[step.name]))
            if (
                read := [row for name in step.parents for row in held.get(name, ())]
            ) and each.name not in self.run.given:
                keys = [key for key in STEADY_KEYS if key in each.keys and all(key in row for row in read)]
                own = f"business_associate in ({literals(parties)})" if "business_associate" in each.keys else "true"
                self.connection.execute(
                    sql_file(
                        __file__,
                        "following_rows",
                        traced=self.lineage.behind(each, f"{_among(keys, read)} and {own}"),
                        numbered=self._numbered(each),
                        same_key=same_key(each, "traced", "results"),
                        ids=ROWS,
                        numbers=numbers,
                        most=self.most_rows,
                        file_size=FILE_SIZE,
                        is_open=is_open,
                    )
                )
            held[step.name] = self._keep(
                each, f"(select *, false as is_open from reached where finding in ({numbers}))"
            )

    def rows(self) -> Iterator[tuple[Determinant, list[Row]]]:
        """Each determinant's rows that may be seen, with `finding`, `depth` and `left_out`. Results come first."""
        waiting, given = set(self.lineage.conditions("trail")), self.run.given
        for step in reversed(self.run.plan.tables):
            if step.name not in waiting:
                continue
            each = self.run.plan.catalog.by_model[step.name]
            yield each, (rows := self._keep(each, "trail"))
            if (opened := [row for row in rows if row["is_open"]]) and each.name not in given:
                self.connection.execute(
                    f"insert into trail select distinct finding, depth + 1, unnest({ROWS}), true "
                    f"from ({self.lineage.behind(each, _among(each.keys, opened))}) "
                    f"join (from kept where is_open) {_using(each)}"
                )
                waiting = set(self.lineage.conditions("trail"))

    def _numbered(self, determinant: Determinant) -> str:
        return (
            f"(select *, {self.lineage.first_id(determinant)} + file_row_number as id "
            f"from {self.run.table(determinant.model)} where {self.audience.sees_rows_of(determinant)})"
        )

    def _keep(self, determinant: Determinant, table: str) -> list[Row]:
        self.connection.execute(
            sql_file(
                __file__,
                "kept_rows",
                table=table,
                numbered=self._numbered(determinant),
                file=self.lineage.first_id(determinant) // FILE_SIZE,
                file_size=FILE_SIZE,
                most=self.most_rows,
            )
        )
        return fetch_dicts(self.connection, f"from kept order by {', '.join(['finding', *determinant.keys])}")
