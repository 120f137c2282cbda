anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: ba_hourly_resource_previous_hour_schedule_mw
    description: A resource's day-ahead schedule one hour earlier.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourcePreviousHourScheduleMW
        frequency: hourly
        unit: MW
        section: "5.12"
        requirements: [BRQ-18140]
        formula: >-
          BAHourlyResourceDayAheadEnergyMW of the hour before, or BAResourcePreviousDayLastScheduleMW in hour 1

  - name: ba_hourly_resource_day_ahead_forecasted_movement_mw
    description: >-
      The change in a resource's day-ahead schedule from the hour before. Hour 1 has a row only where the day before
      is loaded.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceDayAheadForecastedMovementMW
        frequency: hourly
        unit: MW
        section: "5.12"
        rulings: [C18]
        requirements: [BRQ-18140]
        starts_family: true
        formula: >-
          BAHourlyResourceDayAheadEnergyMW - BAHourlyResourcePreviousHourScheduleMW WHERE resource_type <> 'LOAD' AND
          (trading_hour > 1 OR EXISTS(BAResourcePreviousDayLastScheduleMW) = 1)

  - name: ba_hourly_resource_five_minute_movement_mw
    description: The part of that change that falls in five minutes.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceFiveMinuteMovementMW
        frequency: hourly
        unit: MW
        section: "5.12"
        rulings: [C18]
        requirements: [BRQ-18140]
        formula: BAHourlyResourceDayAheadForecastedMovementMW / 12

  - name: ba_hourly_resource_movement_mismatch_mw
    description: >-
      BAHourlyResourceForecastedMovementMW, which flexible ramp is settled on, differs by this much from what the
      schedule implies.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceMovementMismatchMW
        frequency: hourly
        unit: MW
        section: "5.12"
        rulings: [C18]
        requirements: [BRQ-18140]
        finding: violation
        formula: >-
          ABS(BAHourlyResourceForecastedMovementMW - BAHourlyResourceFiveMinuteMovementMW) WHERE
          EXISTS(BAHourlyResourceFiveMinuteMovementMW) = 1 AND ABS(BAHourlyResourceForecastedMovementMW -
          BAHourlyResourceFiveMinuteMovementMW) > 0
