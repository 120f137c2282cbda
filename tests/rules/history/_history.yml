data_tests:
  - name: a_day_has_one_current_run
    description: >-
      A day has several current runs, or a scenario is current, so current_statement_lines is not safe to sum. Remove
      the folder `index` from the home: the next command rebuilds it.
