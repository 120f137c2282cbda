data_tests:
  - name: imbalance_reserve_is_allocated
    description: >-
      An amount has nobody to carry it, or more than one entity. Load BAAEntitySCFlag for exactly one coordinator
      of each area, and the metered and measured demand of the hour.
    config:
      meta:
        family: imbalance_reserves
        rulings: [D1]

  - name: imbalance_reserve_transfers_pair
    description: >-
      The two resources of a transfer disagree on its quantity or on its pathway 2 holder, or one is missing. Load
      both sides, each naming the other as paired_resource.
    config:
      meta:
        family: imbalance_reserves
        requirements: [BRQ-19165]
        rulings: [D6]

  - name: imbalance_reserve_has_prices
    description: >-
      Imbalance reserve lacks a price or a pricing node. Load the determinant that is named as missing.
    config:
      meta:
        family: imbalance_reserves
        rulings: [G10]
