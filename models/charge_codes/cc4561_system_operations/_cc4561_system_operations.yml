anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]

models:
  - name: ba_res_hourly_system_operations_quantity
    description: >-
      Metered flow in either direction, in the ISO's area or an EDAM area. TOR energy is deducted only in the
      ISO's area.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResHourlySystemOperationsQuantity
        subscript: B r t Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D13]
        requirements: [BRQ-19298]
        role: calculated
        formula: >-
          SUM(MAX(0, ABS(SettlementIntervalMeteredEnergy) - ABS(BAResSettlementIntervalTORFinalBalancedQuantity)))
          WHERE (baa = 'CISO' OR BAAEDAMAreaFlag = 1) AND GMCSystemOperationsExclusionFlag = 0
        operand_filters:
          ba_res_settlement_interval_tor_final_balanced_quantity: baa = 'CISO'
        family: system_operations

  - name: ba_daily_system_operations_amount
    description: The system operations charge of the day.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailySystemOperationsAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D13]
        requirements: [BRQ-19298]
        role: calculated
        formula: BAResHourlySystemOperationsQuantity * CAISOGMCSystemOperationsChargeRate
        charge_code: "4561"
        family: system_operations

  - name: ba_res_hourly_weim_instructed_quantity
    description: Instructed energy in either direction, in an area that is only in WEIM.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResHourlyWEIMInstructedQuantity
        subscript: B r t Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D13]
        requirements: [BRQ-19298]
        role: calculated
        formula: >-
          SUM(ABS(SettlementIntervalTotalFMMPart1Qty) + ABS(SettlementIntervalTotalIIEPart1)) WHERE
          BAAEDAMAreaFlag = 0
        operand_filters:
          settlement_interval_total_fmm_part1_qty: baa <> 'CISO'
          settlement_interval_total_iie_part1: baa <> 'CISO'
        family: system_operations

  - name: ba_res_hourly_weim_imbalance_quantity
    description: Metered energy away from the base schedule, in an area that is only in WEIM.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAResHourlyWEIMImbalanceQuantity
        subscript: B r t Q'
        frequency: hourly
        unit: MWh
        section: "5.13"
        named_by: tieout
        rulings: [D13]
        requirements: [BRQ-19298]
        role: calculated
        formula: SUM(ABS(SettlementIntervalRealTimeImbalanceEnergy)) WHERE BAAEDAMAreaFlag = 0
        operand_filters:
          settlement_interval_real_time_imbalance_energy: baa <> 'CISO'
        family: system_operations

  - name: ba_daily_weim_administrative_amount
    description: The WEIM administrative charge, which an entity stops paying when it joins EDAM.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyWEIMAdministrativeAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D13]
        requirements: [BRQ-19298]
        role: calculated
        formula: >-
          BAResHourlyWEIMInstructedQuantity * CAISOWEIMMarketServicesChargeRate + BAResHourlyWEIMImbalanceQuantity
          * CAISOWEIMSystemOperationsChargeRate
        charge_code: WEIM_ADMIN
        family: system_operations

  - name: baa_edam_area_flag
    description: 1 where any coordinator has the area's EDAM entity flag.
    columns: [*baa, *value]
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAEDAMAreaFlag
        subscript: Q'
        frequency: daily
        unit: flag
        section: "5.13"
        named_by: tieout
        role: calculated
        rulings: [D47]
        requirements: [BRQ-19298]
        formula: The maximum of BAEDAMEntityFlag
        family: system_operations
