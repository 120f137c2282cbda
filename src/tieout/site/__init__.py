"""The docs site and the traceability table. Both are derived from dbt's manifest and the seeds."""
