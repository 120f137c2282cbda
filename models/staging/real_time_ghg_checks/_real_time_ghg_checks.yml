anchors:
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

models:
  - name: ba_hourly_resource_real_time_ghg_bid_mw
    description: How much of its output a resource offers in real time to a GHG regulation area.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyResourceRealTimeGHGBidMW
        frequency: hourly
        unit: MW
        section: "5.11"
        requirements: [BRQ-17200]
        minimum: 0
        starts_family: true

  - name: baa_hourly_reference_net_export_mw
    description: An area's net transfer out in the GHG reference pass or, if it is only in WEIM, in its base schedules.
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyReferenceNetExportMW
        frequency: hourly
        unit: MW
        section: "5.11"
        requirements: [BRQ-17210]

  - name: weim_ghg_export_constraint_flag
    description: 0 where the operator has switched off the real-time GHG net export limits. No row means 1.
    columns: [*trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: WEIMGHGExportConstraintFlag
        frequency: hourly
        unit: flag
        section: "5.11"
        requirements: [BRQ-17210]
        when_missing: 1

  - name: ba_15m_resource_fmm_dispatch_mw
    description: A resource's whole fifteen-minute dispatch.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BA15MResourceFMMDispatchMW
        frequency: 15min
        unit: MW
        section: "5.11"
        requirements: [BRQ-17200]

  - name: ba_5m_resource_rtd_dispatch_mw
    description: A resource's whole five-minute dispatch.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BA5MResourceRTDDispatchMW
        frequency: 5min
        unit: MW
        section: "5.11"
        requirements: [BRQ-17200]
