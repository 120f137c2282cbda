"""A clone of the dbt project with five models of its own, so that starting dbt on it takes seconds."""

import os
import shutil
import subprocess
import sys

import yaml

from tieout.core.project import PROJECT_DIR, project_vars

GUIDES = """guide,title,version,effective_start
cc4560,Synthetic fee,1,2026-05-01
cc4560,Synthetic fee,2,2026-07-01
cc4563,Synthetic later guide,1,2027-01-01
"""
# Only this clone has FeeQuantity, so the installed package cannot know it.
FILES = {
    "seeds/guides.csv": GUIDES,
    "models/fee_quantity.sql": "select business_associate, -sum(value) as value from {{ ref('da_load_schedule') }} "
    "group by business_associate",
    "models/da_load_schedule.sql": "{{ loaded_rows() }}",
    "models/later_rate.sql": "{{ loaded_rows() }}",
    "models/fee_amount.sql": """
        select {{ grain() }}, quantity * case when {{ in_force('cc4560', '2') }} then 3 else 2 end as value
        from ({{ align(quantity=ref('fee_quantity')) }}) as operands""",
    "models/statement_lines.sql": """
        select trade_date, business_associate, '' as baa, '4560' as charge_code, {{ to_cents('value') }} as amount,
            statement, run_id, is_scenario
        from {{ ref('fee_amount') }}, {{ source('store', 'run') }}""",
    "tests/rules/few_fees.sql": "{{ config(warn_if='> 1', error_if='> 2') }} select * from {{ ref('fee_amount') }}",
}


def determinant(model, name, unit, *columns, **meta):
    facts = {"determinant": name, "unit": unit, "frequency": "daily", "guide": "cc4560", "section": "1"}
    role = "calculated" if "formula" in meta else "input"
    columns = [{"name": column} for column in (*columns, "value")]
    return {"name": model, "columns": columns, "config": {"meta": facts | {"role": role} | meta}}


MODELS = [
    determinant("da_load_schedule", "DALoadSchedule", "MWh", "business_associate", "trading_hour", frequency="hourly"),
    determinant(
        "later_rate", "CAISOGMCSystemOperationsChargeRate", "$/MWh", guide="cc4563", family="meters", starts_family=True
    ),
    determinant("fee_quantity", "FeeQuantity", "MWh", "business_associate", formula="-DALoadSchedule"),
    determinant(
        "fee_amount",
        "FeeAmount",
        "$",
        "business_associate",
        formula="FeeQuantity * 2",
        formula_from={"2": "FeeQuantity * 3"},
        charge_code="4560",
    ),
]


def write_project(folder):
    for name in ("macros", "seeds"):
        shutil.copytree(PROJECT_DIR / name, folder / name)
    settings = {
        "name": "tieout",
        "profile": "tieout",
        "seed-paths": [],
        "flags": {"send_anonymous_usage_stats": False},
        "on-run-start": "{{ tieout.open_run() }}",
        "on-run-end": "{{ tieout.close_run(results) }}",
        "vars": project_vars(),
        "models": {"tieout": {"+materialized": "settled", "history": {"+materialized": "view"}}},
    }
    copied = ["profiles.yml", "models/staging/_sources.yml", "models/history/_sources.yml", "models/history/runs.sql"]
    copied += ["tests/generic/unique_key.sql", "tests/rules/marts/every_key_is_unique.sql"]
    files = FILES | {name: (PROJECT_DIR / name).read_text() for name in copied}
    lines = {"name": "statement_lines", "config": {"meta": {"key": ["charge_code"]}}}
    files["models/_models.yml"] = yaml.safe_dump({"models": [*MODELS, lines]})
    files["analyses/fees.sql"] = "select trade_date, value from {{ history(ref('fee_amount')) }}"
    for name, text in (files | {"dbt_project.yml": yaml.safe_dump(settings)}).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return folder


def dbt(project, home, *arguments, status=0, **environment):
    """What dbt prints, as an analyst types it in the project's folder. Collecting garbage would only slow it."""
    start = "import gc; gc.disable(); from dbt.cli.main import cli; cli(prog_name='dbt')"
    result = subprocess.run(
        [sys.executable, "-c", start, *arguments],
        cwd=project,
        env={**os.environ, "TIEOUT_HOME": str(home.path), **environment},
        capture_output=True,
        encoding="utf-8",
    )
    assert result.returncode == status, result.stdout[-3000:] + result.stderr[-3000:]
    assert "Traceback" not in result.stdout + result.stderr and "keyboard interrupt" not in result.stdout
    return result.stdout
