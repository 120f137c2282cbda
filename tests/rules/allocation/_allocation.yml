data_tests:
  - name: resources_have_one_pricing_node
    description: >-
      A resource has several rows of BAResourcePricingNodeFlag that are 1, so it would be settled twice. Keep one.
    config:
      meta:
        rulings: [D2]

  - name: trial_balance_is_zero
    description: >-
      The market's charges and payments miss zero by more than rounding can explain. Market scope needs every party's
      rows; with one coordinator's, use --scope participant.
    config:
      meta:
        requirements: [BRQ-19500]
        rulings: [D14]

  - name: rounded_trial_balance_is_zero
    description: >-
      The market's rounded lines do not add up to zero after the rounding adjustment. Check that BAAEntitySCFlag is 1
      for only one coordinator in CISO, which takes the leftover cents.
    config:
      meta:
        requirements: [BRQ-19500]
        rulings: [D14]

  - name: rights_have_one_holder
    description: >-
      A contract has several financial coordinators, or a transfer resource several pathway 2 holders, so its amount
      would be paid more than once. Keep one row of BAContractFinancialSCFlag or BATransferPathway2HolderFlag that is
      1.
    config:
      meta:
        requirements: [BRQ-19170, BRQ-19176]
        rulings: [D4, D6]
  - name: shared_amounts_have_all_demand
    description: >-
      A coordinator has scheduled load, but not the demand by which an amount is shared, so the others would bear its
      share. Load the determinant that is named as missing, with a row of 0 if it took nothing, or settle the version
      `estimate`. With only one coordinator's rows, use --scope participant.
    config:
      meta:
        rulings: [D17]
  - name: load_has_demand
    description: >-
      A coordinator has load or exports, but no row of a demand that others have. It counts as 0 where costs are
      shared among areas, and in the rounding adjustment. Load the determinant that is named as missing.
    config:
      meta:
        rulings: [D17]
  - name: demand_in_a_split_area_has_load
    description: >-
      A coordinator has metered demand in an area that lies partly in a GHG regulation area, but no load at a node, so
      none of it counts as inside. Load its DALoadSchedule or meters, and BAResourcePricingNodeFlag.
    config:
      meta:
        rulings: [D29]
