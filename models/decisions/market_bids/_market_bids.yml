anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: ba_hourly_resource_applied_self_schedule_mw
    description: >-
      The energy that a resource takes or gives at any price: its self-schedule, what its contracts schedule, or the end
      of its range that keeps it from 0.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceAppliedSelfScheduleMW
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C20]
        requirements: [BRQ-13070]
        formula: >-
          The furthest from 0 of BAHourlyResourceDayAheadSelfScheduleMW, BAHourlyDayAheadContractScheduleMW, a
          BAHourlyResourceDayAheadBidMinMW above 0 and a BAHourlyResourceDayAheadBidMaxMW below it; at most any
          BAHourlyResourceVERForecastMW

  - name: ba_hourly_resource_ceiling_mw
    description: >-
      The most that a resource may be scheduled for, where the top of its bid or a forecast is loaded. Steps beyond it
      do not clear.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceCeilingMW
        frequency: hourly
        unit: MW
        section: "5.7"
        rulings: [C20]
        formula: >-
          IF EXISTS(BAHourlyResourceDayAheadBidMaxMW) = 0 THEN BAHourlyResourceVERForecastMW ELSE IF
          BAHourlyResourceAppliedSelfScheduleMW < 0 THEN BAHourlyResourceAppliedSelfScheduleMW ELSE IF
          EXISTS(BAHourlyResourceVERForecastMW) = 1 THEN MIN(BAHourlyResourceVERForecastMW,
          MAX(BAHourlyResourceDayAheadBidMaxMW, BAHourlyResourceAppliedSelfScheduleMW)) ELSE
          MAX(BAHourlyResourceDayAheadBidMaxMW, BAHourlyResourceAppliedSelfScheduleMW)
