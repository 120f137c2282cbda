anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &Nz_-hourly
    [*contract, *contract_type, *trading_hour, *value]
  - &Q_pNz_-hourly
    [*baa, *pnode, *contract, *contract_type, *trading_hour, *value]
  - &p-hourly
    [*pnode, *trading_hour, *value]
  - &Nz_-daily
    [*contract, *contract_type, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]

models:
  - name: contract_hourly_source_mw
    description: What is scheduled at a contract's sources.
    columns: *Nz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractHourlySourceMW
        subscript: N z'
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19175]
        role: calculated
        formula: SUM(MAX(BAHourlyDayAheadContractClearedMW, 0))
        market_wide: true
        family: day_ahead_energy

  - name: contract_hourly_sink_mw
    description: What is scheduled at a contract's sinks, as a positive number.
    columns: *Nz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractHourlySinkMW
        subscript: N z'
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19175]
        role: calculated
        formula: SUM(MAX(-BAHourlyDayAheadContractClearedMW, 0))
        market_wide: true
        family: day_ahead_energy

  - name: contract_hourly_balanced_mw
    description: The portion of a contract's schedules that source and sink both have, within its entitlement.
    columns: *Nz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractHourlyBalancedMW
        subscript: N z'
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        rulings: [D4]
        requirements: [BRQ-19175]
        role: calculated
        formula: >-
          IF EXISTS(ContractHourlyEntitlementMW) = 1 THEN MIN(ContractHourlySourceMW, ContractHourlySinkMW,
          ContractHourlyEntitlementMW) ELSE MIN(ContractHourlySourceMW, ContractHourlySinkMW)
        market_wide: true
        family: day_ahead_energy

  - name: contract_hourly_nodal_hedged_mw
    description: >-
      The balanced portion of a TOR or ETC contract's schedules at a node. OATT contracts have no hedge.
    columns: *Q_pNz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractHourlyNodalHedgedMW
        subscript: Q' p N z'
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        rulings: [D4]
        requirements: [BRQ-19175, BRQ-19063a]
        role: calculated
        formula: >-
          SUM(BAHourlyDayAheadContractClearedMW * (IF BAHourlyDayAheadContractClearedMW > 0 THEN
          ContractHourlyBalancedMW / ContractHourlySourceMW ELSE ContractHourlyBalancedMW / ContractHourlySinkMW))
        operand_filters:
          ba_hourly_day_ahead_contract_cleared_mw: contract_type in ('TOR', 'ETC')
        market_wide: true
        family: day_ahead_energy

  - name: hourly_nodal_day_ahead_mcc_price
    description: The whole congestion component of a node's day-ahead price.
    columns: *p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyNodalDayAheadMCCPrice
        subscript: p
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19063]
        rulings: [O2]
        role: calculated
        formula: >-
          IF EXISTS(BAAHourlyNodalDayAheadMCCPrice) THEN SUM(BAAHourlyNodalDayAheadMCCPrice) ELSE
          HourlyNodalDayAheadTotalMCCPrice
        family: day_ahead_energy

  - name: contract_hourly_credit_amount
    description: >-
      Reverses the congestion, and where provided the losses, of a contract's balanced schedules. It may be a
      charge.
    columns: *Nz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractHourlyCreditAmount
        subscript: N z'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D4]
        requirements: [BRQ-19175, BRQ-19176]
        role: calculated
        formula: >-
          SUM(ContractHourlyNodalHedgedMW * (HourlyNodalDayAheadMCCPrice + ContractLossProvisionFlag *
          HourlyNodalDayAheadMCLPrice))
        market_wide: true
        family: day_ahead_energy

  - name: contract_daily_credit_amount
    description: A contract's credit of the day.
    columns: *Nz_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractDailyCreditAmount
        subscript: N z'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19176]
        role: calculated
        formula: ContractHourlyCreditAmount
        market_wide: true
        family: day_ahead_energy

  - name: ba_daily_contract_credit_amount
    description: The credits of the contracts whose financial coordinator this is.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyContractCreditAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D4]
        requirements: [BRQ-19176]
        role: calculated
        formula: SUM(BAContractFinancialSCFlag * ContractDailyCreditAmount)
        charge_code: DA_CONTRACT_CREDIT
        family: day_ahead_energy

  - name: ba_hourly_day_ahead_contract_cleared_mw
    description: >-
      The part of a contract schedule that cleared. A resource's hedged contracts share its schedule pro rata.
    columns:
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: resource, description: "{{ doc('resource') }}"}
      - {name: resource_type, description: "{{ doc('resource_type') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: pnode, description: "{{ doc('pnode') }}"}
      - {name: contract, description: "{{ doc('contract') }}"}
      - {name: contract_type, description: "{{ doc('contract_type') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: value, description: "{{ doc('value') }}"}
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyDayAheadContractClearedMW
        subscript: B r t Q' p N z'
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        role: calculated
        rulings: [D27, D28]
        requirements: [BRQ-19175]
        formula: >-
          BAHourlyDayAheadContractScheduleMW, scaled down where the resource's contracts exceed its
          BAHourlyResourceDayAheadQuantity + BAHourlyTSRDayAheadEnergyQuantity in their direction
        family: day_ahead_energy
