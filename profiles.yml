tieout:
  target: duckdb
  outputs:
    duckdb:
      type: duckdb
      # Each build has a private working database. Results are published under $TIEOUT_HOME.
      path: ":memory:"
      threads: 2
      disable_transactions: true
      plugins:
        - module: tieout.dbt_plugin
          alias: tieout
    # `tieout run --engine spark` starts the session that this target builds in.
    spark:
      type: spark
      method: session
      host: unused
      schema: main
      threads: 4
