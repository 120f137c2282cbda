"""Applies a mapping to a table: filter, translate, place in time, scale."""

from dataclasses import dataclass, field

from tieout.load import cells
from tieout.load.columns import Layout
from tieout.load.mapping.headers import is_mentioned, match_headers
from tieout.load.mapping.numbering import renumber
from tieout.load.mapping.schema import SCALE_TYPE, Mapping
from tieout.load.mapping.steps import Steps
from tieout.load.mapping.timestamps import time_from_timestamps
from tieout.load.options import ReadOptions
from tieout.load.problems import MOST_PROBLEMS, FileError, shown
from tieout.load.table import ALL_ROWS, Table
from tieout.sql import Connection, fetch_value, literal, values_table


@dataclass(frozen=True)
class MappedLayout:
    mapping: Mapping
    skip_unmapped: bool = False
    options: ReadOptions = field(default_factory=ReadOptions)

    def knows(self, header_cell: str) -> bool:
        return is_mentioned(self.mapping, header_cell)

    def __call__(self, connection: Connection, table: Table) -> Layout:
        mapping, time = self.mapping, self.mapping.time
        columns, hours = match_headers(mapping, table)
        source = {header: cells.text(column, self.options.null) for header, column in columns.items()}
        steps = Steps(f"from {ALL_ROWS}")
        steps.cells |= {name: source[header] for name, header in mapping.columns.items()}
        steps.cells |= {name: cells.text(literal(text)) for name, text in mapping.constants.items()}
        notes = self._filter(connection, steps, source) + self._translate(connection, steps, table)
        if hours:
            labels = ", ".join(map(literal, hours))
            steps.add(column_hour=f"unnest([{labels}])", column_value=f"unnest([{', '.join(hours.values())}])")
            steps.cells |= {"trading_hour": "column_hour", "value": "column_value"}
        steps.join(
            "select spelling as known_spelling, name as known_name, is_daily, intervals from known",
            f"lower({steps.cells['determinant']}) = known_spelling",
        )
        if time.stamps:
            steps.add(**{f"{edge}_text": source[header] for edge, header in time.stamps.items()})
            time_from_timestamps(connection, steps, time, self.options)
        if time.interval_of_day:
            steps.add(count_text=source[time.interval_of_day])
        if time.interval_of_day or time.hours == "clock":
            renumber(connection, steps, time, self.options)
        if steps.problems:
            # A row without a value is skipped, so it may stand in an hour that the day does not have.
            is_empty = f"{cells.text(steps.cells['value'], self.options.null)} is null"
            spared = f"{is_empty} and market_day is not null" if time.stamps else is_empty
            steps.cells["problem"] = f"case when {spared} then null {' '.join(steps.problems)} end"
        if mapping.scale != 1 or mapping.scale_by_determinant:
            steps.cells["factor"] = self._factor()
        return Layout(steps.query, steps.cells, [f"{table.name}: {note}" for note in notes])

    def _filter(self, connection: Connection, steps: Steps, source: dict[str, str]) -> list[str]:
        notes = []
        for rule, filters in (("keep", self.mapping.keep), ("drop", self.mapping.drop)):
            for header, values in filters.items():
                listed = ", ".join(f"lower({literal(value)})" for value in values)
                is_listed = f"list_contains([{listed}], lower(coalesce({source[header]}, '')))"
                stays = is_listed if rule == "keep" else f"not {is_listed}"
                left_out = fetch_value(connection, f"select count(*) from ({steps.query}) where not ({stays})")
                notes.append(f"the mapping's {rule} filter on {header} left out {_rows(left_out)}.")
                steps.where(stays)
        return notes

    def _translate(self, connection: Connection, steps: Steps, table: Table) -> list[str]:
        unmapped = {}
        for name, codes in self.mapping.translate.items():
            given, code, target = steps.cells[name], f"{name}_code", f"{name}_target"
            lookup = values_table({code: "text", target: "text"}, codes.items())
            steps.join(lookup, f"lower(coalesce({given}, '')) = lower({code})")
            steps.cells[name] = f"nullif(coalesce({target}, {given}), '')"
            if name not in self.mapping.pass_through:
                unmapped[name] = f"case when {code} is null then {given} end"
        if "determinant" in self.mapping.columns:  # The guides' own names need no translation.
            given = steps.cells["determinant"]
            unmapped["determinant"] = f"case when lower({given}) not in (select spelling from known) then {given} end"
        lists = {name: _list_values(connection, steps.query, cell) for name, cell in unmapped.items()}
        found = [f"{name} {listed}" for name, listed in lists.items() if listed]
        if found and not self.skip_unmapped:
            advice = "Add them to translate or drop, or skip their rows with --skip-unmapped."
            raise FileError(table.name, None, f"{self.mapping.name} does not map {'; '.join(found)}. {advice}")
        if found:
            steps.where(" and ".join(f"({cell}) is null" for cell in unmapped.values()))
        return [f"skipped as unmapped: {each}." for each in found]

    def _factor(self) -> str:
        by_name = self.mapping.scale_by_determinant
        cases = " ".join(f"when {literal(name)} then '{scale:f}'" for name, scale in by_name.items())
        factor = f"case known_name {cases} else '1' end" if cases else f"'{self.mapping.scale:f}'"
        return f"cast({factor} as {SCALE_TYPE})"


def _rows(count: int) -> str:
    return f"{count:,} row{'' if count == 1 else 's'}"


def _list_values(connection: Connection, query: str, cell: str) -> str:
    found = connection.execute(
        f"select given, count(*), min(line), count(*) over () from (select {cell} as given, line from ({query})) "
        f"where given is not null group by given order by given limit {MOST_PROBLEMS}"
    ).fetchall()
    listed = ", ".join(f"{shown(given)} ({_rows(rows)}, from line {line})" for given, rows, line, _ in found)
    return listed + (f" and {found[0][3] - len(found):,} more" if found and found[0][3] > len(found) else "")
