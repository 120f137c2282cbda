"""The folder that holds all state: its layout, format version, lock and scratch space."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

from filelock import FileLock, Timeout

from tieout.core.errors import TieoutError
from tieout.core.files import find_files, move_into_place, read_note, write_json
from tieout.core.project import cache_folder

FORMAT_VERSION = 1


class Home:
    def __init__(self, path: Path | None = None) -> None:
        self.path = (path or Path(os.environ.get("TIEOUT_HOME") or "warehouse")).expanduser().resolve()
        self.loads = self.path / "loads"
        self.runs = self.path / "runs"
        self.index = self.path / "index"
        self.database = self.path / "tieout.duckdb"
        self.settings_file = self.path / "settings.yml"
        self._scratch = self.path / "scratch"
        self._format_file = self.path / "format.json"
        # One lock for each path, so that two Home objects in a thread do not wait for each other.
        self._lock = FileLock(self.path / "home.lock", is_singleton=True)
        self._check_format()

    def _check_format(self) -> None:
        if self.path.is_file():
            raise TieoutError(f"TIEOUT_HOME must be a folder, but {self.path} is a file.")
        if not self._format_file.exists():
            return
        found = read_note(self._format_file).get("format_version")
        if not isinstance(found, int):
            raise TieoutError(f"{self._format_file} is damaged: it names no format_version. Restore it from a backup.")
        if found > FORMAT_VERSION:
            raise TieoutError(
                f"{self.path} has storage format {found}, which is newer than the format {FORMAT_VERSION} "
                "that this Tieout reads. Upgrade Tieout; nothing was changed."
            )

    @property
    def cache(self) -> Path:
        return cache_folder()

    @property
    def is_writable(self) -> bool:
        """False for an auditor's copy, and for a home that does not exist yet."""
        return os.access(self.path, os.W_OK)

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Held briefly, to add a load or a run. Readers take it only to repair, and a killed process gives it up."""
        if self.path.exists() and not self.is_writable:
            raise TieoutError(f"{self.path} is read-only, so nothing can be stored in it.")
        self._scratch.mkdir(parents=True, exist_ok=True)
        with self._lock:
            self._check_format()  # A newer Tieout may have upgraded the home since this command began.
            if not self._format_file.exists():
                draft = self._scratch / self._format_file.name
                write_json(draft, {"format_version": FORMAT_VERSION})
                move_into_place(draft, self._format_file)
            yield

    @contextmanager
    def scratch(self) -> Iterator[Path]:
        """A private folder on the home's disk, so that finished work moves into place by a rename."""
        folder = self._scratch / secrets.token_hex(6)
        owner = FileLock(folder.with_suffix(".lock"))
        with self.locked():
            self.clear_debris()
            owner.acquire()
        try:
            folder.mkdir()
            yield folder
        finally:
            shutil.rmtree(folder, ignore_errors=True)
            owner.release()
            with suppress(PermissionError):  # On Windows, while another command tries the lock. That one removes it.
                folder.with_suffix(".lock").unlink(missing_ok=True)

    @contextmanager
    def temporary(self) -> Iterator[Path]:
        """Scratch space for work that stores nothing, and so must also run on a read-only home."""
        with self.scratch() if self.is_writable else TemporaryDirectory() as folder:
            yield Path(folder)

    def clear_debris(self) -> None:
        """Removes the scratch folders of commands that were killed: nobody holds their locks."""
        if not find_files(self._scratch):
            return
        with self.locked():
            for folder in {path.with_suffix("") for path in find_files(self._scratch)}:
                with suppress(Timeout):
                    with FileLock(folder.with_suffix(".lock"), blocking=False):
                        shutil.rmtree(folder, ignore_errors=True)
                    folder.with_suffix(".lock").unlink(missing_ok=True)
