anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023", named_by: tieout}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &Nz_-hourly
    [*contract, *contract_type, *trading_hour, *value]
  - &rNz_-hourly
    [*resource, *contract, *contract_type, *trading_hour, *value]

models:
  - name: contract_hourly_transfer_use_mw
    description: >-
      The largest self-schedule on any one transfer resource of a contract. A chain of transfers carries the same
      energy.
    columns: *Nz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractHourlyTransferUseMW
        subscript: N z'
        frequency: hourly
        unit: MW
        section: "5.5"
        rulings: [C11]
        requirements: [BRQ-11170]
        role: calculated
        formula: MAX(ABS(TSRHourlyContractSelfScheduleMW))
        family: contract_checks

  - name: contract_hourly_scheduled_supply_mw
    description: A contract's self-schedules at its sources.
    columns: *Nz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractHourlyScheduledSupplyMW
        subscript: N z'
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11170, BRQ-11270]
        role: calculated
        formula: BAHourlyDayAheadContractScheduleMW
        operand_filters:
          ba_hourly_day_ahead_contract_schedule_mw: value > 0
        family: contract_checks

  - name: contract_hourly_scheduled_demand_mw
    description: A contract's self-schedules at its sinks. Positive.
    columns: *Nz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractHourlyScheduledDemandMW
        subscript: N z'
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11170, BRQ-11270]
        role: calculated
        formula: -BAHourlyDayAheadContractScheduleMW
        operand_filters:
          ba_hourly_day_ahead_contract_schedule_mw: value < 0
        family: contract_checks

  - name: contract_hourly_used_mw
    description: How much of a contract its self-schedules use.
    columns: *Nz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractHourlyUsedMW
        subscript: N z'
        frequency: hourly
        unit: MW
        section: "5.5"
        rulings: [C11]
        requirements: [BRQ-11170, BRQ-11270]
        role: calculated
        formula: MAX(ContractHourlyScheduledSupplyMW, ContractHourlyScheduledDemandMW, ContractHourlyTransferUseMW)
        family: contract_checks

  - name: contract_hourly_remaining_mw
    description: >-
      The rights that are neither sold, released nor self-scheduled. They may go on pathway 3, or be scheduled late.
    columns: *Nz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractHourlyRemainingMW
        subscript: N z'
        frequency: hourly
        unit: MW
        section: "5.5"
        rulings: [C11]
        requirements: [BRQ-11172, BRQ-11270, BRQ-11180]
        role: calculated
        formula: >-
          ContractHourlyEntitlementMW - BAContractHourlySoldMW - ContractHourlyReleasedMW - ContractHourlyUsedMW
        family: contract_checks

  - name: contract_hourly_imbalance_mw
    description: The contract's sources and sinks differ by this much, so its self-schedules lose their priority.
    columns: *Nz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractHourlyImbalanceMW
        subscript: N z'
        frequency: hourly
        unit: MW
        section: "5.5"
        rulings: [C11]
        requirements: [BRQ-11170, BRQ-11270]
        role: calculated
        finding: violation
        formula: >-
          ABS(ContractHourlyScheduledSupplyMW - ContractHourlyScheduledDemandMW) WHERE
          ABS(ContractHourlyScheduledSupplyMW - ContractHourlyScheduledDemandMW) > 0
        family: contract_checks

  - name: contract_hourly_excess_mw
    description: Self-schedules, sales and releases are above the contract's entitlement by this much.
    columns: *Nz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractHourlyExcessMW
        subscript: N z'
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11170, BRQ-11172, BRQ-11270]
        role: calculated
        finding: violation
        formula: -ContractHourlyRemainingMW WHERE -ContractHourlyRemainingMW > 0
        family: contract_checks

  - name: resource_hourly_contract_excess_mw
    description: The resource's self-schedule is above its own capacity under the contract by this much.
    columns: *rNz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceHourlyContractExcessMW
        subscript: r N z'
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11270]
        role: calculated
        finding: violation
        formula: >-
          ABS(BAHourlyDayAheadContractScheduleMW + TSRHourlyContractSelfScheduleMW) - ResourceContractCapacityMW WHERE
          EXISTS(ResourceContractCapacityMW) = 1 AND ABS(BAHourlyDayAheadContractScheduleMW +
          TSRHourlyContractSelfScheduleMW) > ResourceContractCapacityMW
        family: contract_checks

  - name: contract_hourly_priority_flag
    description: 1 where a contract's self-schedules keep their priority, 0 where they become price takers.
    columns: *Nz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractHourlyPriorityFlag
        subscript: N z'
        frequency: hourly
        unit: flag
        section: "5.5"
        rulings: [C11]
        requirements: [BRQ-11170, BRQ-11270]
        role: calculated
        formula: >-
          IF ContractHourlyImbalanceMW + ContractHourlyExcessMW + ResourceHourlyContractExcessMW > 0 THEN 0 ELSE 1
        family: contract_checks

  - name: contract_hourly_missing_entitlement_flag
    description: The contract is used but has no ContractHourlyEntitlementMW, so its limit is not checked.
    columns: *Nz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractHourlyMissingEntitlementFlag
        subscript: N z'
        frequency: hourly
        unit: flag
        section: "5.5"
        requirements: [BRQ-11260]
        role: calculated
        finding: gap
        formula: 1 WHERE EXISTS(ContractHourlyEntitlementMW) = 0
        family: contract_checks
