"""Grows the tree: down the largest contributors to the inputs, then sideways while it stays readable."""

from collections.abc import Sequence

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.sql import connect
from tieout.explain.expansion import Expander
from tieout.explain.nodes import Explanation, Key, Node
from tieout.explain.question import named_determinants, parse_question
from tieout.explain.reader import Reader
from tieout.metadata.iso_codes import iso_codes
from tieout.metadata.lineage import STATEMENT_LINES
from tieout.published.run import Run
from tieout.published.visibility import Coordinator

LARGEST = 3  # Rows listed of a sum near the top of the tree. Further down, one.
WIDE_LEVELS = 3
LINE_BUDGET = 100  # No side branch is opened once the tree is about this long.


def explain(
    home: Home,
    run: Run,
    name: str,
    where: Sequence[str] = (),
    depth: int | None = None,
    ba: str | None = None,
    *,
    listed: int = LARGEST,
    focus: Key | None = None,
) -> Explanation:
    """`listed` is how many rows of a sum at the top are shown. Those at the place `focus` come first throughout."""
    codes = iso_codes(home)
    if named := named_determinants(run.plan.catalog, name, codes):
        run.require_settled(name, named)
    determinant, condition = parse_question(run.plan.catalog, name, where, codes)
    with connect() as connection:
        reader = Reader(connection, home, run, None if ba is None else Coordinator.of(ba, run), focus or {})
        if determinant is STATEMENT_LINES:
            _require_verifiable(reader, condition)
        rows = reader.rows(determinant, condition, listed)
        if not rows.count:
            matching = f" with {', '.join(map(repr, where))}" if where else ""
            raise TieoutError(f"{name} has no row{matching}{f' that {ba} may see' if ba else ''} in {run}.")
        if determinant is STATEMENT_LINES:
            for node in rows.largest:
                node.iso_codes = codes.numbers(str(node.key["charge_code"]))
        _Grower(reader, listed if rows.count == 1 else LARGEST).grow(rows.largest[:LARGEST], depth)
    day, version = str(run.request.trade_date), reader.audience.version
    return Explanation(run.run_id, day, version, rows, run.request.is_scenario, run.is_stale(home))


def _require_verifiable(reader: Reader, condition: str) -> None:
    """A total that left out a line without an amount would pass for the whole."""
    seen = reader.coordinator.sees(STATEMENT_LINES.keys) if reader.coordinator else "true"
    lines = f"{reader.run.table(STATEMENT_LINES.model)} where amount is null and {condition} and {seen}"
    query = f"select business_associate, charge_code, note from {lines} order by all"
    if found := reader.connection.execute(query).fetchone():
        coordinator, code, note = found
        raise TieoutError(f"CC {code} of {coordinator!r} is not verifiable, so it has no amount to explain. {note}.")


class _Grower:
    def __init__(self, reader: Reader, listed: int) -> None:
        self.expander, self.listed = Expander(reader), listed
        self.expanded: set[tuple[object, ...]] = set()
        self.waiting: list[tuple[int, Node]] = []
        self.lines = 0

    def grow(self, roots: list[Node], depth: int | None) -> None:
        self.waiting = [(0, root) for root in roots]
        while self.waiting:
            self.waiting.sort(key=lambda entry: entry[0])
            level, node = self.waiting.pop(0)
            if depth is None and self.lines < LINE_BUDGET:
                self._descend(node, level)
            elif level < (1 if depth is None else depth):
                self.waiting += [(level + 1, child) for child in self._expand(node, level)]

    def _descend(self, node: Node, level: int) -> None:
        """Follows the largest contributor to its end, and its price too. Leaves the others waiting."""
        while children := self._expand(node, level):
            level, others = level + (not node.passed_on), children[1:]
            if node.unit == "$" and (price := next((each for each in others if each.unit == "$/MWh"), None)):
                self._descend(price, level)
                others = [each for each in others if each is not price]
            node = children[0]
            self.waiting += [(level, child) for child in others]

    def _expand(self, node: Node, level: int) -> list[Node]:
        """Fills in the formula and the operands. Returns the rows worth following, the most telling first."""
        if node.kind != "calculated":
            return []
        identity = (node.determinant, *node.key.values())
        if identity in self.expanded:
            node.is_repeat = True
            return []
        self.expanded.add(identity)
        self.expander.expand(node, self.listed if level < WIDE_LEVELS else 1)
        if not node.passed_on:
            self.lines += 4 + sum(len(rows.largest) + 2 * (rows.count > 1) for rows in node.operands)
            self.lines += sum(len(each.largest) + 1 for each in node.sums)

        ranked = sorted(
            (rows for rows in node.operands if rows.count),
            key=lambda rows: (rows.unit == "flag", rows.unit != node.unit, rows.unit != "MWh", -abs(rows._total)),
        )
        children = [child for rows in ranked for child in rows.largest]
        return [child for child in children if child.value] or children[:1]
