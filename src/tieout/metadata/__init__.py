"""What the dbt project declares, read from dbt's manifest."""
