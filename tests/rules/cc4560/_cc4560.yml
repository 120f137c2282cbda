data_tests:
  - name: market_services_rate_is_loaded
    description: >-
      CC 4560 has a quantity to bill but no rate. Load CAISOGMCMarketServicesChargeRate for this day, or as standing
      data with an end_date.
    config:
      meta:
        rulings: [G10]

  - name: weim_only_areas_pay_nothing
    description: >-
      CC 4560 is charged outside CISO to a coordinator that is no EDAM entity there. No input should cause this: check
      any change to the models, or report it as a bug.
    config:
      meta:
        requirements: [CC4560-6.0, CC4560-7.0]
        rulings: [M7, M8]

  - name: excluded_pay_no_market_services
    description: >-
      CC 4560 is charged to a coordinator that has GMCMarketServicesExclusionFlag. No input should cause this: check
      any change to the models, or report it as a bug.
    config:
      meta:
        rulings: [M7]

  - name: edam_load_has_a_ramp_factor
    description: >-
      An EDAM entity with load has no ramp factor, so it pays CC 4560 with no discount. Load
      BAEDAMTransitionalLoadRampFactor, as 0 if no discount applies.
    config:
      meta:
        requirements: [CC4560-5.3]
        rulings: [M6]

  - name: edam_schedules_have_an_entity_flag
    description: >-
      A coordinator has schedules in an EDAM area but no BAEDAMEntityFlag there, so it pays no CC 4560 on them. Load
      BAEDAMEntityFlag as 1 if it should pay.
    config:
      meta:
        requirements: [CC4560-5.2]
        rulings: [K5]

  - name: ramp_in_starts_in_june_2026
    description: >-
      BAEDAMTransitionalLoadRampFactor is loaded for a day before the ramp-in starts on 2026-06-01. It is used as
      loaded: check its dates.
    config:
      meta:
        requirements: [CC4560-5.0]
        rulings: [K6]

  - name: ramp_factor_is_a_listed_discount
    description: >-
      BAEDAMTransitionalLoadRampFactor is none of 0.95, 0.75, 0.5, 0.25 and 0. It is used as loaded: check that it is
      the discount, not the share to pay.
    config:
      meta:
        requirements: [CC4560-5.3]
        rulings: [K6]
