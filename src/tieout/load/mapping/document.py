"""YAML read as text with line numbers, so that NO stays NO and 0042 stays 0042."""

from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

import yaml

from tieout.core.errors import did_you_mean
from tieout.load.problems import FileError, shown

UNDECIDED = "???"  # What a drafted mapping leaves to its user.


@dataclass(frozen=True)
class Entry:
    """One value of a YAML file, and the key that it stands under."""

    file: str
    key: str
    node: yaml.Node

    def error(self, text: str) -> FileError:
        return FileError(self.file, self.node.start_mark.line + 1, text)

    @property
    def is_table(self) -> bool:
        return isinstance(self.node, yaml.MappingNode)

    def text(self, choices: Collection[str] | None = None) -> str:
        if not isinstance(self.node, yaml.ScalarNode):
            raise self.error(f"{self.key} must be one value. Put text with brackets or braces in quotes.")
        text = str(self.node.value).strip()
        if self.node.tag.endswith(":null"):
            raise self.error(f'{self.key} has no value. Write "" for a blank, and put the word null in quotes.')
        if text == UNDECIDED:
            raise self.error(f"{self.key} is still {UNDECIDED}. Fill it in, or remove the line if it does not apply.")
        if "\0" in text or any("\ud800" <= character <= "\udfff" for character in text):
            raise self.error(f"{self.key} holds a character that is not text.")
        if choices is not None and text not in choices:
            hint = did_you_mean(text, choices) or f" Choose from: {', '.join(choices)}."
            raise self.error(f"{self.key} cannot be {shown(text)}.{hint}")
        return text

    def texts(self, choices: Collection[str] | None = None) -> list[str]:
        """A list, or one value that stands for a list of one."""
        if self.node.tag.endswith(":null") and self.key == "ignore":  # All of its lines are comments.
            return []
        nodes = self.node.value if isinstance(self.node, yaml.SequenceNode) else [self.node]
        return [Entry(self.file, self.key, node).text(choices) for node in nodes]

    def table(self, keys: Collection[str] | None = None) -> dict[str, "Entry"]:
        if not self.is_table:
            raise self.error(f"{self.key} must hold lines of the form 'name: value'.")
        entries, seen = {}, set()
        for key_node, node in self.node.value:
            entry = Entry(self.file, f"a key of {self.key}", key_node)
            key = entry.text(keys)
            if key.lower() in seen:
                raise entry.error(f"{shown(key)} occurs twice in {self.key}.")
            seen.add(key.lower())
            entries[key] = Entry(self.file, key, node)
        return entries


def read_document(path: Path) -> Entry:
    try:
        node = yaml.compose(path.read_bytes(), Loader=yaml.SafeLoader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise FileError(str(path), line, f"the mapping is not valid YAML ({error.problem}).") from error
    except (yaml.YAMLError, RecursionError, ValueError) as error:
        raise FileError(str(path), None, "the mapping is not YAML text. Save it as UTF-8.") from error
    if node is None:
        raise FileError(str(path), None, "the mapping is empty.")
    return Entry(str(path), "the mapping", node)
