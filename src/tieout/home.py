"""The folder that holds all state: its layout, format version, lock and scratch space."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from tieout.errors import TieoutError
from tieout.files import move_into_place, read_json, write_json

FORMAT_VERSION = 1


class Home:
    def __init__(self, path: Path | None = None) -> None:
        self.path = (path or Path(os.environ.get("TIEOUT_HOME") or "warehouse")).expanduser().resolve()
        self.loads = self.path / "loads"
        self.runs = self.path / "runs"
        self.index = self.path / "index"
        self.database = self.path / "tieout.duckdb"
        self.settings_file = self.path / "settings.yml"
        self.cache = Path(os.environ.get("TIEOUT_CACHE") or self.path / "cache").resolve()
        self._scratch = self.path / "scratch"
        self._format_file = self.path / "format.json"
        self._lock = FileLock(self.path / "home.lock")
        self._check_format()

    def _check_format(self) -> None:
        if self.path.is_file():
            raise TieoutError(f"TIEOUT_HOME must be a folder, but {self.path} is a file.")
        if self._format_file.exists() and (found := read_json(self._format_file)["format_version"]) > FORMAT_VERSION:
            raise TieoutError(
                f"{self.path} has storage format {found}, which is newer than the format {FORMAT_VERSION} "
                "that this Tieout reads. Upgrade Tieout; nothing was changed."
            )

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Held briefly, to add a load or a run. Readers never take it, and a killed process gives it up."""
        self._scratch.mkdir(parents=True, exist_ok=True)
        with self._lock:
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
            folder.mkdir()
        try:
            yield folder
        finally:
            shutil.rmtree(folder, ignore_errors=True)
            owner.release()
            folder.with_suffix(".lock").unlink(missing_ok=True)

    def clear_debris(self) -> None:
        """Removes the scratch folders of commands that were killed: nobody holds their locks."""
        if not self._scratch.is_dir():
            return
        with self.locked():
            for folder in {path.with_suffix("") for path in self._scratch.iterdir()}:
                with suppress(Timeout):
                    with FileLock(folder.with_suffix(".lock"), blocking=False):
                        shutil.rmtree(folder, ignore_errors=True)
                    folder.with_suffix(".lock").unlink(missing_ok=True)
