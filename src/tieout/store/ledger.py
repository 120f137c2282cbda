"""The loads of a home, in order. An entry appears by one rename and never changes."""

import secrets
from collections import defaultdict
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from pathlib import Path

from tieout.core.errors import VERIFY_HINT, TieoutError
from tieout.core.files import move_into_place, read_json, read_note, write_json
from tieout.core.home import Home
from tieout.core.provenance import current_user, now
from tieout.store.layout import Part

RECORD = "load.json"
OPTIONAL_FIELDS = ("mappings", "different_names", "reported_parts", "attachments")


@dataclass(frozen=True)
class SourceFile:
    """A file, sheet or archive member as the user gave it. Stored rows name it by its position in the load."""

    name: str
    sha256: str
    rows: int


@dataclass(frozen=True)
class MappingFile:
    """A mapping, or the site's crosswalk, as it stood when a load was read with it."""

    name: str
    sha256: str


@dataclass(frozen=True)
class Load:
    statement: str
    files: list[SourceFile] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)
    # For each date named, the version starts as a frozen copy of another.
    based_on: dict[str, str] = field(default_factory=dict)
    # The number of an earlier load that no longer counts.
    withdraws: int | None = None
    is_sample: bool = False
    reason: str = ""
    user: str = field(default_factory=current_user)
    loaded_at: str = field(default_factory=now)
    # Numbers start again when the sample is removed; this never repeats.
    token: str = field(default_factory=lambda: secrets.token_hex(8))
    number: int = 0
    first_file: int = 0
    mappings: list[MappingFile] = field(default_factory=list)
    # Names that nearly match and really differ, each pair after its attribute.
    different_names: list[list[str]] = field(default_factory=list)
    # The ISO's values of input determinants. No run reads them.
    reported_parts: list[Part] = field(default_factory=list)
    # By path, the digests of its other files. See tieout.store.records.
    attachments: dict[str, str] = field(default_factory=dict)

    @property
    def all_parts(self) -> list[Part]:
        return [*self.parts, *self.reported_parts]

    @cached_property
    def parts_by_day(self) -> dict[str, list[Part]]:
        by_day = defaultdict(list)
        for part in self.parts:
            for day in () if part.is_standing else part.rows_by_date:
                by_day[day].append(part)
        return dict(by_day)

    @cached_property
    def standing_parts(self) -> list[Part]:
        return [part for part in self.parts if part.is_standing]

    @property
    def days(self) -> set[str]:
        """The days that it has rows for, apart from standing data."""
        return {day for part in self.all_parts if not part.is_standing for day in part.rows_by_date}

    def folder(self, home: Home) -> Path:
        return home.loads / f"{self.number:06d}"


def read_ledger(home: Home) -> list[Load]:
    loads: list[Load] = []
    for folder in sorted(home.loads.glob("[0-9]*")):
        if folder.name != f"{len(loads) + 1:06d}":
            raise TieoutError(f"Load {len(loads) + 1} is missing from {home.loads}. {VERIFY_HINT}")
        record = read_json(folder / RECORD)
        record["files"] = [SourceFile(**file) for file in record["files"]]
        for name in ("parts", "reported_parts"):
            record[name] = [Part(**part) for part in (record[name] if name == "parts" else record.get(name, []))]
        record["mappings"] = [MappingFile(**file) for file in record.get("mappings", [])]
        loads.append(Load(**record))
    return loads


def last_token(home: Home) -> str:
    """Changes with every entry, and costs less than reading them all."""
    last = max(home.loads.glob("[0-9]*"), default=None)
    return str(read_note(last / RECORD).get("token", last.name)) if last else ""


def in_force(ledger: list[Load]) -> list[Load]:
    withdrawn = {load.withdraws for load in ledger}
    return [load for load in ledger if load.number not in withdrawn and load.withdraws is None]


def append(home: Home, load: Load, folder: Path) -> Load:
    """Moves a finished folder into the ledger, under the next number."""
    with home.locked():
        ledger = read_ledger(home)
        number = ledger[-1].number + 1 if ledger else 1
        load = replace(load, number=number, first_file=1 + sum(len(earlier.files) for earlier in ledger))
        record = {key: value for key, value in asdict(load).items() if value or key not in OPTIONAL_FIELDS}
        write_json(folder / RECORD, record)
        move_into_place(folder, load.folder(home))
    return load
