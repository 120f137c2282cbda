"""Writing Markdown."""

import re
from collections.abc import Iterable, Sequence

from tieout.metadata.nodes import Node

# An underscore inside a word is no markup, and is left alone so that the word can be searched for.
MARKUP = re.compile(r"[*<>\[\]|`&~\\]|\b_|_\b")


def plain(text: object) -> str:
    """Text that shows as it is written. Entities work where dbt's old renderer ignores a backslash."""
    return MARKUP.sub(lambda match: f"&#{ord(match[0])};", " ".join(str(text).split()))


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(cells)} |" for cells in [header, ["---"] * len(header), *rows])


def page_link(node: Node, label: str = "") -> str:
    """A link to a node's page in the docs site."""
    return f"[{plain(label or node['name'])}]({page_address(node)})"


def page_address(node: Node) -> str:
    return f"#!/{node['resource_type']}/{node['unique_id']}"


def code_link(code: str, label: str = "") -> str:
    """A link to a charge code's page, which dbt's application takes for the overview of a package."""
    return f"[{plain(label or code)}](#!/overview/cc_{code})"
