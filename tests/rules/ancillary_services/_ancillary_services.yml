data_tests:
  - name: ancillary_costs_are_allocated
    description: >-
      An amount has nobody to carry it, or more than one entity. Load BAAEntitySCFlag for exactly one coordinator of
      each area, and the hour's BABAAMeteredDemandQuantity and BASettlementIntervalEIMAreaMeasuredDemand.
    config:
      meta:
        rulings: [D1]

  - name: ancillary_prices_are_loaded
    description: An ancillary award in the ISO's area has no price. Load BAHourlyResourceDayAheadASPrice.
    config:
      meta:
        rulings: [G10]

  - name: unavailable_ancillary_has_an_award
    description: >-
      Capacity is unavailable where there is no award, so no payment would be taken back. Load
      BAHourlyResourceDayAheadASAwardMW, even if it is 0, or correct the resource, hour or service.
    config:
      meta:
        rulings: [D9]
  - name: ancillary_services_are_known
    description: >-
      A service is REG_UP, REG_DOWN, SPIN or NON_SPIN. An award of another is paid, but no self-provision is credited
      against it.
