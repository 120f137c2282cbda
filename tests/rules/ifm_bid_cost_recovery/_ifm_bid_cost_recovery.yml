data_tests:
  - name: ifm_uplift_is_allocated
    description: >-
      An amount has nobody to carry it, or more than one entity. Load BAAEntitySCFlag for exactly one coordinator
      of each area, and the metered and measured demand of the hour.
    config:
      meta:
        family: ifm_bid_cost_recovery
        rulings: [D1]

  - name: committed_awards_have_bids_and_prices
    description: >-
      A committed resource has an award without its bid or its price, so its bid cost recovery would be wrong.
      Load the determinant that is named as missing.
    config:
      meta:
        family: ifm_bid_cost_recovery
        requirements: [BRQ-19090]
        rulings: [G10, D12]
