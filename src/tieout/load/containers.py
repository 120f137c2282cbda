"""Unpacks folders and archives into plain files. What a file is, its first bytes tell, not its name."""

import gzip
import lzma
import re
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import IO
from uuid import uuid4

from tieout.core.files import is_clutter
from tieout.load import limits
from tieout.load.problems import FileError, is_machine_failure

DATA_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".parquet", ".xml", ".gz", ".zip")
BLOCK = 1 << 20
# After any byte order mark: a declaration, or a tag and then another. A title such as <draft> above a header is text.
XML_START = re.compile(rb"[\xef\xbb\xbf\xff\xfe\s]*<(\?xml|!|[\w:][^<>]*>\s*<)")
# Formats that are not read, by their first bytes.
FOREIGN = {
    b"\xd0\xcf\x11\xe0": "an .xls or password-protected workbook. Save it as plain .xlsx",
    b"%PDF": "a PDF",
    b"7z\xbc\xaf": "a 7z archive. Use zip or gzip",
    b"\xfd7zXZ": "an xz archive. Use zip or gzip",
    b"BZh9": "a bzip2 archive. Use zip or gzip",
}


@dataclass(frozen=True)
class Member:
    name: str
    path: Path
    kind: str  # text, workbook, parquet or xml
    # Found in a folder or archive under a name such as README.txt, so it need not be data.
    may_be_prose: bool = False


def _is_clutter(name: PurePath) -> bool:
    return any(is_clutter(part) and part != ".." for part in name.parts)


def _kind(name: str, start: bytes) -> str:
    if start.startswith(b"PAR1"):
        return "parquet"
    if XML_START.match(start.replace(b"\0", b"")):
        return "xml"
    if name.lower().endswith(".zip") and (len(start) < 4 or b"\0" in start):
        raise zipfile.BadZipFile("it does not start like a zip")
    return "text"


def list_files(paths: Sequence[Path], notes: list[str]) -> Iterator[tuple[Path, bool]]:
    """Each file once, and whether it was found in a folder."""
    seen: set[Path] = set()
    for path in paths:
        if not path.exists():
            raise FileError(str(path), None, "there is no such file or folder.")
        files = [path]
        if path.is_dir():
            found = sorted(
                each for each in path.rglob("*") if each.is_file() and not _is_clutter(each.relative_to(path))
            )
            files = [each for each in found if each.suffix.lower() in DATA_SUFFIXES]
            notes += [
                f"Passed over {each}, which is not named like a data file." for each in found if each not in files
            ]
            if not files:
                raise FileError(str(path), None, "the folder holds no CSV, TSV, xlsx, Parquet, XML, gzip or zip file.")
        for file in files:
            if file.resolve() not in seen:
                seen.add(file.resolve())
                yield file, file is not path


class Unpacker:
    """Unpacks one file that a user gave, keeping count of what it expands to."""

    def __init__(self, path: Path, scratch: Path, notes: list[str]) -> None:
        self._scratch, self._notes, self._name = scratch, notes, str(path)
        self._path = path.resolve() if path.is_file() else self._spool(path)
        size = self._path.stat().st_size
        if size > limits.LARGEST_FILE:
            raise FileError(
                self._name, None, f"it is larger than the limit of {limits.LARGEST_FILE // limits.GIGABYTE} GB."
            )
        self._room = min(limits.LARGEST_FILE, max(limits.EXPANSION_EXEMPT, size * limits.HIGHEST_EXPANSION))

    def members(self, is_found: bool) -> Iterator[Member]:
        return self._members(self._name, self._path, is_found, depth=0)

    def _spool(self, pipe: Path) -> Path:
        """A pipe can be read only once."""
        copy = self._scratch / uuid4().hex
        with pipe.open("rb") as source, copy.open("wb") as target:
            while (block := source.read(BLOCK)) and target.tell() <= limits.LARGEST_FILE:
                target.write(block)
        return copy

    def _members(self, name: str, path: Path, is_found: bool, depth: int) -> Iterator[Member]:
        with path.open("rb") as file:
            start = file.read(1000)
        for magic, description in FOREIGN.items():
            if start.startswith(magic):
                raise FileError(name, None, f"this is {description}.")
        try:
            if start.startswith(b"\x1f\x8b"):
                with gzip.open(path) as stream:
                    inner = self._extract(stream, depth)  # type: ignore[arg-type]
                yield from self._members(name, inner, is_found, depth + 1)
            elif start.startswith((b"PK\x03\x04", b"PK\x05\x06")):
                yield from self._zip_members(name, path, depth)
            else:
                kind = _kind(name, start)
                yield Member(name, path, kind, may_be_prose=is_found and name.lower().endswith((".txt", ".xml")))
        except (OSError, zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, ValueError) as error:
            if is_machine_failure(error):
                raise
            raise FileError(name, None, f"the archive is damaged, cut short or encrypted ({error}).") from error

    def _zip_members(self, name: str, path: Path, depth: int) -> Iterator[Member]:
        with zipfile.ZipFile(path) as archive:
            entries = {entry.filename: entry for entry in archive.infolist() if not entry.is_dir()}
            if len(archive.infolist()) > limits.MOST_MEMBERS:
                raise FileError(name, None, f"the archive has more than {limits.MOST_MEMBERS:,} members.")
            # zipfile never returns more of a member than its declared size.
            self._require_room(sum(entry.file_size for entry in archive.infolist()))
            if "xl/workbook.xml" in entries:
                if (
                    strings := entries.get("xl/sharedStrings.xml")
                ) and strings.file_size > limits.LARGEST_SHARED_STRINGS:
                    raise FileError(name, None, "the workbook holds more than 200 MB of distinct text. Use CSV.")
                yield Member(name, path, "workbook")
                return
            wanted = [
                each for each in archive.infolist() if not each.is_dir() and not _is_clutter(PurePath(each.filename))
            ]
            data = [each for each in wanted if each.filename.lower().endswith(DATA_SUFFIXES)]
            if not data:
                raise FileError(name, None, "the archive holds no CSV, TSV, xlsx, Parquet or XML file.")
            self._notes += [
                f"Passed over {name}/{each.filename}, which is not named like a data file."
                for each in wanted
                if each not in data
            ]
            for entry in data:
                with archive.open(entry) as stream:
                    inner = self._extract(stream, depth)
                yield from self._members(f"{name}/{entry.filename}", inner, True, depth + 1)

    def _extract(self, stream: IO[bytes], depth: int) -> Path:
        """Writes under a name of our own, so that a member called ../x goes nowhere."""
        if depth >= limits.DEEPEST_ARCHIVE:
            raise FileError(self._name, None, f"archives are nested more than {limits.DEEPEST_ARCHIVE} deep.")
        path = self._scratch / uuid4().hex
        with path.open("wb") as file:
            while block := stream.read(BLOCK):
                self._require_room(len(block))
                self._room -= len(block)
                file.write(block)
        return path

    def _require_room(self, size: int) -> None:
        if size > self._room:
            raise FileError(
                self._name,
                None,
                f"it expands past the limit of {limits.HIGHEST_EXPANSION} times its size, or "
                f"{limits.LARGEST_FILE // limits.GIGABYTE} GB. If it is genuine, unpack it yourself.",
            )
