data_tests:
  - name: imbalance_reserve_is_allocated
    description: >-
      An amount has nobody to carry it, or more than one entity. Load BAAEntitySCFlag for exactly one coordinator of
      each area, and the hour's BABAAMeteredDemandQuantity and BASettlementIntervalEIMAreaMeasuredDemand.
    config:
      meta:
        rulings: [D1]

  - name: imbalance_reserve_transfers_pair
    description: >-
      The two resources of a transfer disagree on its quantity or on its BATransferPathway2HolderFlag, or one is
      missing. Load BAHourlyTSRIRUTransferMW or BAHourlyTSRIRDTransferMW for both sides, each naming the other as
      paired_resource.
    config:
      meta:
        requirements: [BRQ-19165]
        rulings: [D6]

  - name: imbalance_reserve_has_prices
    description: >-
      Imbalance reserve lacks a price or a pricing node. Load the determinant that is named as missing.
    config:
      meta:
        rulings: [G10]

  - name: unavailable_reserve_has_an_award
    description: >-
      Capacity is unavailable where there is no award, so no payment would be taken back. Load
      BAHourlyResIRUScheduleQuantity or BAHourlyResIRDScheduleQuantity, even if it is 0, or correct the resource or
      hour.
    config:
      meta:
        rulings: [D9]

  - name: imbalance_reserve_prices_add_up
    description: >-
      A node's price of imbalance reserve is not its area's price plus its congestion components, so congestion
      revenue would be wrong. Load BAAHourlyNodalIRUMCCPrice or BAAHourlyNodalIRDMCCPrice, or correct
      HourlyNodalIRUPrice or HourlyNodalIRDPrice.
    config:
      meta:
        rulings: [D2, D11]

  - name: congested_reserve_has_a_requirement
    description: >-
      An area procures imbalance reserve in a congested hour but has no requirement at its hub, so congestion
      revenue would count only the awards. Load the determinant that is named as missing.
    config:
      meta:
        rulings: [D11]

  - name: unavailable_reserve_has_a_ramp_capable_part
    description: >-
      A coordinator has unavailable imbalance reserve, but neither ramp-capable parts nor ramp rates. The parts
      count as 0, so no-pay may be too high by up to these dollars. Load the determinant that is named as missing,
      with 0 where no part can ramp, or ResourceRampUpRateMW and ResourceRampDownRateMW.
    config:
      meta:
        requirements: [BRQ-19080]
        rulings: [E26]
  - name: imbalance_reserve_awards_are_positive
    description: An award is positive, also a downward one. A negative award is charged instead of paid.
