data_tests:
  - name: resources_have_one_pricing_node
    description: >-
      A resource has several rows of BAResourcePricingNodeFlag that are 1, so it would be settled twice. Keep one.
    config:
      meta:
        rulings: [D2]

  - name: trial_balance_is_zero
    description: >-
      The market's charges and payments do not add up to zero. Market scope needs every party's rows; with one
      coordinator's, use --scope participant.
    config:
      meta:
        requirements: [BRQ-19500]
        rulings: [D14]

  - name: rounded_trial_balance_is_zero
    description: >-
      The market's rounded lines do not add up to zero after the rounding adjustment. Load BAAEntitySCFlag for the
      ISO's own account in CISO, which takes the leftover cents.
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
