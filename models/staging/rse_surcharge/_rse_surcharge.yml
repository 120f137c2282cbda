anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &BQ_K-hourly
    [*business_associate, *baa, *service, *trading_hour, *value, *source_file, *source_line]
  - &BQ_-hourly
    [*business_associate, *baa, *trading_hour, *value, *source_file, *source_line]
  - &Q_-hourly
    [*baa, *trading_hour, *value, *source_file, *source_line]
  - &market-daily
    [*value, *source_file, *source_line]
  - &Q_-daily
    [*baa, *value, *source_file, *source_line]

models:
  - name: ba_edam_rse_upward_deficiency_mw
    description: >-
      What an area lacked upward in the day-ahead evaluation, by service: ENERGY, IRU, REG_UP, SPIN or NON_SPIN.
      No row means 0.
    columns: *BQ_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAEDAMRSEUpwardDeficiencyMW
        subscript: B Q' K
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19030]
        role: input
        calculated_by: shadow_sufficiency
        formula: BAEDAMRSEShadowUpwardDeficiencyMW
        minimum: 0
        look_back: window
        starts_family: true
        family: rse_surcharge

  - name: ba_edam_rse_downward_deficiency_mw
    description: "What an area lacked downward, by service: ENERGY, IRD or REG_DOWN. No row means 0."
    columns: *BQ_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAEDAMRSEDownwardDeficiencyMW
        subscript: B Q' K
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19030]
        role: input
        calculated_by: shadow_sufficiency
        formula: BAEDAMRSEShadowDownwardDeficiencyMW
        minimum: 0
        look_back: window
        starts_family: true
        family: rse_surcharge

  - name: ba_edam_rse_iru_requirement_mw
    description: An area's requirement of imbalance reserve up, after the diversity benefit.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAEDAMRSEIRURequirementMW
        subscript: B Q'
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19030]
        role: input
        calculated_by: shadow_sufficiency
        formula: BAEDAMRSEShadowIRURequirementMW
        minimum: 0
        family: rse_surcharge

  - name: baa_hourly_day_ahead_lap_price
    description: The load-weighted average day-ahead price of an area's load aggregation points.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyDayAheadLAPPrice
        subscript: Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19110]
        role: input
        family: rse_surcharge

  - name: mid_c_on_peak_hub_price
    description: The on-peak block price at the Mid-Columbia hub.
    columns: *market-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: MidCOnPeakHubPrice
        subscript: ""
        frequency: daily
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19022]
        role: input
        look_back: latest
        family: rse_surcharge

  - name: palo_verde_on_peak_hub_price
    description: The on-peak block price at the Palo Verde hub.
    columns: *market-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: PaloVerdeOnPeakHubPrice
        subscript: ""
        frequency: daily
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19022]
        role: input
        look_back: latest
        family: rse_surcharge

  - name: baa_edam_rse_prior_failure_count
    description: >-
      On how many of the 30 previous days the area failed upward on peak. If loaded, it replaces the count from
      loaded days.
    columns: *Q_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAEDAMRSEPriorFailureCount
        subscript: Q'
        frequency: daily
        unit: count
        section: "5.13"
        named_by: tieout
        rulings: [S4]
        requirements: [BRQ-19130]
        role: input
        maximum: 30
        family: rse_surcharge
