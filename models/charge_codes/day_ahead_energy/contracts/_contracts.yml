anchors:
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}

models:
  - name: contract_hourly_source_mw
    description: What is scheduled at a contract's sources.
    columns: [*contract, *contract_type, *trading_hour, *value]
    config:
      meta:
        determinant: ContractHourlySourceMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19175]
        formula: SUM(MAX(BAHourlyDayAheadContractClearedMW, 0))
        market_wide: true

  - name: contract_hourly_sink_mw
    description: What is scheduled at a contract's sinks, as a positive number.
    columns: [*contract, *contract_type, *trading_hour, *value]
    config:
      meta:
        determinant: ContractHourlySinkMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19175]
        formula: SUM(MAX(-BAHourlyDayAheadContractClearedMW, 0))
        market_wide: true

  - name: contract_hourly_balanced_mw
    description: The portion of a contract's schedules that source and sink both have, within its entitlement.
    columns: [*contract, *contract_type, *trading_hour, *value]
    config:
      meta:
        determinant: ContractHourlyBalancedMW
        frequency: hourly
        unit: MW
        section: "5.13"
        rulings: [D4]
        requirements: [BRQ-19175]
        formula: >-
          IF EXISTS(ContractHourlyEntitlementMW) = 1 THEN MIN(ContractHourlySourceMW, ContractHourlySinkMW,
          ContractHourlyEntitlementMW) ELSE MIN(ContractHourlySourceMW, ContractHourlySinkMW)
        market_wide: true

  - name: contract_hourly_nodal_hedged_mw
    description: >-
      The balanced portion of a TOR or ETC contract's schedules at a node. OATT contracts have no hedge.
    columns: [*baa, *pnode, *contract, *contract_type, *trading_hour, *value]
    config:
      meta:
        determinant: ContractHourlyNodalHedgedMW
        frequency: hourly
        unit: MW
        section: "5.13"
        rulings: [D4]
        requirements: [BRQ-19175, BRQ-19063a]
        formula: >-
          SUM(BAHourlyDayAheadContractClearedMW * (IF BAHourlyDayAheadContractClearedMW > 0 THEN
          ContractHourlyBalancedMW / ContractHourlySourceMW ELSE ContractHourlyBalancedMW / ContractHourlySinkMW))
        market_wide: true

  - name: hourly_nodal_day_ahead_mcc_price
    description: The whole congestion component of a node's day-ahead price.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyNodalDayAheadMCCPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19063]
        rulings: [O2]
        formula: >-
          IF EXISTS(BAAHourlyNodalDayAheadMCCPrice) THEN SUM(BAAHourlyNodalDayAheadMCCPrice) ELSE
          HourlyNodalDayAheadTotalMCCPrice

  - name: contract_hourly_credit_amount
    description: >-
      Reverses the congestion, and where provided the losses, of a contract's balanced schedules. It may be a
      charge.
    columns: [*contract, *contract_type, *trading_hour, *value]
    config:
      meta:
        determinant: ContractHourlyCreditAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D4]
        requirements: [BRQ-19175, BRQ-19176]
        formula: >-
          SUM(ContractHourlyNodalHedgedMW * (HourlyNodalDayAheadMCCPrice + ContractLossProvisionFlag *
          HourlyNodalDayAheadMCLPrice))
        market_wide: true

  - name: contract_daily_credit_amount
    description: A contract's credit of the day.
    columns: [*contract, *contract_type, *value]
    config:
      meta:
        determinant: ContractDailyCreditAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19176]
        formula: ContractHourlyCreditAmount at each BAContractFinancialSCFlag
        market_wide: true

  - name: ba_daily_contract_credit_amount
    description: The credits of the contracts whose financial coordinator this is.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyContractCreditAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D4]
        requirements: [BRQ-19176]
        formula: SUM(BAContractFinancialSCFlag * ContractDailyCreditAmount)
        charge_code: DA_CONTRACT_CREDIT

  - name: ba_hourly_day_ahead_contract_cleared_mw
    description: >-
      The part of a contract schedule that cleared. A resource's hedged contracts share its schedule pro rata.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *pnode, *contract, *contract_type, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyDayAheadContractClearedMW
        frequency: hourly
        unit: MW
        section: "5.13"
        rulings: [D27, D28]
        requirements: [BRQ-19175]
        formula: >-
          BAHourlyDayAheadContractScheduleMW, scaled down where the resource's contracts exceed its
          BAHourlyResourceDayAheadQuantity + BAHourlyTSRDayAheadEnergyQuantity in their direction
