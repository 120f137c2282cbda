anchors:
  - &cc4563 {guide: cc4563, version: "5.3"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &BrtQ_-interval
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
  - &B-interval
    [*business_associate, *trading_hour, *trading_interval, *value]
  - &B-hourly
    [*business_associate, *trading_hour, *value]
  - &B-daily
    [*business_associate, *value]

models:
  - name: ba_res_settlement_interval_tor_quantity
    description: TOR energy of a resource that is neither exempt nor in an EDAM area.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *cc4563
        determinant: BAResSettlementIntervalTORQuantity
        subscript: B r t Q'
        frequency: 5min
        unit: MWh
        section: CAISO Formula
        role: calculated
        formula: >-
          IF GMCRSRCTORChargeExclusionFlag = 1 OR BAEDAMEntityFlag = 1 THEN 0 ELSE
          ABS(BAResSettlementIntervalTORFinalBalancedQuantity)

  - name: ba_res_settlement_interval_tor_supply_quantity
    description: TOR energy of a generator or import.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *cc4563
        determinant: BAResSettlementIntervalTORSupplyQuantity
        subscript: B r t Q'
        frequency: 5min
        unit: MWh
        section: CAISO Formula
        requirements: [CC4563-1.1]
        role: calculated
        formula: IF resource_type IN ('GEN', 'ITIE') THEN BAResSettlementIntervalTORQuantity ELSE 0

  - name: ba_settlement_interval_tor_supply_quantity
    description: A coordinator's TOR supply in the interval.
    columns: *B-interval
    config:
      meta:
        <<: *cc4563
        determinant: BASettlementIntervalTORSupplyQuantity
        subscript: B
        frequency: 5min
        unit: MWh
        section: CAISO Formula
        requirements: [CC4563-1.1]
        role: calculated
        formula: SUM(BAResSettlementIntervalTORSupplyQuantity)

  - name: ba_res_settlement_interval_tor_demand_quantity
    description: TOR energy of a load or export.
    columns: *BrtQ_-interval
    config:
      meta:
        <<: *cc4563
        determinant: BAResSettlementIntervalTORDemandQuantity
        subscript: B r t Q'
        frequency: 5min
        unit: MWh
        section: CAISO Formula
        requirements: [CC4563-1.2]
        role: calculated
        formula: IF resource_type IN ('LOAD', 'ETIE') THEN BAResSettlementIntervalTORQuantity ELSE 0

  - name: ba_settlement_interval_tor_demand_quantity
    description: A coordinator's TOR demand in the interval.
    columns: *B-interval
    config:
      meta:
        <<: *cc4563
        determinant: BASettlementIntervalTORDemandQuantity
        subscript: B
        frequency: 5min
        unit: MWh
        section: CAISO Formula
        requirements: [CC4563-1.2]
        role: calculated
        formula: SUM(BAResSettlementIntervalTORDemandQuantity)

  - name: ba_settlement_interval_tor_gmc_quantity
    description: The lesser of TOR supply and TOR demand.
    columns: *B-interval
    config:
      meta:
        <<: *cc4563
        determinant: BASettlementIntervalTORGMCQuantity
        subscript: B
        frequency: 5min
        unit: MWh
        section: CAISO Formula
        requirements: [CC4563-1.0]
        role: calculated
        formula: MIN(BASettlementIntervalTORDemandQuantity, BASettlementIntervalTORSupplyQuantity)

  - name: ba_hourly_tor_gmc_quantity
    description: Billed TOR energy of the hour.
    columns: *B-hourly
    config:
      meta:
        <<: *cc4563
        determinant: BAHourlyTORGMCQuantity
        subscript: B
        frequency: hourly
        unit: MWh
        section: CAISO Formula
        role: calculated
        formula: IF GMCTORChargeExclusionFlag = 1 THEN 0 ELSE BASettlementIntervalTORGMCQuantity

  - name: ba_daily_tor_gmc_quantity
    description: Billed TOR energy of the day.
    columns: *B-daily
    config:
      meta:
        <<: *cc4563
        determinant: BADailyTORGMCQuantity
        subscript: B
        frequency: daily
        unit: MWh
        section: CAISO Formula
        role: calculated
        formula: SUM(BAHourlyTORGMCQuantity)

  - name: ba_daily_tor_gmc_charge_amount
    description: The TOR charge of the day, before pass-through bills.
    columns: *B-daily
    config:
      meta:
        <<: *cc4563
        determinant: BADailyTORGMCChargeAmount
        subscript: B
        frequency: daily
        unit: $
        section: CAISO Formula
        rulings: [T1, G10]
        requirements: [CC4563-2.0]
        charge_code: "4563"
        role: calculated
        formula: BADailyTORGMCQuantity * CAISOGMCTORChargeRate
