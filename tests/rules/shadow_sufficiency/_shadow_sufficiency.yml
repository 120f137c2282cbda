data_tests:
  - name: shadow_surcharges_stay_in_scenarios
    description: Shadow deficiencies feed CC 8080 in a run that is no scenario.
    config:
      meta:
        rulings: [C1]

  - name: shadow_evaluation_covers_every_area
    description: >-
      An area cannot be settled on the shadow evaluation. Where it lacks a result, run the day without --shadow,
      and `tieout findings` says why.
    config:
      meta:
        rulings: [C1]
