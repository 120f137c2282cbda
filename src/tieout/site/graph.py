"""A charge code's nearest steps as a nested list, which head.html draws as boxes and lines."""

import re
from collections import deque

from tieout.metadata.nodes import Manifest, Node, upstream_of
from tieout.site.chain import is_input, name_of, operands
from tieout.site.markdown import page_address, plain

# What fits across a window of 1,024 pixels, and down about two screens.
COLUMNS, ROWS = 4, 18
WORD_START = re.compile(r"(?<=[a-z])(?=[A-Z0-9])|(?<=[A-Z0-9])(?=[A-Z][a-z])|_")


def graph(manifest: Manifest, billed: list[Node]) -> str:
    """A box shows all that it reads, or else says how much is behind it."""
    opened = _opened(manifest, billed)

    def lines(node: Node, path: tuple[str, ...]) -> list[str]:
        key = node["unique_id"]
        is_open = opened.get(key) == path
        behind = len(upstream_of(manifest, [key])) - 1
        note = ""
        if not is_open and key in opened:
            note = " *opened elsewhere here*"
        elif not is_open and behind:
            note = f" *{behind} more behind it*"
        elif is_input(node) and not behind:
            note = " **input**"
        label = plain(WORD_START.sub(" ", name_of(node)))  # Spaces let a long name wrap between its words.
        box = f'{"    " * len(path)}- [{label}{note}]({page_address(node)} "{name_of(node)}")'
        read = operands(manifest, node) if is_open else []
        return [box, *(line for each in read for line in lines(each, (*path, key)))]

    return "\n".join(line for node in billed for line in lines(node, ()))


def _opened(manifest: Manifest, billed: list[Node]) -> dict[str, tuple[str, ...]]:
    """The nodes whose operands fit, the nearest first, each with the path to the one box that shows them."""
    opened: dict[str, tuple[str, ...]] = {}
    waiting: deque[tuple[Node, tuple[str, ...]]] = deque((node, ()) for node in billed)
    rows = len(billed)
    while waiting:
        node, path = waiting.popleft()
        key, read = node["unique_id"], operands(manifest, node)
        if read and key not in opened and len(path) + 1 < COLUMNS and rows + len(read) - 1 <= ROWS:
            opened[key] = path
            rows += len(read) - 1
            waiting += ((each, (*path, key)) for each in read)
    return opened
