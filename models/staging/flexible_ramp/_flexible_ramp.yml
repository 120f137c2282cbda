anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
  - &BrtQ_-interval
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value, *source_file,
     *source_line]

models:
  - name: ba_hourly_resource_forecasted_movement_mw
    description: >-
      The change in output within five minutes that the day-ahead or base schedule forecast for a resource. Up is
      positive.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceForecastedMovementMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19250, BRQ-19370]
        role: input
        starts_family: true
        family: flexible_ramp

  - name: ba_15m_resource_fmm_forecasted_movement_mw
    description: >-
      The change in output within five minutes that the fifteen-minute market forecast for a resource. Up is
      positive.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA15MResourceFMMForecastedMovementMW
        subscript: B r t Q'
        frequency: 15min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19250, BRQ-19370]
        role: input
        starts_family: true
        family: flexible_ramp

  - name: ba_5m_resource_rtd_forecasted_movement_mw
    description: >-
      The change in output within five minutes that five-minute dispatch forecast for a resource. Up is positive.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceRTDForecastedMovementMW
        subscript: B r t Q'
        frequency: 5min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19250, BRQ-19370]
        role: input
        starts_family: true
        family: flexible_ramp

  - name: ba_15m_resource_fmm_fru_award_mw
    description: Flexible ramp up awarded for uncertainty in the fifteen-minute market.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA15MResourceFMMFRUAwardMW
        subscript: B r t Q'
        frequency: 15min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19390]
        role: input
        starts_family: true
        family: flexible_ramp

  - name: ba_5m_resource_rtd_fru_award_mw
    description: Flexible ramp up awarded for uncertainty in five-minute dispatch.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceRTDFRUAwardMW
        subscript: B r t Q'
        frequency: 5min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19390]
        role: input
        starts_family: true
        family: flexible_ramp

  - name: ba_hourly_resource_iru_ramp_capable_mw
    description: The part of an award of imbalance reserve up that can ramp within five minutes.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIRURampCapableMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19014]
        role: input
        family: shared_inputs

  - name: ba_15m_resource_fmm_frd_award_mw
    description: Flexible ramp down awarded for uncertainty in the fifteen-minute market.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA15MResourceFMMFRDAwardMW
        subscript: B r t Q'
        frequency: 15min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19410]
        role: input
        starts_family: true
        family: flexible_ramp

  - name: ba_5m_resource_rtd_frd_award_mw
    description: Flexible ramp down awarded for uncertainty in five-minute dispatch.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceRTDFRDAwardMW
        subscript: B r t Q'
        frequency: 5min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19410]
        role: input
        starts_family: true
        family: flexible_ramp

  - name: ba_hourly_resource_ird_ramp_capable_mw
    description: The part of an award of imbalance reserve down that can ramp within five minutes.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIRDRampCapableMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19014]
        role: input
        family: shared_inputs
