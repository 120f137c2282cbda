anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023", named_by: tieout}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &BrtQ_G-hourly
    [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value, *source_file,
     *source_line]
  - &Q_-hourly
    [*baa, *trading_hour, *value, *source_file, *source_line]
  - &market-hourly
    [*trading_hour, *value, *source_file, *source_line]
  - &BrtQ_-interval
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value, *source_file,
     *source_line]
  - &Q_-interval
    [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]

models:
  - name: ba_hourly_resource_real_time_ghg_bid_mw
    description: How much of its output a resource offers in real time to a GHG regulation area.
    columns: *BrtQ_G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRealTimeGHGBidMW
        subscript: B r t Q' G
        frequency: hourly
        unit: MW
        section: "5.11"
        requirements: [BRQ-17200]
        role: input
        minimum: 0
        starts_family: true
        family: real_time_ghg_checks

  - name: baa_hourly_reference_net_export_mw
    description: An area's net transfer out in the GHG reference pass or, if it is only in WEIM, in its base schedules.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyReferenceNetExportMW
        subscript: Q'
        frequency: hourly
        unit: MW
        section: "5.11"
        requirements: [BRQ-17210]
        role: input
        family: real_time_ghg_checks

  - name: weim_ghg_export_constraint_flag
    description: 0 where the operator has switched off the real-time GHG net export limits. No row means 1.
    columns: *market-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: WEIMGHGExportConstraintFlag
        subscript: ""
        frequency: hourly
        unit: flag
        section: "5.11"
        requirements: [BRQ-17210]
        role: input
        when_missing: 1
        family: real_time_ghg_checks

  - name: ba_15m_resource_fmm_dispatch_mw
    description: A resource's whole fifteen-minute dispatch.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA15MResourceFMMDispatchMW
        subscript: B r t Q'
        frequency: 15min
        unit: MW
        section: "5.11"
        requirements: [BRQ-17200]
        role: input
        family: real_time_ghg_checks

  - name: baa_15m_fmm_net_export_mw
    description: An area's net transfer out in the fifteen-minute market.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA15MFMMNetExportMW
        subscript: Q'
        frequency: 15min
        unit: MW
        section: "5.11"
        requirements: [BRQ-17210]
        role: input
        starts_family: [real_time_ghg_checks]
        family: market_checks

  - name: ba_5m_resource_rtd_dispatch_mw
    description: A resource's whole five-minute dispatch.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceRTDDispatchMW
        subscript: B r t Q'
        frequency: 5min
        unit: MW
        section: "5.11"
        requirements: [BRQ-17200]
        role: input
        family: real_time_ghg_checks

  - name: baa_5m_rtd_net_export_mw
    description: An area's net transfer out in the five-minute market.
    columns: *Q_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BAA5MRTDNetExportMW
        subscript: Q'
        frequency: 5min
        unit: MW
        section: "5.11"
        requirements: [BRQ-17210]
        role: input
        starts_family: [real_time_ghg_checks]
        family: market_checks
