"""Finding files, and writing them so that a reader, or a crash, never meets half of one."""

import hashlib
import json
import os
import secrets
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from tieout.core.errors import VERIFY_HINT, TieoutError

# Windows does not replace a file that is open. A query or a virus scanner soon lets go of it.
SECONDS_BETWEEN_RENAMES = (0.05, 0.2, 0.75)


def is_clutter(name: str) -> bool:
    """Whether a file or folder of this name is hidden, or one that Finder, Explorer or Office leaves about."""
    return name.startswith((".", "~$")) or name.lower() in ("thumbs.db", "desktop.ini", "__macosx")


def find_files(folder: Path, pattern: str = "*") -> list[Path]:
    """What matches a glob, in order and without clutter. dbt passes over the same files."""
    return sorted(path for path in folder.glob(pattern) if not is_clutter(path.name))


def sha256_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def fingerprint(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True, default=str).encode()).hexdigest()


def read_json(path: Path) -> Any:
    try:
        return json.loads(path.read_text(encoding="utf-8"))
    except ValueError as error:
        raise TieoutError(f"{path} is damaged ({error}). Restore it from a backup. {VERIFY_HINT}") from error


def read_note(path: Path) -> dict[str, Any]:
    """A JSON object that can be done without: empty if the file is missing or damaged."""
    with suppress(OSError, ValueError):
        if isinstance(note := json.loads(path.read_text(encoding="utf-8")), dict):
            return note
    return {}


def write_json(path: Path, value: object) -> None:
    path.write_text(json.dumps(value, indent=1, default=str), encoding="utf-8")


def move_into_place(source: Path, destination: Path) -> None:
    """Flushes a finished file or folder to disk, then makes it appear by one rename."""
    for path in [*find_files(source, "**/*"), source] if source.is_dir() else [source]:
        if path.is_dir():
            _flush_folder(path)
        else:
            with path.open("rb+") as file:
                os.fsync(file.fileno())
    new_folders = [folder for folder in destination.parents if not folder.exists()]
    destination.parent.mkdir(parents=True, exist_ok=True)
    _rename(source, destination)
    for path in [destination, *new_folders]:
        _flush_folder(path.parent)


def _rename(source: Path, destination: Path) -> None:
    for seconds in SECONDS_BETWEEN_RENAMES:
        with suppress(PermissionError):
            source.replace(destination)
            return
        time.sleep(seconds)
    source.replace(destination)


def _flush_folder(folder: Path) -> None:
    """Makes a folder's entries survive a power cut. Windows and some network disks do not allow it."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


@contextmanager
def replacing(destination: Path) -> Iterator[Path]:
    """Gives a path to write to, which replaces the destination only if the writing succeeds."""
    if not destination.parent.is_dir():
        raise TieoutError(f"Cannot write {destination}: the folder {destination.parent} does not exist.")
    draft = destination.with_name(f".{secrets.token_hex(4)}{destination.suffix}")
    try:
        yield draft
        move_into_place(draft, destination)
    finally:
        draft.unlink(missing_ok=True)
