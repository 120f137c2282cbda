"""The tree, for a terminal."""

from collections.abc import Iterator
from decimal import Decimal

from tieout.core.figures import rounded, with_unit
from tieout.explain.nodes import Explanation, Key, Node, Rows, Sum


def render(explanation: Explanation, all_steps: bool = False) -> str:
    # Control characters in users' text must not drive the terminal.
    return "\n".join(
        "".join(character if character.isprintable() else repr(character)[1:-1] for character in line)
        for line in _rows(explanation.rows, {}, "", all_steps)
    )


def _rows(rows: Rows, known: Key, indent: str, all_steps: bool) -> Iterator[str]:
    if rows.count == 1:
        yield from _node(rows.largest[0], rows.determinant + " ", known, indent, all_steps)
        return
    total = ":" if rows.value is None else f" = {with_unit(rows.value, rows.unit)}, the {rows.aggregate} of"
    yield f"{indent}{rows.determinant}{total} {rows.count:,} rows"
    for node in rows.largest:
        yield from _node(node, "", known, indent + "| ", all_steps)
    if rows.others_count:
        rest = f" totalling {with_unit(rows.others_total or Decimal(0), rows.unit)}" * (rows.aggregate == "sum")
        yield f"{indent}| and {rows.others_count:,} more{rest}"


def _place(key: Key, known: Key) -> str:
    """Only what the row above does not already say."""
    return ", ".join(f"{column}={value}" for column, value in key.items() if value != known.get(column, ""))


def _node(node: Node, name: str, known: Key, indent: str, all_steps: bool) -> Iterator[str]:
    key, is_asked_for = _place(node.key, known), not indent
    if node.iso_codes not in ([], [node.key.get("charge_code")]):
        key += f" (ISO {', '.join(node.iso_codes)})"
    head = f"{indent}{f'{name}[{key}] ' if key or not name else name}= {with_unit(node.value, node.unit)}"
    source = node
    while not (all_steps or is_asked_for) and source.passed_on:
        source = source.passed_on
    if source is not node:
        further = _place(source.key, node.key)
        head += f", from {source.determinant}{further and f' [{further}]'}"
    node = source
    yield head + _origin(node)
    if node.formula is None:
        if is_asked_for and node.guide:
            yield f"  {citation(node)}"
        return
    indent += "| "
    if node.guide:
        yield indent + citation(node)
    yield f"{indent}= {node.formula}"
    if node._substituted_for_people not in (None, rounded(node.value, node.unit)):
        yield f"{indent}= {node._substituted_for_people}"
    yield from (indent + line for each in node.sums for line in _terms(each, node.key))
    yield from (indent + note for note in node.notes)
    for rows in node.operands:
        if rows.count:
            yield from _rows(rows, node.key, indent, all_steps)
    if absent := [rows for rows in node.operands if not rows.count and not rows.is_partial]:
        yield f"{indent}No rows: " + ", ".join(f"{rows.determinant} ({rows.value})" for rows in absent)


def _terms(summed: Sum, known: Key) -> Iterator[str]:
    for term in summed.largest:
        place = _place(term.key, known)
        yield f"  {term._for_people} = {with_unit(term.value, summed.unit)}{place and f'  [{place}]'}"
    if others := summed.count - len(summed.largest):
        rest = summed.value - sum(term.value for term in summed.largest)
        yield f"  and {others:,} more totalling {with_unit(rest, summed.unit)}"


def _origin(node: Node) -> str:
    if node.kind != "calculated":
        place = f", {node.source_file} line {node.source_line}" if node.source_file else ""
        return f"  ({'input' if node.kind == 'input' else 'taken as reported'}{place})"
    if node.is_repeat:
        return "  (explained elsewhere in this tree)"
    return "  ..." if node.formula is None else ""


def citation(node: Node) -> str:
    parts = ["{title}, version {version}, {section}".format(**node.guide)] if node.guide else []
    parts += [f"rulings {', '.join(node.rulings)}"] * bool(node.rulings)
    parts += [f"{switch} is set to {reading}" for switch, reading in node.readings.items()]
    return "; ".join(parts)
