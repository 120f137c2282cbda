data_tests:
  - name: energy_prices_are_loaded_by_area
    description: >-
      Transfers or a surcharge of these dollars are valued at an area's energy price that is estimated from its
      resources' nodes. To replace the estimate, load BAAHourlyDayAheadMECPrice, BAA15MFMMMECPrice or
      BAA5MRTDMECPrice.
    config:
      meta:
        rulings: [O1]

  - name: nodes_agree_on_the_energy_price
    description: >-
      The energy component at a resource's node is not the price used for its area, so the node may lie in another
      area. Check the baa and pnode in BAResourcePricingNodeFlag, and load or correct the determinant that is named.
    config:
      meta:
        rulings: [O1]

  - name: congestion_is_loaded_by_area
    description: >-
      These dollars of congestion stay in the area whose energy paid them, because the prices do not say whose
      constraint caused them. To replace the estimate, load BAAHourlyNodalDayAheadMCCPrice, BAANodal15MFMMMCCPrice or
      BAANodal5MRTDMCCPrice.
    config:
      meta:
        rulings: [O2]

  - name: ghg_components_are_loaded_by_area
    description: >-
      The prices do not say which regulation area a GHG component is for. It goes to the one that BAAGHGAreaFlag or
      BAARealTimeGHGAreaFlag gives the node's area; without exactly one, it stays in the energy or imbalance offset.
      Load those flags, or replace the estimate with the determinant that is named as missing.
    config:
      meta:
        rulings: [O3]

  - name: ghg_prices_are_loaded_by_area
    description: >-
      GHG payments, and the offsets and bid cost recovery that count them, rest on a price that is estimated from the
      nodes inside the regulation area. To replace the estimate, load GHGAreaHourlyDayAheadPrice, GHGArea15MFMMPrice
      or GHGArea5MRTDPrice.
    config:
      meta:
        rulings: [O4]

  - name: load_prices_are_loaded_by_area
    description: >-
      These dollars rest on an area's load price that is estimated as the mean price of its loads' nodes. To replace
      the estimate, load BAAHourlyDayAheadLAPPrice or BAA5MRTDLAPPrice.
    config:
      meta:
        rulings: [O5]

  - name: energy_is_at_priced_nodes
    description: >-
      Energy is billed $0, because its node's price is 0 all day, which is how OASIS shows a node without a price.
      Correct the pnode in BAResourcePricingNodeFlag or in the award, or load the node's real price as the determinant
      that is named.
    config:
      meta:
        rulings: [O6]
