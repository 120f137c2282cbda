"""The optimisations that dbt's Python models run with HiGHS. Arrays end in a column for each hour."""
