data_tests:
  - name: day_ahead_amounts_are_allocated
    description: >-
      An amount has nobody to carry it, or more than one. Load BAAEntitySCFlag for exactly one coordinator of each
      area, BAContractFinancialSCFlag for each contract, BAAGHGAreaFlag, and the hour's BABAAMeteredDemandQuantity and
      BASettlementIntervalEIMAreaMeasuredDemand. With only one coordinator's rows, use --scope participant.
    config:
      meta:
        rulings: [D1]

  - name: day_ahead_prices_are_loaded
    description: >-
      A day-ahead quantity lacks its price or its pricing node. Load the determinant that is named as missing. An
      OASIS download for the node gives its prices. In participant scope (--scope participant) your own energy needs
      no area's price.
    config:
      meta:
        rulings: [G10]

  - name: day_ahead_prices_add_up
    description: >-
      A node's day-ahead price differs from the sum of its components by more than rounding. A component is missing or
      wrong, and would put money into the wrong offset or contract credit. Load the node's whole OASIS download, or
      else BAAHourlyDayAheadMECPrice, HourlyNodalDayAheadMCLPrice, and every area's part of
      BAAHourlyNodalDayAheadMCCPrice and GHGAreaHourlyNodalDayAheadMGCPrice.
    config:
      meta:
        requirements: [BRQ-19010]
        rulings: [D2]

  - name: virtual_awards_have_nodes
    description: >-
      A coordinator's virtual awards by node do not add up to BAHourlyDAVirtualSupplyAwardQuantity less
      BAHourlyDAVirtualDemandAwardQuantity. Load BAHourlyNodalVirtualAwardMW for every award, even where supply and
      demand are equal.
    config:
      meta:
        requirements: [BRQ-19060]
        rulings: [D2]

  - name: energy_transfers_come_in_pairs
    description: >-
      The two resources of a transfer disagree on its quantity or on its BATransferPathway2HolderFlag, or one is
      missing. Load BABAATransferSystemResourceDAEnergyTransferToQty or
      BABAATransferSystemResourceDAEnergyTransferFromQty for both sides, each naming the other as paired_resource.
    config:
      meta:
        requirements: [BRQ-19165]
        rulings: [D6]

  - name: contracts_have_one_known_type
    description: >-
      A contract's type is not TOR, ETC, OATT1 or OATT2, or differs between its schedules, entitlement and loss
      provision. Its hedge or its limit would be lost. Give the same contract_type in
      BAHourlyDayAheadContractScheduleMW, ContractHourlyEntitlementMW and ContractLossProvisionFlag.
    config:
      meta:
        requirements: [BRQ-19175]
        rulings: [D4]
  - name: pumping_energy_is_billed
    description: >-
      DAPumpingEnergy is loaded for a resource that is not GEN, so it would not be billed, and other load would pay
      for it. Load it with resource_type GEN for pumped storage, or as hourly DALoadSchedule with resource_type LOAD
      for a pumping load.
    config:
      meta:
        rulings: [K3, D23]
  - name: areas_balance_day_ahead
    description: >-
      An area's day-ahead supply, demand and transfers miss balance by more than losses can explain, and its energy
      offset absorbs these dollars. Rows are probably missing from DAGenSchedule, DALoadSchedule, DAImportSchedule,
      DAExportSchedule, DAPumpingEnergy, BAHourlyNodalVirtualAwardMW or the area's transfers.
    config:
      meta:
        rulings: [D25]
  - name: contracts_follow_their_resources
    description: >-
      A hedge takes the congestion price of the node on the contract's row, for what that coordinator's resource
      cleared (D4). Here the resource settles at another node or at a price of its own, or has no schedule under that
      coordinator, so the hedge is not the congestion that was paid.
  - name: exempt_charging_has_meters
    description: >-
      Only a meter shows that an interval is exempt from wholesale charges, so without one CC 6011 bills the charging.
      Load BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity, or settle the version estimate.
