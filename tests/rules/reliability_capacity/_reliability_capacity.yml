data_tests:
  - name: reliability_capacity_is_allocated
    description: >-
      An amount has nobody to carry it, or more than one entity. Load BAAEntitySCFlag for exactly one coordinator of
      each area, and the hour's BABAAMeteredDemandQuantity and BASettlementIntervalEIMAreaMeasuredDemand.
    config:
      meta:
        rulings: [D1]

  - name: reliability_capacity_transfers_pair
    description: >-
      The two resources of a transfer disagree on its quantity or on its BATransferPathway2HolderFlag, or one is
      missing. Load BAHourlyTSRRCUTransferMW or BAHourlyTSRRCDTransferMW for both sides, each naming the other as
      paired_resource.
    config:
      meta:
        requirements: [BRQ-19165]
        rulings: [D6]

  - name: reliability_capacity_has_prices
    description: >-
      Reliability capacity lacks a price or a pricing node. Load the determinant that is named as missing.
    config:
      meta:
        rulings: [G10]

  - name: unavailable_capacity_has_an_award
    description: >-
      Capacity is unavailable where there is no award, so no payment would be taken back. Load
      BAHourlyResRCUAwardedQuantity or BAHourlyResRCDAwardedQuantity, even if it is 0, or correct the resource or
      hour.
    config:
      meta:
        rulings: [D9]

  - name: scheduled_load_has_metered_demand
    description: >-
      A coordinator has scheduled load in the ISO's area, or in one with virtual awards, but no metered demand, so
      all of it would count as over-scheduled. Load BABAAMeteredDemandQuantity, even if it is 0.
    config:
      meta:
        rulings: [D38]
  - name: reliability_capacity_awards_are_positive
    description: An award is positive, also a downward one. A negative award is charged instead of paid.
