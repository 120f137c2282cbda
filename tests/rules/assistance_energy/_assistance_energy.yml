data_tests:
  - name: assistance_energy_is_allocated
    description: >-
      An amount has nobody to carry it, or more than one entity. Load BAAEntitySCFlag for exactly one coordinator of
      each area, and the hour's BABAAMeteredDemandQuantity and BASettlementIntervalEIMAreaMeasuredDemand.
    config:
      meta:
        rulings: [D1]

  - name: assistance_energy_has_a_price
    description: Assistance energy was taken in a quarter hour without a price. Load Market15MAETSurchargePrice.
    config:
      meta:
        rulings: [G10]

  - name: assisted_areas_have_a_shortfall
    description: >-
      An area that elected assistance failed upward and has no shortfall, so it would pay no surcharge. Load
      BAA15MWEIMRSEUpwardShortfallMW, with 0 for an area that adds nothing to its sub-pool's shortfall.
    config:
      meta:
        requirements: [BRQ-19270]
        rulings: [E10]

  - name: assistance_elections_are_loaded
    description: >-
      An area failed upward and imported, but no area's election of assistance energy is loaded, so none is
      charged. Up to these dollars are missed. Load BAAAETElectionFlag, with 0 for an area that did not elect.
    config:
      meta:
        requirements: [BRQ-19270]
        rulings: [E10]
