"""An installed Tieout carries its dbt project, and never writes beside it."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from mishaps import litter

from tieout.core.project import PROJECT_DIR, code_fingerprint
from tieout.metadata.dbt_process import cache_file


@pytest.mark.slow
def test_the_wheel_runs_the_demo_from_any_folder_whatever_clutter_is_in_it(tmp_path, manifest):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, PROJECT_DIR]
    subprocess.run(build, check=True, capture_output=True)
    installed, elsewhere = tmp_path / "site-packages", tmp_path / "some folder"
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(installed)
    elsewhere.mkdir()
    litter(installed / "tieout")
    before = sorted(installed.rglob("*"))
    environment = {name: value for name, value in os.environ.items() if not name.startswith("TIEOUT_")}
    environment |= {
        "PYTHONPATH": str(installed),
        "PYTHONDONTWRITEBYTECODE": "1",
        "XDG_CACHE_HOME": str(tmp_path / "cache"),
    }

    def python(*arguments):
        result = subprocess.run(
            [sys.executable, *arguments], cwd=elsewhere, env=environment, capture_output=True, text=True
        )
        assert result.returncode == 0, result.stderr
        return result.stdout

    assert python("-c", "from tieout.project import PROJECT_DIR; print(PROJECT_DIR)").startswith(str(installed))
    assert python("-c", "from tieout.project import *; print(code_fingerprint())").strip() == code_fingerprint()
    # With the same files, the manifest that this clone compiled serves here too.
    asked = "from tieout.metadata.dbt_process import cache_file; print(cache_file(None, 'manifest.json.gz'))"
    cached = Path(python("-c", asked).strip())
    assert cached.is_relative_to(tmp_path / "cache")
    cached.parent.mkdir(parents=True)
    shutil.copy(cache_file(None, "manifest.json.gz"), cached)
    assert "Market services charge" in python("-m", "tieout", "demo")
    assert (elsewhere / "warehouse" / "tieout.duckdb").exists()
    assert sorted(installed.rglob("*")) == before
