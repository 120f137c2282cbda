data_tests:
  - name: flexible_ramp_is_allocated
    description: >-
      An amount has nobody to carry it, or more than one entity. Load BAAEntitySCFlag for exactly one coordinator of
      each area, and the hour's BABAAMeteredDemandQuantity and BASettlementIntervalEIMAreaMeasuredDemand.
    config:
      meta:
        rulings: [D1]

  - name: flexible_ramp_has_prices
    description: >-
      Flexible ramp or forecasted movement lacks its price. Load the determinant that is named as missing.
    config:
      meta:
        rulings: [G10]

  - name: reserves_have_a_ramp_capable_part
    description: >-
      An imbalance reserve award lacks the part that can ramp within five minutes, so flexible ramp would pay for it
      again. Load BAHourlyResourceIRURampCapableMW or BAHourlyResourceIRDRampCapableMW, with 0 where no part can.
    config:
      meta:
        requirements: [BRQ-19390, BRQ-19410]
        rulings: [E8]

  - name: flexible_ramp_has_both_markets
    description: >-
      Movement or awards are loaded for one market and not at all for the next, so all of them would be bought back.
      Load the determinant that is named as missing, with 0 if that is what happened.
    config:
      meta:
        requirements: [BRQ-19370]
        rulings: [E8]

  - name: flexible_ramp_inputs_have_their_partners
    description: >-
      A coordinator has no rows of an input, although its partner is loaded. It counts as 0, which puts these
      dollars in doubt. Load the determinant that is named as missing; if there was none, load a row of 0.
    config:
      meta:
        requirements: [BRQ-19370, BRQ-19390, BRQ-19410]
        rulings: [E26]

  - name: ramp_capable_parts_are_loaded
    description: >-
      A coordinator has imbalance reserve awards, but neither their ramp-capable parts nor ramp rates. The parts
      count as 0, so up to these dollars of buy-back are missed. Load the determinant that is named as missing,
      with 0 where no part can ramp, or ResourceRampUpRateMW and ResourceRampDownRateMW.
    config:
      meta:
        requirements: [BRQ-19390, BRQ-19410]
        rulings: [E26]
