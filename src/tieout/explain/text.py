"""The tree, for a terminal."""

from collections.abc import Iterator

from tieout.explain.nodes import Explanation, Key, Node, Rows, number


def render(explanation: Explanation) -> str:
    # Control characters in users' text must not drive the terminal.
    return "\n".join(
        "".join(character if character.isprintable() else repr(character)[1:-1] for character in line)
        for line in _rows(explanation.rows, {}, "")
    )


def _rows(rows: Rows, known: Key, indent: str) -> Iterator[str]:
    if rows.count == 1:
        yield from _node(rows.largest[0], rows.determinant + " ", known, indent)
        return
    yield f"{indent}{rows.determinant} = {number(rows.value)} {rows.unit}, the {rows.aggregate} of {rows.count:,} rows"
    for node in rows.largest:
        yield from _node(node, "", known, indent + "| ")
    if rows.others_count:
        yield f"{indent}| and {rows.others_count:,} more totalling {number(rows.others_total)}"


def _node(node: Node, name: str, known: Key, indent: str) -> Iterator[str]:
    """Its key shows only what the row above it does not already say."""
    key = ", ".join(f"{column}={value}" for column, value in node.key.items() if value != known.get(column, ""))
    if node.iso_codes not in ([], [node.key.get("charge_code")]):
        key += f" (ISO {', '.join(node.iso_codes)})"
    label = f"{name}[{key}] " if key or not name else name
    yield f"{indent}{label}= {number(node.value)} {node.unit}{_origin(node)}"
    if node.formula is None:
        if not indent and node.guide:
            yield f"  {_citation(node)}"
        return
    indent += "| "
    if node.guide:
        yield indent + _citation(node)
    yield f"{indent}= {node.formula}"
    if node.substituted not in (None, number(node.value)):
        yield f"{indent}= {node.substituted}"
    yield from (indent + note for note in node.notes)
    absent = [rows for rows in node.operands if not rows.count and not rows.is_partial]
    for rows in node.operands:
        if rows.count:
            yield from _rows(rows, node.key, indent)
    if absent:
        yield f"{indent}No rows: " + ", ".join(f"{rows.determinant} ({number(rows.value)})" for rows in absent)


def _origin(node: Node) -> str:
    if node.kind != "calculated":
        place = f", {node.source_file} line {node.source_line}" if node.source_file else ""
        return f"  ({'input' if node.kind == 'input' else 'taken as reported'}{place})"
    if node.is_repeat:
        return "  (explained elsewhere in this tree)"
    return "  ..." if node.formula is None else ""


def _citation(node: Node) -> str:
    parts = ["{title}, version {version}, {section}".format(**node.guide)] if node.guide else []
    parts += [f"rulings {', '.join(node.rulings)}"] * bool(node.rulings)
    parts += [f"{switch} is set to {reading}" for switch, reading in node.readings.items()]
    return "; ".join(parts)
