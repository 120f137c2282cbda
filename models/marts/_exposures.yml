exposures:
  - name: dashboard_statement
    label: Statement page
    type: dashboard
    owner: {name: Tieout}
    description: >-
      Charges by code and day, their components, and their details by resource and hour. The drill-down also reads
      the nearest determinants with a resource and an hour behind each charge code.
    depends_on:
      - ref('all_statement_lines')
      - ref('current_statement_lines')
      - ref('statement_lines')
      - ref('fct_daily_charges')
      - ref('fct_charge_details')
      - ref('dim_interval')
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
      Pass and fail by area and hour, the surcharges and who received them.
    depends_on:
      - ref('fct_rse_results')
      - ref('statement_lines')
      - ref('dim_interval')
      - ref('dim_coordinator')
      - ref('dim_area')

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
