anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: ba_res_hourly_system_operations_quantity
    description: >-
      Metered flow in either direction, in the ISO's area or an EDAM area. TOR energy is deducted only in the
      ISO's area.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAResHourlySystemOperationsQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D13]
        requirements: [BRQ-19298]
        formula: >-
          SUM(MAX(0, ABS(SettlementIntervalMeteredEnergy) - ABS(BAResSettlementIntervalTORFinalBalancedQuantity)))
          WHERE (baa = 'CISO' OR BAAEDAMAreaFlag = 1) AND GMCSystemOperationsExclusionFlag = 0

  - name: ba_daily_system_operations_amount
    description: The system operations charge of the day.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailySystemOperationsAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D13]
        requirements: [BRQ-19298]
        formula: BAResHourlySystemOperationsQuantity * CAISOGMCSystemOperationsChargeRate
        charge_code: "4561"

  - name: ba_res_hourly_weim_instructed_quantity
    description: Instructed energy in either direction, in an area that is only in WEIM.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAResHourlyWEIMInstructedQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D13]
        requirements: [BRQ-19298]
        formula: >-
          SUM(ABS(SettlementIntervalTotalFMMPart1Qty) + ABS(SettlementIntervalTotalIIEPart1)) WHERE
          BAAEDAMAreaFlag = 0

  - name: ba_res_hourly_weim_imbalance_quantity
    description: Metered energy away from the base schedule, in an area that is only in WEIM.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAResHourlyWEIMImbalanceQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D13]
        requirements: [BRQ-19298]
        formula: SUM(ABS(SettlementIntervalRealTimeImbalanceEnergy)) WHERE BAAEDAMAreaFlag = 0

  - name: ba_daily_weim_administrative_amount
    description: The WEIM administrative charge, which an entity stops paying when it joins EDAM.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyWEIMAdministrativeAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D13]
        requirements: [BRQ-19298]
        formula: >-
          BAResHourlyWEIMInstructedQuantity * CAISOWEIMMarketServicesChargeRate + BAResHourlyWEIMImbalanceQuantity
          * CAISOWEIMSystemOperationsChargeRate
        charge_code: WEIM_ADMIN

  - name: baa_edam_area_flag
    description: 1 where any coordinator has the area's EDAM entity flag.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAEDAMAreaFlag
        frequency: daily
        unit: flag
        section: "5.13"
        rulings: [D47]
        requirements: [BRQ-19298]
        formula: The maximum of BAEDAMEntityFlag
