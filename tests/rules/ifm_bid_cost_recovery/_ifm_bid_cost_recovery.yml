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

  - name: only_supply_is_committed
    description: >-
      A load, an export or a pumping unit is committed. Tieout has no input for a bid to buy, so bid cost recovery
      would refund its whole energy charge. Set BAHourlyResourceIFMCommitmentFlag to 0 in that hour.
    config:
      meta:
        rulings: [D12]

  - name: committed_energy_has_a_bid
    description: >-
      A committed resource has energy beyond its minimum load, and none of its segments has a bid price, so that
      energy counts as free. Unless it is self-scheduled, load BAHourlyResourceIFMEnergyBidPrice with the
      bid_segment of the schedule.
    config:
      meta:
        rulings: [D12]
