anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: ba_res_settlement_interval_tor_quantity
    description: TOR energy of a resource that is neither exempt nor in an EDAM area.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResSettlementIntervalTORQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formula
        formula: >-
          IF GMCRSRCTORChargeExclusionFlag = 1 OR BAEDAMEntityFlag = 1 THEN 0 ELSE
          ABS(BAResSettlementIntervalTORFinalBalancedQuantity)

  - name: ba_res_settlement_interval_tor_supply_quantity
    description: TOR energy of a generator or import.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResSettlementIntervalTORSupplyQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formula
        requirements: [CC4563-1.1]
        formula: IF resource_type IN ('GEN', 'ITIE') THEN BAResSettlementIntervalTORQuantity ELSE 0

  - name: ba_settlement_interval_tor_supply_quantity
    description: A coordinator's TOR supply in the interval.
    columns: [*business_associate, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BASettlementIntervalTORSupplyQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formula
        requirements: [CC4563-1.1]
        formula: SUM(BAResSettlementIntervalTORSupplyQuantity)

  - name: ba_res_settlement_interval_tor_demand_quantity
    description: TOR energy of a load or export.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResSettlementIntervalTORDemandQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formula
        requirements: [CC4563-1.2]
        formula: IF resource_type IN ('LOAD', 'ETIE') THEN BAResSettlementIntervalTORQuantity ELSE 0

  - name: ba_settlement_interval_tor_demand_quantity
    description: A coordinator's TOR demand in the interval.
    columns: [*business_associate, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BASettlementIntervalTORDemandQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formula
        requirements: [CC4563-1.2]
        formula: SUM(BAResSettlementIntervalTORDemandQuantity)

  - name: ba_settlement_interval_tor_gmc_quantity
    description: The lesser of TOR supply and TOR demand.
    columns: [*business_associate, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BASettlementIntervalTORGMCQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formula
        requirements: [CC4563-1.0]
        formula: MIN(BASettlementIntervalTORDemandQuantity, BASettlementIntervalTORSupplyQuantity)

  - name: ba_hourly_tor_gmc_quantity
    description: Billed TOR energy of the hour.
    columns: [*business_associate, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyTORGMCQuantity
        frequency: hourly
        unit: MWh
        section: CAISO Formula
        formula: IF GMCTORChargeExclusionFlag = 1 THEN 0 ELSE BASettlementIntervalTORGMCQuantity

  - name: ba_daily_tor_gmc_quantity
    description: Billed TOR energy of the day.
    columns: [*business_associate, *value]
    config:
      meta:
        determinant: BADailyTORGMCQuantity
        frequency: daily
        unit: MWh
        section: CAISO Formula
        formula: SUM(BAHourlyTORGMCQuantity)

  - name: ba_daily_tor_gmc_charge_amount
    description: The TOR charge of the day, before pass-through bills.
    columns: [*business_associate, *value]
    config:
      meta:
        determinant: BADailyTORGMCChargeAmount
        frequency: daily
        unit: $
        section: CAISO Formula
        rulings: [T1, G10]
        requirements: [CC4563-2.0]
        charge_code: "4563"
        formula: BADailyTORGMCQuantity * CAISOGMCTORChargeRate
