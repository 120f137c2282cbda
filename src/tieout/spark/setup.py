"""What a Spark run needs on this machine, and the options of its session."""

import os
import re
import shutil
import subprocess
from importlib.util import find_spec
from pathlib import Path

from tieout.core.errors import TieoutError
from tieout.core.home import Home
from tieout.core.settings import read_settings

OLDEST_JAVA = 17
LOOPBACK = "127.0.0.1"
ROWS_PER_PARTITION = 1_000_000
# Below this many input rows the tables are small, so no query is compiled or replanned for speed.
SMALL_DAY_ROWS = 2_000_000
# A site cannot change these: the results rest on them.
FIXED_OPTIONS = {
    # Otherwise an overflow gives null, which a formula would then take for 0.
    "spark.sql.ansi.enabled": "true",
    # Otherwise a product keeps as few as six decimals.
    "spark.sql.decimalOperations.allowPrecisionLoss": "false",
    # Otherwise a damaged or missing file gives no rows.
    "spark.sql.files.ignoreCorruptFiles": "false",
    "spark.sql.files.ignoreMissingFiles": "false",
    # Otherwise a task that dies while it commits leaves its rows beside those of its retry.
    "spark.hadoop.mapreduce.fileoutputcommitter.algorithm.version": "1",
    "spark.sql.catalogImplementation": "in-memory",
    "spark.sql.sources.default": "parquet",
    "spark.sql.legacy.createHiveTableByDefault": "false",
    "spark.sql.session.timeZone": "UTC",
}


def require_spark(home: Home) -> None:
    lacking = []
    if not (find_spec("pyspark") and find_spec("dbt.adapters.spark")):
        lacking.append('Tieout\'s spark extra: in a clone, run pip install ".[spark]"')
    if (found := _java_version()) is None or found < OLDEST_JAVA:
        instead = f", not Java {found}" if found else ""
        lacking.append(
            f"Java {OLDEST_JAVA} or later on the PATH or in JAVA_HOME{instead}: "
            f"on Debian, install openjdk-{OLDEST_JAVA}-jre-headless"
        )
    if lacking:
        raise TieoutError(f"--engine spark needs {'; and '.join(lacking)}.")
    if re.search(r"[][{}*?,\\]", home.path.as_posix()):
        raise TieoutError(f"Spark would read {home.path} as a pattern. Use a path without any of []{{}}*?,\\.")
    if fixed := sorted(read_settings(home).spark_options.keys() & {*FIXED_OPTIONS, "spark.sql.warehouse.dir"}):
        raise TieoutError(f"{home.settings_file}: {fixed[0]} cannot be set, because the results rest on it.")


def _java_version() -> int | None:
    java_home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=str(Path(java_home) / "bin") if java_home else None)
    if java is None:
        return None
    output = subprocess.run([java, "-version"], capture_output=True, text=True).stderr
    found = re.search(r'version "(?:1\.)?(\d+)', output)
    return int(found[1]) if found else None


def session_options(home: Home, input_rows: int, warehouse: Path) -> dict[str, str]:
    settings = read_settings(home)
    options = {
        "spark.app.name": "Tieout",
        "spark.master": settings.spark_master,
        "spark.driver.memory": "4g",
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
        "spark.sql.shuffle.partitions": str(1 + input_rows // ROWS_PER_PARTITION),
        # The store has a file for each determinant. Listing them is no work for a cluster.
        "spark.sql.sources.parallelPartitionDiscovery.threshold": "100000",
    }
    if input_rows < SMALL_DAY_ROWS:
        options |= {
            "spark.sql.adaptive.enabled": "false",
            "spark.sql.codegen.wholeStage": "false",
            "spark.sql.codegen.factoryMode": "NO_CODEGEN",
            "spark.sql.autoBroadcastJoinThreshold": "-1",
            "spark.sql.files.minPartitionNum": "1",
        }
    if re.match(r"local|spark://(localhost|127\.)", settings.spark_master):
        options |= {"spark.driver.host": LOOPBACK, "spark.driver.bindAddress": LOOPBACK}
    for name, value in settings.spark_options.items():
        options[str(name)] = str(value).lower() if isinstance(value, bool) else str(value)
    return {**options, **FIXED_OPTIONS, "spark.sql.warehouse.dir": str(warehouse)}
