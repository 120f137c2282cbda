anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &BrtQ_-interval
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
  - &BrtQ_-5min
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]

models:
  - name: ba_15m_resource_fmm_movement_deviation_mw
    description: Fifteen-minute less day-ahead or base forecasted movement.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA15MResourceFMMMovementDeviationMW
        subscript: B r t Q'
        frequency: 15min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19250, BRQ-19370]
        role: calculated
        formula: BA15MResourceFMMForecastedMovementMW - BAHourlyResourceForecastedMovementMW
        family: flexible_ramp

  - name: ba_5m_resource_rtd_movement_deviation_mw
    description: Five-minute less fifteen-minute forecasted movement.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceRTDMovementDeviationMW
        subscript: B r t Q'
        frequency: 5min
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19370]
        role: calculated
        formula: BA5MResourceRTDForecastedMovementMW - BA15MResourceFMMForecastedMovementMW
        family: flexible_ramp

  - name: ba_5m_resource_movement_no_pay_quantity
    description: >-
      Forecasted movement that a resource used up by deviating the same way, beyond its uncertainty award. Up is
      positive.
    columns: *BrtQ_-5min
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MResourceMovementNoPayQuantity
        subscript: B r t Q'
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [E25]
        requirements: [BRQ-19250]
        role: calculated
        formula: >-
          MAX(MIN(0, BA5MResourceRTDForecastedMovementMW / 12), MIN(MAX(0, BA5MResourceRTDForecastedMovementMW /
          12), SettlementIntervalRealTimeUIE + SettlementIntervalOAEnergy - BA5MResourceFRUNoPayQuantity +
          BA5MResourceFRDNoPayQuantity))
        family: flexible_ramp
