"""Finds new rows that would be counted beside a row that they were probably meant to be, or to correct."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import product

from tieout.core.sql import PARQUET, Connection, literal, parquet, sql_file, values_table
from tieout.load.batches import Batch, Target
from tieout.load.draft import Draft
from tieout.metadata.catalog import TIME_COLUMNS, Determinant
from tieout.store.layout import describe_parts
from tieout.store.names import name_space

# A row's attributes that are not blank.
Series = dict[str, str]
# For each kind of name and each name, those that it nearly matches.
Near = Mapping[str, Mapping[str, set[str]]]
SHARED_COLUMNS = ("trade_date", "end_date", *TIME_COLUMNS, "value", "source_file", "source_line")


@dataclass(frozen=True)
class Lookalike:
    """New rows of one series, and the series that already has a row at each of their times."""

    determinant: Determinant
    given: Series
    other: Series
    is_stored: bool
    rows: int = 0
    file: int = 0
    line: int = 0
    other_file: int = 0
    other_line: int = 0
    # Whether one of the rows resembles several.
    is_ambiguous: bool = False
    # Whether the names that differ are near matches.
    is_near: bool = True

    @property
    def respelled(self) -> list[str]:
        return self._differing if self.is_near else []

    @property
    def conflicting(self) -> list[str]:
        return [] if self.is_near else self._differing

    @property
    def _differing(self) -> list[str]:
        return [key for key, name in self.given.items() if self.other.get(key, name) != name]

    @property
    def blank(self) -> list[str]:
        return [key for key in self.other if key not in self.given]

    @property
    def is_incomplete(self) -> bool:
        """A row without a resource is no correction of one resource's."""
        return self.is_stored and bool(self.blank) and "resource" not in self.blank and not self.respelled


def find_lookalikes(connection: Connection, target: Target, draft: Draft, near: Near) -> list[Lookalike]:
    """Also leaves the incomplete rows in the table `incomplete`, each with the place of its lookalike in the list."""
    batches = (
        (batch, [batch.held, *([target.held(batch.determinant, None)] if batch.day else target.own_rows(batch))])
        for batch in target.batches(draft)
    )
    return lookalikes_in(connection, batches, near)


def lookalikes_in(connection: Connection, batches: Iterable[tuple[Batch, list[str]]], near: Near) -> list[Lookalike]:
    """Each batch comes with the selects of the stored rows that it may meet."""
    connection.execute(
        "create or replace table incomplete (lookalike int, path text, source_line bigint, series ubigint, "
        "trade_date date, trading_hour int, trading_interval int)"
    )
    found: list[Lookalike] = []
    for batch, held in batches:
        attributes = batch.determinant.attributes
        if attributes and (any(held) or len(batch.parts) > 1 or any(near.get(name_space(key)) for key in attributes)):
            found += _in_batch(connection, batch, [each for each in held if each], near, len(found))
    return found


def _in_batch(connection: Connection, batch: Batch, held: list[str], near: Near, first: int) -> list[Lookalike]:
    attributes = batch.determinant.attributes
    columns = f"hash({', '.join(attributes)}) as series, {', '.join([*attributes, *SHARED_COLUMNS])}"
    stored = " union all ".join(f"select {columns} from ({each})" for each in held or [f"from ({batch.given}) limit 0"])
    given = f"select {columns} from ({batch.given})"
    new, old = (_series(connection, rows, attributes) for rows in (given, stored))
    pairs = [
        (own, other, Lookalike(batch.determinant, new[own], series[other], is_stored))
        for series, is_stored in ((old, True), (new, False))
        for own, other in _similar(new, series, near)
    ]
    pairs = [(own, other, each) for own, other, each in pairs if each.is_stored or each.respelled or each.blank]
    matched = {own for own, _, each in pairs if each.is_stored}
    pairs += [
        (own, other, Lookalike(batch.determinant, new[own], old[other], is_stored=True, is_near=False))
        for own, other in _fuller({own: new[own] for own in new.keys() - matched}, old)
    ]
    if not pairs:
        return []
    candidates = values_table(
        {
            "pair": "int",
            "own": "ubigint",
            "other": "ubigint",
            "is_stored": "boolean",
            "is_incomplete": "boolean",
            "is_twin": "boolean",
            "fits": "boolean",
        },
        (
            (place, own, other, each.is_stored, each.is_incomplete, bool(each.respelled), each.is_near)
            for place, (own, other, each) in enumerate(pairs)
        ),
    )
    same_time = " and ".join(f"a.{key} is not distinct from b.{key}" for key in TIME_COLUMNS)
    same_days = (
        "a.trade_date <= coalesce(b.end_date, b.trade_date) and b.trade_date <= coalesce(a.end_date, a.trade_date)"
    )
    connection.execute(
        sql_file(
            __file__,
            "resembling",
            given=given,
            stored=stored,
            same_time=same_time,
            same_days=same_days,
            candidates=candidates,
        )
    )
    counted = connection.execute(
        "select pair, count(*), min([source_file, source_line, other_file, other_line]), bool_or(is_ambiguous) "
        "from resembling group by pair order by pair"
    ).fetchall()
    connection.execute(
        f"insert into incomplete select {first} + place, {literal(batch.parts[0].path.rpartition('/')[0])}, "
        "source_line, series, trade_date, trading_hour, trading_interval "
        "from (select *, dense_rank() over (order by pair) - 1 as place from resembling) "
        "where is_incomplete and fits and not is_ambiguous"
    )
    return [
        replace(pairs[pair][2], rows=rows, file=a, line=b, other_file=c, other_line=d, is_ambiguous=is_ambiguous)
        for pair, rows, (a, b, c, d), is_ambiguous in counted
    ]


