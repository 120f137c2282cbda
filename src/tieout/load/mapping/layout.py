"""Applies a mapping to a table: filter, translate, place in time, scale."""

from dataclasses import dataclass, field
from fractions import Fraction

from tieout.core.sql import Connection, fetch_value, literal, literals, values_table
from tieout.load import cells
from tieout.load.cell_table import ALL_ROWS, Table
from tieout.load.columns import Layout
from tieout.load.mapping.contradictions import check_stamps
from tieout.load.mapping.headers import is_mentioned, match_headers, places_of, short_name
from tieout.load.mapping.numbering import renumber
from tieout.load.mapping.schema import CROSSWALK, ROWS_PER_HOUR, Mapping, Time, with_numbering
from tieout.load.mapping.spreading import fit_subscripts, fit_time, spread
from tieout.load.mapping.steps import Steps
from tieout.load.mapping.timestamps import add_stamp_texts, time_from_timestamps
from tieout.load.options import ReadOptions
from tieout.load.problems import MOST_PROBLEMS, FileError, shown
from tieout.load.rows import loadable
from tieout.load.wording import FREQUENCIES

YES, NO = ("y", "yes", "true", "t", "1", "x", "*"), ("n", "no", "false", "f", "0")


@dataclass(frozen=True)
class MappedLayout:
    mapping: Mapping
    skip_unmapped: bool = False
    options: ReadOptions = field(default_factory=ReadOptions)

    def knows(self, header_cell: str) -> bool:
        return is_mentioned(self.mapping, header_cell)

    def fits(self, table: Table) -> bool:
        return all(places_of(table, header) for header in self.mapping.needed_headers)

    def __call__(self, connection: Connection, table: Table) -> Layout:
        mapping, options = self.mapping, self.options
        time = with_numbering(mapping.time, options.hours)
        columns, hours = match_headers(mapping, table)
        source = {header: cells.text(column, options.null) for header, column in columns.items()}
        steps = Steps(f"from {ALL_ROWS}")
        steps.cells |= {name: source[header] for name, header in mapping.columns.items()}
        steps.cells |= {name: cells.text(literal(text)) for name, text in mapping.constants.items()}
        steps.notes += self._filter(connection, steps, source) + self._translate(connection, steps, table)
        if hours:
            labels = ", ".join(map(literal, hours))
            steps.add(column_hour=f"unnest([{labels}])", column_value=f"unnest([{', '.join(hours.values())}])")
            steps.cells |= {"trading_hour": "column_hour", "value": "column_value"}
        self._place_in_time(connection, steps, time, source)
        if not time.stamps and not hours:
            unrelated = {place for header in time.unrelated for place in places_of(table, header)}
            ignored = {place for header in mapping.ignore for place in places_of(table, header)} - unrelated
            witnesses = {short_name(table, place): f"c{place}" for place in sorted(ignored)}
            check_stamps(connection, steps, table, witnesses, options)
        spread(steps, mapping, source, options.null)
        if mapping.gives_several or time.every:
            fit_time(steps, mapping)
        if mapping.gives_several:
            fit_subscripts(connection, steps, mapping)
        if mapping.scale != 1 or mapping.scale_by_determinant:
            steps.cells |= self._scale()
        finished = steps.finished(options.null, "market_day is not null" if time.stamps else "true")
        return Layout(steps.query, finished, steps.notes, mapping.gives_several, time.numbering)

    def _place_in_time(self, connection: Connection, steps: Steps, time: Time, source: dict[str, str]) -> None:
        """A row has the frequency of its determinant, or of the finest of several, unless `every` is coarser."""
        given = [loadable()[each["determinant"]] for each in self.mapping.values.values()]
        finest = max(given, key=lambda each: list(FREQUENCIES).index(each.frequency), default=None)
        intervals = "intervals"
        if time.every:
            intervals = f"{ROWS_PER_HOUR[time.every]}" if given else f"least(intervals, {ROWS_PER_HOUR[time.every]})"
        steps.join(
            f"select spelling as known_spelling, name as known_name, is_daily, {intervals} as intervals from known",
            f"lower({literal(finest.name) if finest else steps.cells['determinant']}) = known_spelling",
        )
        if time.repeated_hour:
            flag = f"lower(coalesce({source[time.repeated_hour]}, ''))"
            steps.add(is_repeat=f"{flag} in ({literals(YES)})")
            message = f"the flag of the repeated hour is '%s'. It must be one of {', '.join(YES + NO)}, or empty."
            steps.refuse(f"{flag} not in ({literals([*YES, *NO, ''])})", message, flag)
        if time.stamps:
            add_stamp_texts(steps, time, source)
            time_from_timestamps(connection, steps, time, self.options)
        if time.interval_of_day:
            steps.add(count_text=source[time.interval_of_day])
        if time.interval_of_day or time.hours == "clock":
            renumber(connection, steps, time, self.options)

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
            if lists.get("determinant"):
                advice += f" Names in the home's {CROSSWALK} serve every mapping."
            raise FileError(table.name, None, f"{self.mapping.name} does not map {'; '.join(found)}. {advice}")
        if found:
            steps.where(" and ".join(f"({cell}) is null" for cell in unmapped.values()))
        return [f"skipped as unmapped: {each}." for each in found]

    def _scale(self) -> dict[str, str]:
        scales = dict.fromkeys(self.mapping.flags, Fraction(1)) | self.mapping.scale_by_determinant

        def by_name(part: str) -> str:
            cases = " ".join(f"when {literal(name)} then {getattr(scale, part)}" for name, scale in scales.items())
            usual = getattr(self.mapping.scale, part)
            return f"cast({f'case own_name {cases} else {usual} end' if cases else usual} as hugeint)"

        return {"factor": by_name("numerator"), "divisor": by_name("denominator")}


def _rows(count: int) -> str:
    return f"{count:,} row{'' if count == 1 else 's'}"


def _list_values(connection: Connection, query: str, cell: str) -> str:
    found = connection.execute(
        f"select given, count(*), min(line), count(*) over () from (select {cell} as given, line from ({query})) "
        f"where given is not null group by given order by given limit {MOST_PROBLEMS}"
    ).fetchall()
    listed = ", ".join(f"{shown(given)} ({_rows(rows)}, from line {line})" for given, rows, line, _ in found)
    return listed + (f" and {found[0][3] - len(found):,} more" if found and found[0][3] > len(found) else "")
