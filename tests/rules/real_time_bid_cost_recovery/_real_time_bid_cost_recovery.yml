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

  - name: exports_are_not_committed_in_real_time
    description: >-
      An export is committed, but exports recover no bid costs. Load BAHourlyResourceRUCCommitmentFlag or
      BAHourlyResourceRTMCommitmentFlag as 0.
    config:
      meta:
        rulings: [D41]

  - name: uncommitted_capacity_has_a_bid
    description: >-
      A reliability capacity award has no bid price, so its whole payment counts as a surplus against the
      resource's other costs. Load the determinant that is named as missing.
    config:
      meta:
        requirements: [BRQ-19291]
        rulings: [E30]

  - name: minimum_load_energy_has_a_cost
    description: >-
      A committed resource has real-time minimum load energy, whose revenue counts, and no cost for it. Load
      BAHourlyResourceRTMMinimumLoadCostAmount, negative where the unit was turned off, or 0 if there is none.
    config:
      meta:
        requirements: [BRQ-19293]
        rulings: [E27]

  - name: real_time_uplift_follows_every_transfer
    description: >-
      Transfers that elect settlement move no real-time uplift. If they did, each area would bear this many
      dollars more. A transfer elects settlement unless its ResourceETSRElectSettlementFlag is loaded as 0.
    config:
      meta:
        requirements: [RTE-12]
        rulings: [E35]

  - name: real_time_ancillary_has_both_sides
    description: >-
      A coordinator has real-time ancillary revenue without its bid cost, or the reverse. The missing side counts
      as 0, which puts these dollars of bid cost recovery in doubt. Load the determinant that is named as missing;
      if there was none, load a row of 0.
    config:
      meta:
        requirements: [BRQ-19293]
        rulings: [E28]
  - name: bid_energy_has_a_commitment_flag
    description: >-
      Only flagged hours count for real-time bid cost recovery (E36). These have optimal energy and a bid, but no
      flag. Load BAHourlyResourceRTMCommitmentFlag as 1 where the hour counts, and 0 where it does not.
