my_settlements:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      path: ":memory:"
      disable_transactions: true
      plugins:
        - module: tieout.dbt_plugin
          alias: tieout
