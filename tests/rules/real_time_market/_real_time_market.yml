data_tests:
  - name: real_time_transfers_come_in_pairs
    description: >-
      The two resources of a transfer disagree on its quantity or on its pathway 2 holder, or one is missing. Load
      both sides, each naming the other as paired_resource, of BABAAFMMEnergyTSRDeviationToQuantity and
      BABAAFMMEnergyTSRDeviationFromQuantity, BABAARTDEnergyTSRScheduleToQuantity and
      BABAARTDEnergyTSRScheduleFromQuantity, or BABAARTDEnergyTSRDeviationToQuantity and
      BABAARTDEnergyTSRDeviationFromQuantity.
    config:
      meta:
        requirements: [BRQ-19165, BRQ-19172]
        rulings: [D6]

  - name: real_time_amounts_are_allocated
    description: >-
      An amount has nobody to carry it, or more than one. Load BAAEntitySCFlag for exactly one coordinator of each
      area, BAContractFinancialSCFlag for each contract, BAARealTimeGHGAreaFlag, and the hour's
      BABAAMeteredDemandQuantity and BASettlementIntervalEIMAreaMeasuredDemand. With only one coordinator's rows, use
      --scope participant.
    config:
      meta:
        rulings: [D1]

  - name: real_time_prices_are_loaded
    description: >-
      A real-time quantity lacks its price or its pricing node. Load the determinant that is named as missing. An
      OASIS download for the node gives its prices. In participant scope (--scope participant) your own energy needs
      no area's price.
    config:
      meta:
        rulings: [G10]

  - name: real_time_prices_add_up
    description: >-
      A node's real-time price differs from the sum of its components by more than rounding. A component is missing or
      wrong, and would put money into the wrong offset. Load the node's whole OASIS download, or else
      BAA15MFMMMECPrice, Nodal15MFMMMCLPrice, BAANodal15MFMMMCCPrice and GHGAreaNodal15MFMMMGCPrice (fmm), or
      BAA5MRTDMECPrice, Nodal5MRTDMCLPrice, BAANodal5MRTDMCCPrice and GHGAreaNodal5MRTDMGCPrice (rtd).
    config:
      meta:
        requirements: [BRQ-19280]
        rulings: [D2]

  - name: penalties_spare_edam_areas
    description: >-
      The ISO billed a charge in an area that it must not reach: under- or over-scheduling outside a WEIM-only
      area, or an intertie deviation penalty outside its own. Dispute it.
    config:
      meta:
        requirements: [BRQ-19260, BRQ-19287]

  - name: transfers_have_tags
    description: >-
      A transfer flowed but has no tags, so its energy counts as unaccounted for. Load
      BABAATransferSystemResourceRTDEnergyToQty and BABAATransferSystemResourceRTDEnergyFromQty.
    config:
      meta:
        rulings: [E6]

  - name: intertie_deviations_are_settled
    description: >-
      An intertie delivered energy that is neither an operational adjustment nor uninstructed, so it is not billed.
      Check its BAHourlyResourceIntertieBidOptionsFlag, HourlyPredispatchFlag and
      BAHourlyInterchangeDeemedDeliveredEnergyQuantity.
    config:
      meta:
        rulings: [R3, R5]
  - name: load_forecasts_fill_their_hour
    description: >-
      A missing forecast counts as 0, which gives its interval a false weight in the hourly load price (E15). Load all
      four and all twelve, or HourlyNodalRealTimeLMP. The dollars are the hour's uninstructed energy at that price.
  - name: hedged_changes_are_not_exempt
    description: >-
      CC 6788 refunds the congestion of a contract's change as it is loaded, but an exempt interval was charged none.
      Leave such intervals out of both sides of the contract.
