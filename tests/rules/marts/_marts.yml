data_tests:
  - name: daily_charges_add_up_to_statement
    description: >-
      The components in fct_daily_charges do not add up to the statement line. No input can cause this: look for a
      change to that model, to billed_amounts or to statement_lines.
    config:
      meta:
        rulings: [G9]
