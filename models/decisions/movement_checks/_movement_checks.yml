anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023", named_by: tieout}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]

models:
  - name: ba_hourly_resource_previous_hour_schedule_mw
    description: A resource's day-ahead schedule one hour earlier.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourcePreviousHourScheduleMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.12"
        requirements: [BRQ-18140]
        role: calculated
        formula: >-
          BAHourlyResourceDayAheadEnergyMW of the hour before, or BAResourcePreviousDayLastScheduleMW in hour 1
        family: movement_checks

  - name: ba_hourly_resource_day_ahead_forecasted_movement_mw
    description: >-
      The change in a resource's day-ahead schedule from the hour before. Hour 1 has a row only where the day before
      is loaded.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceDayAheadForecastedMovementMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.12"
        rulings: [C18]
        requirements: [BRQ-18140]
        role: calculated
        starts_family: true
        formula: >-
          BAHourlyResourceDayAheadEnergyMW - BAHourlyResourcePreviousHourScheduleMW WHERE resource_type <> 'LOAD' AND
          (trading_hour > 1 OR EXISTS(BAResourcePreviousDayLastScheduleMW) = 1)
        family: movement_checks

  - name: ba_hourly_resource_five_minute_movement_mw
    description: The part of that change that falls in five minutes.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceFiveMinuteMovementMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.12"
        rulings: [C18]
        requirements: [BRQ-18140]
        role: calculated
        formula: BAHourlyResourceDayAheadForecastedMovementMW / 12
        family: movement_checks

  - name: ba_hourly_resource_movement_mismatch_mw
    description: >-
      BAHourlyResourceForecastedMovementMW, which flexible ramp is settled on, differs by this much from what the
      schedule implies.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceMovementMismatchMW
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: "5.12"
        rulings: [C18]
        requirements: [BRQ-18140]
        role: calculated
        finding: violation
        formula: >-
          ABS(BAHourlyResourceForecastedMovementMW - BAHourlyResourceFiveMinuteMovementMW) WHERE
          EXISTS(BAHourlyResourceFiveMinuteMovementMW) = 1 AND ABS(BAHourlyResourceForecastedMovementMW -
          BAHourlyResourceFiveMinuteMovementMW) > 0
        family: movement_checks