def _series(connection: Connection, rows: str, attributes: tuple[str, ...]) -> dict[int, Series]:
    found = connection.execute(f"select distinct series, {', '.join(attributes)} from ({rows}) order by all").fetchall()
    return {
        number: {key: name for key, name in zip(attributes, names, strict=True) if name} for number, *names in found
    }


def _similar(given: Mapping[int, Series], others: Mapping[int, Series], near: Near) -> Iterator[tuple[int, int]]:
    """Pairs of different series in which each attribute is equal, nearly so, or blank on one side."""
    for (own_keys, own), (other_keys, other) in product(_by_keys(given).items(), _by_keys(others).items()):
        common = [key for key in own_keys if key in other_keys]
        if "resource" not in common and len(common) < min(len(own_keys), len(other_keys)):
            continue  # Such as a row for a node, and one for a load aggregation point.
        by_names = defaultdict(list)
        for number in other:
            by_names[tuple(others[number][key] for key in common)].append(number)
        for number in own:
            names = [(name_space(key), given[number][key]) for key in common]
            for spelling in product(*([name, *near.get(space, {}).get(name, ())] for space, name in names)):
                yield from ((number, match) for match in by_names.get(spelling, ()) if match != number)


def _fuller(given: Mapping[int, Series], stored: Mapping[int, Series]) -> Iterator[tuple[int, int]]:
    """Pairs of one coordinator's resource in which the stored series fills what the other leaves blank."""
    by_resource = defaultdict(list)
    for number, each in stored.items():
        if "resource" in each:
            by_resource[each.get("business_associate"), each.get("resource")].append(number)
    for own, each in given.items():
        others = by_resource[each.get("business_associate"), each.get("resource")]
        # Where the resource already has rows with these very blanks, they are its way of writing.
        if not any(stored[other].keys() == each.keys() for other in others):
            yield from ((own, other) for other in others if stored[other].keys() - each.keys())


def _by_keys(series: Mapping[int, Series]) -> dict[tuple[str, ...], list[int]]:
    groups = defaultdict(list)
    for number, each in series.items():
        groups[tuple(each)].append(number)
    return groups


def complete_rows(connection: Connection, draft: Draft, found: list[Lookalike]) -> int:
    """Gives each incomplete row the attributes of the one stored row that it resembles. Returns how many."""
    total = 0
    listed = "select path, list(distinct lookalike), count(*) from incomplete group by path"
    for path, places, rows in connection.execute(listed).fetchall():
        attributes, files = found[places[0]].determinant.attributes, sorted((draft.folder / path).iterdir())
        wanted = values_table(
            {"lookalike": "int", **dict.fromkeys(attributes, "text")},
            ((place, *map(found[place].other.get, attributes)) for place in places),
        )
        cells = ", ".join(f"if(lookalike is null, given.{key}, whole.{key}) as {key}" for key in attributes)
        same_row = " and ".join(
            f"given.{key} is not distinct from whole.{key}" for key in ("source_line", "trade_date", *TIME_COLUMNS)
        )
        completed = draft.folder / "completed.parquet"
        connection.execute(
            f"copy (select given.* replace ({cells}) from {parquet(*files)} as given "
            f"left join (select distinct * from incomplete join ({wanted}) using (lookalike)) as whole "
            f"on series = hash({', '.join(f'given.{key}' for key in attributes)}) and {same_row}"
            f") to {literal(completed)} ({PARQUET})"
        )
        for file in files:
            file.unlink()
        completed.rename(draft.folder / path / "0.parquet")
        total += rows
    draft.parts = describe_parts(connection, draft.folder)
    return total
