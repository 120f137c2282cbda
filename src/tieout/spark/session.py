"""The Spark session that dbt builds in, with the `store` source laid over the input store."""

import os
import threading
import time
from collections.abc import Callable
from pathlib import Path
from typing import NoReturn

from pyspark.sql import SparkSession
from pyspark.sql import functions as f

from tieout.spark.setup import LOOPBACK
from tieout.spark.staging import Handover
from tieout.store.day import DAY_COLUMNS
from tieout.store.layout import STORED_COLUMNS, TEXT_KEYS

PATIENCE_SECONDS = 90


def start_session(options: dict[str, str]) -> SparkSession:
    if options.get("spark.driver.bindAddress") == LOOPBACK:
        os.environ["SPARK_LOCAL_IP"] = LOOPBACK
    spark: SparkSession = SparkSession.builder.config(map=dict(options)).getOrCreate()
    spark.sparkContext.setLogLevel("OFF")  # dbt reports each failure. Spark's own traces would bury that.
    return spark


def watch_executors(spark: SparkSession, give_up: Callable[[str], NoReturn]) -> None:
    """Spark would wait for ever for a cluster that has lost its last worker."""
    master = spark.sparkContext.master
    tracker = spark.sparkContext._jsc.sc().statusTracker()

    def watch() -> None:
        last_seen = time.monotonic()
        while time.monotonic() - last_seen < PATIENCE_SECONDS:
            time.sleep(1)
            if len(tracker.getExecutorInfos()) > 1:  # The driver is one.
                last_seen = time.monotonic()
        give_up(f"{master} has had no executor for {PATIENCE_SECONDS} seconds. Check its workers and their memory.")

    if not master.startswith("local"):
        threading.Thread(target=watch, daemon=True).start()


def open_store(spark: SparkSession, handover: Handover) -> None:
    for schema in ("store", "main", "failures"):
        spark.sql(f"create schema {schema}")
    for name, path in handover.tables.items():
        attach(spark, name, Path(path))

    # Given the schema, Spark opens no file until a model asks for its determinant.
    schema = ", ".join(f"{name} {kind.replace('varchar', 'string')}" for name, kind in STORED_COLUMNS.items())
    rows = spark.read.parquet(handover.corrected).select(*DAY_COLUMNS)
    for folder, first_file, paths in handover.loads:
        stored = spark.read.schema(schema).option("basePath", folder).parquet(*paths)
        of_the_day = stored.where(f.col("trade_date") == f.to_date(f.lit(handover.trade_date)))
        rows = rows.union(of_the_day.withColumn("source_file", f.col("source_file") + first_file).select(*DAY_COLUMNS))
    # A blank attribute is '', as on DuckDB, so that every join is a plain equality and none needs to be null-safe.
    rows.fillna("", list(TEXT_KEYS)).createGlobalTempView("inputs")


def attach(spark: SparkSession, table: str, path: Path) -> None:
    spark.catalog.createTable(table, path=str(path), source="parquet")
