"""Settling on Spark. Only `dbt_main` and `session` need the extra, and they run in a child process."""
