exposures:
  - name: dashboard_overview
    label: Overview page
    type: dashboard
    owner: {name: Tieout}
    description: >-
      The dollars billed, checked and in dispute, each day's state, open findings and deadlines.
    depends_on:
      - ref('iso_statement_lines')
      - ref('billed_versions')
      - ref('reconciled_lines')
      - ref('findings')
      - ref('finding_effects')
      - ref('registered_findings')
      - ref('disputes')
      - ref('dispute_deadlines')

  - name: dashboard_statement
    label: Statement page
    type: dashboard
    owner: {name: Tieout}
    description: >-
      Charges by family, code and day, and their details by resource and hour.
    depends_on:
      - ref('all_statement_lines')
      - ref('current_statement_lines')
      - ref('statement_lines')
      - ref('fct_charge_details')
      - ref('dim_coordinator')
      - ref('dim_area')

  - name: dashboard_variances
    label: Variances page
    type: dashboard
    owner: {name: Tieout}
    description: >-
      The findings of reconciling the statement, and the determinants behind it, with reported values.
    depends_on:
      - ref('findings')
      - ref('finding_effects')
      - ref('reconciled_lines')
      - ref('statement_lines')
      - ref('dim_coordinator')
      - ref('dim_area')

  - name: dashboard_disputes
    label: Disputes page
    type: dashboard
    owner: {name: Tieout}
    description: >-
      The register, with what later versions gave back, and the open deadlines.
    depends_on:
      - ref('disputes')
      - ref('dispute_lines')
      - ref('dispute_history')
      - ref('dispute_deadlines')

  - name: dashboard_month
    label: Month page
    type: dashboard
    owner: {name: Tieout}
    description: >-
      A month's versions, invoice checks and journal.
    depends_on:
      - ref('billed_lines')
      - ref('billing_gaps')
      - ref('invoice_checks')
      - ref('journal')
      - ref('closed_periods')

  - name: dashboard_customers
    label: Customers page
    type: dashboard
    owner: {name: Tieout}
    description: >-
      What is passed on to each transmission customer.
    depends_on:
      - ref('customer_statements')
      - ref('pass_through_gaps')

  - name: dashboard_energy
    label: Energy page
    type: dashboard
    owner: {name: Tieout}
    description: >-
      One resource's schedule, instructed energy, meter and uninstructed energy by hour.
    depends_on:
      - ref('fct_resource_hour_energy')
      - ref('dim_interval')
      - ref('dim_coordinator')
      - ref('dim_area')

  - name: dashboard_sufficiency
    label: Sufficiency page
    type: dashboard
    owner: {name: Tieout}
    description: >-
      Pass and fail by area and hour, who paid the surcharges and who received them.
    depends_on:
      - ref('fct_rse_results')
      - ref('statement_lines')
      - ref('dim_coordinator')
      - ref('dim_area')

  - name: dashboard_market
    label: Market page
    type: dashboard
    owner: {name: Tieout}
    description: >-
      A market that Tieout cleared: each area against clearing alone, prices, transfers and binding constraints.
    depends_on:
      - ref('rpt_area_benefits')
      - ref('baa_hourly_cleared_price')
      - ref('rpt_cleared_prices')
      - ref('rpt_cleared_transfers')
      - ref('rpt_binding_constraints')
      - ref('rpt_market_passes')

  - name: dashboard_runs
    label: Runs page
    type: dashboard
    owner: {name: Tieout}
    description: >-
      Versions, fingerprints, switches and warnings, from the records of the runs.
    depends_on:
      - ref('runs')
      - ref('run_checks')
      - ref('run_inputs')
      - ref('dim_coordinator')
      - ref('dim_area')
