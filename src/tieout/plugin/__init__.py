"""What runs inside dbt: it fills the working database, and publishes from plain `dbt build`."""
