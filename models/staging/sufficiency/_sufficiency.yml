anchors:
  - &cc8088 {guide: cc8088, version: "5.0"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &ptb_id {name: ptb_id, description: "{{ doc('ptb_id') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &udc {name: udc, description: "{{ doc('udc') }}"}
  - &entity_type {name: entity_type, description: "{{ doc('entity_type') }}"}
  - &mss_election {name: mss_election, description: "{{ doc('mss_election') }}"}
  - &mss_subgroup {name: mss_subgroup, description: "{{ doc('mss_subgroup') }}"}
  - &component_type {name: component_type, description: "{{ doc('component_type') }}"}
  - &component_subtype {name: component_subtype, description: "{{ doc('component_subtype') }}"}
  - &load_following_flag {name: load_following_flag, description: "{{ doc('load_following_flag') }}"}
  - &BQ_-hourly
    [*business_associate, *baa, *trading_hour, *value, *source_file, *source_line]
  - &BQ_J-hourly
    [*business_associate, *baa, *ptb_id, *trading_hour, *value, *source_file, *source_line]
  - &BrtuT_I_Q_M_F_S_L_-hourly
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *load_following_flag, *trading_hour, *value, *source_file, *source_line]

models:
  - name: ba_edam_rse_hourly_up_pass_flag
    description: >-
      1 where the area passed the day-ahead sufficiency evaluation upward in the hour, 0 where it failed.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAEDAMRSEHourlyUpPassFlag
        calculated_by: rse_surcharge
        formula: BAEDAMRSECalculatedHourlyUpPassFlag
        look_back: window
        subscript: B Q'
        frequency: hourly
        unit: flag
        section: "3.4"
        rulings: [A1]
        role: input

  - name: ba_edam_rse_hourly_down_pass_flag
    description: >-
      1 where the area passed the day-ahead sufficiency evaluation downward in the hour, 0 where it failed.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAEDAMRSEHourlyDownPassFlag
        calculated_by: rse_surcharge
        formula: BAEDAMRSECalculatedHourlyDownPassFlag
        subscript: B Q'
        frequency: hourly
        unit: flag
        section: "3.4"
        rulings: [A1]
        role: input

  - name: ba_edam_rse_on_peak_upward_failure_surcharge_amount
    description: What an area is charged in an on-peak hour for failing upward.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAEDAMRSEOnPeakUpwardFailureSurchargeAmount
        calculated_by: rse_surcharge
        formula: BAEDAMRSECalculatedOnPeakUpwardFailureSurchargeAmount
        subscript: B Q'
        frequency: hourly
        unit: $
        section: "3.5"
        role: input

  - name: ba_edam_rse_off_peak_upward_failure_surcharge_amount
    description: What an area is charged in an off-peak hour for failing upward.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAEDAMRSEOffPeakUpwardFailureSurchargeAmount
        calculated_by: rse_surcharge
        formula: BAEDAMRSECalculatedOffPeakUpwardFailureSurchargeAmount
        subscript: B Q'
        frequency: hourly
        unit: $
        section: "3.5"
        role: input

  - name: ba_edam_rse_downward_failure_surcharge_amount
    description: What an area is charged in an hour for failing downward.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAEDAMRSEDownwardFailureSurchargeAmount
        calculated_by: rse_surcharge
        formula: BAEDAMRSECalculatedDownwardFailureSurchargeAmount
        subscript: B Q'
        frequency: hourly
        unit: $
        section: "3.5"
        role: input

  - name: ba_baa_metered_demand_quantity
    description: A coordinator's metered demand in an area for the hour. Negative.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BABAAMeteredDemandQuantity
        subscript: B Q'
        frequency: hourly
        unit: MWh
        section: "3.5"
        role: input

  - name: ptb_ba_rse_surcharge_alloc_amt
    description: A manual adjustment (pass-through bill) of CC 8088.
    columns: *BQ_J-hourly
    config:
      meta:
        <<: *cc8088
        determinant: PTBBARSESurchargeAllocAmt
        subscript: B Q' J
        frequency: hourly
        unit: $
        section: "3.4"
        requirements: [CC8088-6.0]
        role: input

  - name: ba_hourly_tsr_iru_sched_qty
    description: Imbalance reserve up carried by a transfer resource.
    columns: *BrtuT_I_Q_M_F_S_L_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAHourlyTSR_IRUSchedQty
        subscript: B r t u T' I' Q' M' F' S' L'
        frequency: hourly
        unit: MW
        section: "3.4"
        role: input

  - name: ba_hourly_tsr_ird_sched_qty
    description: Imbalance reserve down carried by a transfer resource.
    columns: *BrtuT_I_Q_M_F_S_L_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAHourlyTSR_IRDSchedQty
        subscript: B r t u T' I' Q' M' F' S' L'
        frequency: hourly
        unit: MW
        section: "3.4"
        role: input

  - name: ba_hourly_tsr_rcu_sched_qty
    description: Reliability capacity up carried by a transfer resource.
    columns: *BrtuT_I_Q_M_F_S_L_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAHourlyTSR_RCUSchedQty
        subscript: B r t u T' I' Q' M' F' S' L'
        frequency: hourly
        unit: MW
        section: "3.4"
        role: input

  - name: ba_hourly_tsr_rcd_sched_qty
    description: Reliability capacity down carried by a transfer resource.
    columns: *BrtuT_I_Q_M_F_S_L_-hourly
    config:
      meta:
        <<: *cc8088
        determinant: BAHourlyTSR_RCDSchedQty
        subscript: B r t u T' I' Q' M' F' S' L'
        frequency: hourly
        unit: MW
        section: "3.4"
        role: input
