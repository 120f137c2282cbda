"""The dbt project in use: where it is, its seeds, its fingerprint, and where what is derived from it is kept."""

import atexit
import csv
import hashlib
import os
import re
import shutil
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from tempfile import mkdtemp
from typing import Any

import yaml
from platformdirs import user_cache_path

from tieout.core.files import find_files

PACKAGE_DIR = Path(__file__).resolve().parents[1]
# A wheel carries the dbt project inside the package; in a checkout it is the repository's root.
IS_CHECKOUT = not (PACKAGE_DIR / "dbt").is_dir()
PROJECT_DIR = PACKAGE_DIR.parent.parent if IS_CHECKOUT else PACKAGE_DIR / "dbt"
DBT_FILES = ("dbt_project.yml", "macros/**/*.*", "models/**/*.*", "seeds/*.*", "tests/[gr]*/**/*.*", "analyses/*.*")
ENV_VAR = re.compile(rb"""\benv_var\(\s*["'](\w+)""")


@dataclass(frozen=True)
class Project:
    """`root` is what dbt builds. `tieout` holds Tieout's own files: the same folder, or a package of that project."""

    root: Path
    tieout: Path

    @cached_property
    def fingerprint(self) -> str:
        return _digest(self.tieout, dbt_files(self.tieout))


_in_use = [Project(PROJECT_DIR, PROJECT_DIR)]


def project() -> Project:
    """The installed one, unless the dbt plugin finds that dbt is building another."""
    return _in_use[0]


def use_project(root: Path, tieout: Path) -> None:
    _in_use[0] = Project(root.resolve(), tieout.resolve())


def read_yaml(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def read_csv_rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


_yaml_once, _rows_once = cache(read_yaml), cache(read_csv_rows)


def project_vars() -> dict[str, Any]:
    return dict(_yaml_once(project().tieout / "dbt_project.yml")["vars"])


def seed_rows(name: str) -> list[dict[str, str]]:
    return _rows_once(project().tieout / "seeds" / f"{name}.csv")


def dbt_files(folder: Path = PROJECT_DIR) -> list[Path]:
    # Installing a wheel compiles the Python model.
    return [path for pattern in DBT_FILES for path in find_files(folder, pattern) if path.suffix != ".pyc"]


def _digest(root: Path, paths: Iterable[Path]) -> str:
    digest, start = hashlib.sha256(), len(root.as_posix())
    for path in paths:
        name, content = path.as_posix()[start:], path.read_bytes()
        digest.update(name.encode() + b"\0" + content)
        # What a model takes from the environment is compiled into its SQL.
        if b"env_var" in content and not name.startswith("/tests/"):
            for variable in ENV_VAR.findall(content):
                digest.update(repr(os.environ.get(variable.decode())).encode())
    return digest.hexdigest()


def dbt_fingerprint() -> str:
    return project().fingerprint


@cache
def _python_fingerprint() -> str:
    files = (path for suffix in ("py", "sql") for path in find_files(PACKAGE_DIR, f"**/*.{suffix}"))
    return _digest(PACKAGE_DIR, (path for path in files if PACKAGE_DIR / "dbt" not in path.parents))


def code_fingerprint() -> str:
    """Changes whenever a model, macro, seed, rule or Python module of Tieout's does."""
    return hashlib.sha256((dbt_fingerprint() + _python_fingerprint()).encode()).hexdigest()


def cache_folder() -> Path:
    """Holds no settlement data, so every home shares it."""
    named = [Path(os.environ["TIEOUT_CACHE"]).resolve()] if os.environ.get("TIEOUT_CACHE") else []
    for folder in [*named, *[PROJECT_DIR / "target" / "tieout"] * IS_CHECKOUT, user_cache_path("tieout")]:
        if os.access(next(each for each in (folder, *folder.parents) if each.exists()), os.W_OK):
            return folder
    return _private_folder()


@cache
def _private_folder() -> Path:
    """For an account that may write nowhere else. A plan is code, so no other user may have put it there."""
    folder = Path(mkdtemp(prefix="tieout-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder
