data_tests:
  - name: ifm_uplift_is_allocated
    description: >-
      An amount has nobody to carry it, or more than one entity. Load BAAEntitySCFlag for exactly one coordinator of
      each area, and the hour's BABAAMeteredDemandQuantity and BASettlementIntervalEIMAreaMeasuredDemand.
    config:
      meta:
        rulings: [D1]

  - name: committed_awards_have_bids_and_prices
    description: >-
      A committed resource has an award without its bid or its price, so its bid cost recovery would be wrong.
      Load the determinant that is named as missing.
    config:
      meta:
        requirements: [BRQ-19090]
        rulings: [G10, D12]

  - name: committed_energy_has_a_bid
    description: >-
      A committed resource has energy beyond its minimum load, and none of its segments has a bid price, so that
      energy counts as free. Unless it is self-scheduled, load BAHourlyResourceIFMEnergyBidPrice with the
      bid_segment of the schedule.
    config:
      meta:
        rulings: [D39]

  - name: exports_are_not_committed
    description: >-
      An export is committed, but exports recover no bid costs. Set BAHourlyResourceIFMCommitmentFlag to 0 in that
      hour.
    config:
      meta:
        rulings: [D41]

  - name: minimum_load_is_supply
    description: >-
      A committed resource has a minimum load cost, and its lowest segment without a bid price draws energy. That
      segment counts as minimum load, so bid cost recovery refunds its charge. Unless that is meant, load its
      BAHourlyResourceIFMEnergyBidPrice, or a BAHourlyResourceIFMMinimumLoadCostAmount of 0.
    config:
      meta:
        rulings: [D40]
  - name: pump_bids_have_no_segment
    description: >-
      The bid of pumping and of load has a blank bid_segment (D42). This hour has only numbered ones, so its energy
      counts as self-scheduled.
