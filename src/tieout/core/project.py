"""The dbt project that Tieout ships: where it is, its seeds and its fingerprint."""

import csv
import hashlib
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from tieout.core.files import find_files

PACKAGE_DIR = Path(__file__).resolve().parent
# A wheel carries the dbt project inside the package; in a checkout it is the repository's root.
PROJECT_DIR = PACKAGE_DIR / "dbt" if (PACKAGE_DIR / "dbt").is_dir() else PACKAGE_DIR.parent.parent


def read_yaml(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


@cache
def project_vars() -> dict[str, Any]:
    return dict(read_yaml(PROJECT_DIR / "dbt_project.yml")["vars"])


def read_csv_rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@cache
def seed_rows(name: str) -> list[dict[str, str]]:
    return read_csv_rows(PROJECT_DIR / "seeds" / f"{name}.csv")


def dbt_files() -> list[Path]:
    patterns = ["dbt_project.yml", "macros/**/*.*", "models/**/*.*", "seeds/*.*", "tests/rules/**/*.*", "analyses/*.*"]
    # Installing a wheel compiles the Python model.
    return [path for pattern in patterns for path in find_files(PROJECT_DIR, pattern) if path.suffix != ".pyc"]


def _digest(root: Path, paths: Iterable[Path]) -> str:
    digest = hashlib.sha256()
    for path in paths:
        digest.update(path.relative_to(root).as_posix().encode() + b"\0" + path.read_bytes())
    return digest.hexdigest()


@cache
def dbt_fingerprint() -> str:
    return _digest(PROJECT_DIR, dbt_files())


@cache
def code_fingerprint() -> str:
    """Changes whenever a model, macro, seed, rule or Python module does."""
    modules = (path for path in find_files(PACKAGE_DIR, "**/*.py") if PACKAGE_DIR / "dbt" not in path.parents)
    return hashlib.sha256((dbt_fingerprint() + _digest(PACKAGE_DIR, modules)).encode()).hexdigest()
