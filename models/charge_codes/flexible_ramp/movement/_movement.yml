anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: ba_15m_resource_fmm_movement_deviation_mw
    description: Fifteen-minute less day-ahead or base forecasted movement.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA15MResourceFMMMovementDeviationMW
        frequency: 15min
        unit: MW
        section: "5.13"
        requirements: [BRQ-19250, BRQ-19370]
        formula: BA15MResourceFMMForecastedMovementMW - BAHourlyResourceForecastedMovementMW

  - name: ba_5m_resource_rtd_movement_deviation_mw
    description: Five-minute less fifteen-minute forecasted movement.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceRTDMovementDeviationMW
        frequency: 5min
        unit: MW
        section: "5.13"
        requirements: [BRQ-19370]
        formula: BA5MResourceRTDForecastedMovementMW - BA15MResourceFMMForecastedMovementMW

  - name: ba_5m_resource_movement_no_pay_quantity
    description: >-
      Forecasted movement that a resource used up by deviating the same way, beyond its uncertainty award. Up is
      positive.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceMovementNoPayQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E25]
        requirements: [BRQ-19250]
        formula: >-
          MAX(MIN(0, BA5MResourceRTDForecastedMovementMW / 12), MIN(MAX(0, BA5MResourceRTDForecastedMovementMW /
          12), SettlementIntervalRealTimeUIE + SettlementIntervalOAEnergy - BA5MResourceFRUNoPayQuantity +
          BA5MResourceFRDNoPayQuantity))
