data_tests:
  - name: real_time_uplift_is_allocated
    description: >-
      An amount has nobody to carry it, or more than one entity. Load BAAEntitySCFlag for exactly one coordinator of
      each area, and the hour's BABAAMeteredDemandQuantity and BASettlementIntervalEIMAreaMeasuredDemand.
    config:
      meta:
        rulings: [D1]

  - name: real_time_costs_have_bids
    description: >-
      A committed resource has an award or instructed energy without its bid, or a cost in an hour without a
      commitment flag. Load the determinant that is named as missing.
    config:
      meta:
        requirements: [BRQ-19291, BRQ-19293]
        rulings: [G10, E11]

  - name: only_supply_is_committed_in_real_time
    description: >-
      A load or an export has a RUC or real-time commitment flag. Tieout calculates bid cost recovery only for supply.
      Load BAHourlyResourceRUCCommitmentFlag or BAHourlyResourceRTMCommitmentFlag as 0.
    config:
      meta:
        rulings: [E11]
