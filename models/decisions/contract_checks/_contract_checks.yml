anchors:
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}

models:
  - name: contract_hourly_transfer_use_mw
    description: >-
      The largest self-schedule on any one transfer resource of a contract. A chain of transfers carries the same
      energy.
    columns: [*contract, *contract_type, *trading_hour, *value]
    config:
      meta:
        determinant: ContractHourlyTransferUseMW
        frequency: hourly
        unit: MW
        section: "5.5"
        rulings: [C11]
        requirements: [BRQ-11170]
        formula: MAX(ABS(TSRHourlyContractSelfScheduleMW))

  - name: contract_hourly_scheduled_supply_mw
    description: A contract's self-schedules at its sources.
    columns: [*contract, *contract_type, *trading_hour, *value]
    config:
      meta:
        determinant: ContractHourlyScheduledSupplyMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11170, BRQ-11270]
        formula: BAHourlyDayAheadContractScheduleMW

  - name: contract_hourly_scheduled_demand_mw
    description: A contract's self-schedules at its sinks. Positive.
    columns: [*contract, *contract_type, *trading_hour, *value]
    config:
      meta:
        determinant: ContractHourlyScheduledDemandMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11170, BRQ-11270]
        formula: -BAHourlyDayAheadContractScheduleMW

  - name: contract_hourly_used_mw
    description: How much of a contract its self-schedules use.
    columns: [*contract, *contract_type, *trading_hour, *value]
    config:
      meta:
        determinant: ContractHourlyUsedMW
        frequency: hourly
        unit: MW
        section: "5.5"
        rulings: [C11]
        requirements: [BRQ-11170, BRQ-11270]
        formula: MAX(ContractHourlyScheduledSupplyMW, ContractHourlyScheduledDemandMW, ContractHourlyTransferUseMW)

  - name: contract_hourly_remaining_mw
    description: >-
      The rights that are neither sold, released nor self-scheduled. They may go on pathway 3, or be scheduled late.
    columns: [*contract, *contract_type, *trading_hour, *value]
    config:
      meta:
        determinant: ContractHourlyRemainingMW
        frequency: hourly
        unit: MW
        section: "5.5"
        rulings: [C11]
        requirements: [BRQ-11172, BRQ-11270, BRQ-11180]
        formula: >-
          ContractHourlyEntitlementMW - BAContractHourlySoldMW - ContractHourlyReleasedMW - ContractHourlyUsedMW

  - name: contract_hourly_imbalance_mw
    description: The contract's sources and sinks differ by this much, so its self-schedules lose their priority.
    columns: [*contract, *contract_type, *trading_hour, *value]
    config:
      meta:
        determinant: ContractHourlyImbalanceMW
        frequency: hourly
        unit: MW
        section: "5.5"
        rulings: [C11]
        requirements: [BRQ-11170, BRQ-11270]
        finding: violation
        formula: >-
          ABS(ContractHourlyScheduledSupplyMW - ContractHourlyScheduledDemandMW) WHERE
          ABS(ContractHourlyScheduledSupplyMW - ContractHourlyScheduledDemandMW) > 0

  - name: contract_hourly_excess_mw
    description: Self-schedules, sales and releases are above the contract's entitlement by this much.
    columns: [*contract, *contract_type, *trading_hour, *value]
    config:
      meta:
        determinant: ContractHourlyExcessMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11170, BRQ-11172, BRQ-11270]
        finding: violation
        formula: -ContractHourlyRemainingMW WHERE -ContractHourlyRemainingMW > 0

  - name: resource_hourly_contract_excess_mw
    description: The resource's self-schedule is above its own capacity under the contract by this much.
    columns: [*resource, *contract, *contract_type, *trading_hour, *value]
    config:
      meta:
        determinant: ResourceHourlyContractExcessMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11270]
        finding: violation
        formula: >-
          ABS(BAHourlyDayAheadContractScheduleMW + TSRHourlyContractSelfScheduleMW) - ResourceContractCapacityMW WHERE
          EXISTS(ResourceContractCapacityMW) = 1 AND ABS(BAHourlyDayAheadContractScheduleMW +
          TSRHourlyContractSelfScheduleMW) > ResourceContractCapacityMW

  - name: contract_hourly_priority_flag
    description: 1 where a contract's self-schedules keep their priority, 0 where they become price takers.
    columns: [*contract, *contract_type, *trading_hour, *value]
    config:
      meta:
        determinant: ContractHourlyPriorityFlag
        frequency: hourly
        unit: flag
        section: "5.5"
        rulings: [C11]
        requirements: [BRQ-11170, BRQ-11270]
        formula: >-
          IF ContractHourlyImbalanceMW + ContractHourlyExcessMW + ResourceHourlyContractExcessMW > 0 THEN 0 ELSE 1 at
          each ContractHourlyUsedMW

  - name: contract_hourly_missing_entitlement_flag
    description: The contract is used but has no ContractHourlyEntitlementMW, so its limit is not checked.
    columns: [*contract, *contract_type, *trading_hour, *value]
    config:
      meta:
        determinant: ContractHourlyMissingEntitlementFlag
        frequency: hourly
        unit: flag
        section: "5.5"
        requirements: [BRQ-11260]
        finding: gap
        formula: >-
          1 at each ContractHourlyUsedMW or BAContractHourlySoldMW or ContractHourlyReleasedMW WHERE
          EXISTS(ContractHourlyEntitlementMW) = 0
