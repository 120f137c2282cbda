data_tests:
  - name: daily_charges_add_up_to_statement
    description: >-
      The components in fct_daily_charges do not add up to the statement line. No input can cause this: look for a
      change to that model, to market_services_components, to billed_amounts or to statement_lines.
    config:
      meta:
        rulings: [G9]

  - name: charge_details_add_up_to_statement
    description: >-
      The rows of fct_charge_details do not add up to the statement line. No input can cause this: a charge code is
      new or its formula has changed, and its model in models/details must follow.
    config:
      meta:
        rulings: [G9]

  - name: needed_totals_are_reported
    description: >-
      A statement line is not verifiable and has no amount, because it needs a reported total, an area's price, your
      own demand or an entity flag. To verify it, load the determinant that is named in its note, for every hour that
      it covers, zeros too.
  - name: every_key_is_unique
    description: >-
      A model has two rows with one key. No input should cause this: check any change to the models. It is enabled by
      TIEOUT_CHECK_KEYS=1, for `dbt test`.
