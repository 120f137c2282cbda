"""dbt on a Spark session, as a child that ends with its parent. It builds and tests; the parent publishes."""

import os
import sys
from pathlib import Path
from typing import Any, NoReturn

from dbt.adapters.contracts.connection import AdapterResponse
from dbt.adapters.spark import SparkAdapter, SparkCredentials
from dbt.cli.main import dbtRunner
from pyspark.sql import SparkSession

from tieout.core.files import read_json, write_json
from tieout.core.sql import connect, literal, parquet
from tieout.metadata.dbt_main import end_with_parent
from tieout.metadata.dbt_process import OPTIONS_VARIABLE, OUTCOME_VARIABLE
from tieout.metadata.patches import keep_ansi_mode, run_python_models_with
from tieout.metadata.python_model import run_python_model
from tieout.spark.engine import spark_table
from tieout.spark.session import attach, open_store, start_session, watch_executors
from tieout.spark.staging import Handover


def _finish(outcome: dict[str, Any]) -> NoReturn:
    write_json(Path(os.environ[OUTCOME_VARIABLE]), outcome)
    os._exit(0)  # The Java process ends with its pipe.


def _run_python_models_here(spark: SparkSession, handover: Handover) -> None:
    """Our Python model is one solver's work, so the driver does it."""
    warehouse = Path(handover.options["spark.sql.warehouse.dir"])

    def submit(adapter: SparkAdapter, node: dict[str, Any], compiled_code: str) -> AdapterResponse:
        with connect() as connection:
            connection.execute("create schema store")
            for table in [*(f"main.{ref['name']}" for ref in node["refs"]), *map(".".join, node["sources"])]:
                given = handover.tables.get(table)
                rows = parquet(Path(given)) if given else spark_table(warehouse, table)
                connection.execute(f"create view {table} as from {rows}")
            run_python_model(connection, node["name"])
            folder = warehouse / "main.db" / node["name"]
            folder.mkdir()
            connection.execute(f"copy {node['name']} to {literal(folder / 'part-0.parquet')} (format parquet)")
        attach(spark, f"main.{node['name']}", folder)
        return AdapterResponse(_message="OK")

    run_python_models_with(SparkAdapter, submit)


def main() -> None:
    end_with_parent()
    keep_ansi_mode(SparkCredentials)
    if sys.argv[1] == "parse":  # It needs no session.
        sys.exit(0 if dbtRunner().invoke(sys.argv[1:]).success else 2)
    handover = Handover(**read_json(Path(os.environ[OPTIONS_VARIABLE])))
    try:
        spark = start_session(handover.options)
        watch_executors(spark, lambda message: _finish({"failure": message}))
        open_store(spark, handover)
    except Exception as error:  # Py4J passes on whatever Java raised.
        cause = str(error).partition("\n\tat ")[0]
        _finish({"failure": f"Spark could not start on {handover.options['spark.master']}: {cause}"})
    _run_python_models_here(spark, handover)
    invoked = dbtRunner().invoke(sys.argv[1:])
    if invoked.exception:
        _finish({"failure": str(invoked.exception)})
    results: Any = invoked.result
    spark.stop()
    _finish({"results": {each.node.name: [str(each.status), each.message] for each in results}})


if __name__ == "__main__":
    main()
