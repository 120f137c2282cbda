data_tests:
  - name: pass_flags_cover_every_hour
    description: >-
      An area's RSE pass flags miss some hours. Load BAEDAMRSEHourlyUpPassFlag and BAEDAMRSEHourlyDownPassFlag for
      every hour of the day, zeros too, for each coordinator that carries the area's flags.
    config:
      meta:
        requirements: [CC8088-3.1.1, CC8088-3.2.1]
        rulings: [A1]

  - name: pass_flags_agree
    description: >-
      Coordinators of one area have different RSE pass flags for the same hour. An area passes or fails as a whole:
      correct BAEDAMRSEHourlyUpPassFlag or BAEDAMRSEHourlyDownPassFlag.
    config:
      meta:
        rulings: [A1]

  - name: surcharges_have_pass_flags
    description: >-
      RSE surcharges are loaded but no pass flags are, so nobody would be paid the pool. Load
      BAEDAMRSEHourlyUpPassFlag and BAEDAMRSEHourlyDownPassFlag for every EDAM area and hour.
    config:
      meta:
        requirements: [CC8088-3.0]
        rulings: [A1, A4]

  - name: payout_equals_the_pool
    description: >-
      CC 8088 does not pay out the surcharges, less those not to be collected. Fix any other CC 8088 error first. If
      there is none, check any change to the models, or report it as a bug.
    config:
      meta:
        requirements: [CC8088-2.0, CC8088-3.0, CC8088-3.1.4, CC8088-3.2.4]
        rulings: [A4, A5, A6]

  - name: failing_areas_are_paid_nothing
    description: >-
      CC 8088 pays an area for a day or an hour in which it failed the RSE. No input should cause this: check any
      change to the models, or report it as a bug.
    config:
      meta:
        requirements: [CC8088-3.1.2, CC8088-3.2.2, CC8088-4.1, CC8088-4.2]
        rulings: [A5, A6]

  - name: every_pool_has_a_passing_area
    description: >-
      No area passed the RSE in an hour that has surcharges. They are not allocated, and are not to be collected:
      check that you were not billed for them.
    config:
      meta:
        requirements: [CC8088-4.3]
        rulings: [A6]

  - name: ciso_amount_has_demand
    description: >-
      CISO is due RSE revenue, but has no metered demand to share it by. Load BABAAMeteredDemandQuantity for CISO in
      that hour or day. In participant scope, correct the reported CAISOMeteredDemandQuantity.
    config:
      meta:
        requirements: [CC8088-2.1]
        rulings: [A7]

  - name: market_has_several_areas
    description: >-
      Only one area has RSE pass flags, so market scope would give it the whole pool. If these are one coordinator's
      rows, use --scope participant. Otherwise load BAEDAMRSEHourlyUpPassFlag and BAEDAMRSEHourlyDownPassFlag for
      every EDAM area.
    config:
      meta:
        rulings: [A1, A4]

  - name: reported_revenue_has_pass_flags
    description: >-
      RSE revenue is reported but no pass flags are loaded, so market scope allocates none of it. If these are one
      coordinator's rows, use --scope participant. Otherwise load BAEDAMRSEHourlyUpPassFlag and
      BAEDAMRSEHourlyDownPassFlag.
    config:
      meta:
        rulings: [A1]

  - name: reported_totals_fit_own_flags
    description: >-
      A reported total contradicts your own RSE pass flags. The area-wide flag is 1 if your area passed every hour,
      and an area with flags has at least one entity. Correct EDAMBAARSEDailyUpPassFlag, EDAMBAADailyDownPassFlag or
      BAAEDAMRSEEntityCount, or else BAEDAMRSEHourlyUpPassFlag or BAEDAMRSEHourlyDownPassFlag.
    config:
      meta:
        rulings: [A1, A2]
  - name: surcharge_shares_have_all_demand
    description: >-
      A coordinator has scheduled load but no metered demand, so its share of CC 8088 goes to others. Load
      BABAAMeteredDemandQuantity for it.
    config:
      meta:
        rulings: [D17]
