anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}

models:
  - name: ba_hourly_resource_forecasted_movement_mw
    description: >-
      The change in output within five minutes that the day-ahead or base schedule forecast for a resource. Up is
      positive.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceForecastedMovementMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19250, BRQ-19370]
        starts_family: true

  - name: ba_15m_resource_fmm_forecasted_movement_mw
    description: >-
      The change in output within five minutes that the fifteen-minute market forecast for a resource. Up is
      positive.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BA15MResourceFMMForecastedMovementMW
        frequency: 15min
        unit: MW
        section: "5.13"
        requirements: [BRQ-19250, BRQ-19370]
        starts_family: true

  - name: ba_5m_resource_rtd_forecasted_movement_mw
    description: >-
      The change in output within five minutes that five-minute dispatch forecast for a resource. Up is positive.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BA5MResourceRTDForecastedMovementMW
        frequency: 5min
        unit: MW
        section: "5.13"
        requirements: [BRQ-19250, BRQ-19370]
        starts_family: true

  - name: ba_15m_resource_fmm_fru_award_mw
    description: Flexible ramp up awarded for uncertainty in the fifteen-minute market.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BA15MResourceFMMFRUAwardMW
        frequency: 15min
        unit: MW
        section: "5.13"
        requirements: [BRQ-19390]
        starts_family: true

  - name: ba_5m_resource_rtd_fru_award_mw
    description: Flexible ramp up awarded for uncertainty in five-minute dispatch.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BA5MResourceRTDFRUAwardMW
        frequency: 5min
        unit: MW
        section: "5.13"
        requirements: [BRQ-19390]
        starts_family: true

  - name: ba_15m_resource_fmm_frd_award_mw
    description: Flexible ramp down awarded for uncertainty in the fifteen-minute market.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BA15MResourceFMMFRDAwardMW
        frequency: 15min
        unit: MW
        section: "5.13"
        requirements: [BRQ-19410]
        starts_family: true

  - name: ba_5m_resource_rtd_frd_award_mw
    description: Flexible ramp down awarded for uncertainty in five-minute dispatch.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BA5MResourceRTDFRDAwardMW
        frequency: 5min
        unit: MW
        section: "5.13"
        requirements: [BRQ-19410]
        starts_family: true
