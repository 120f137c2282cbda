data_tests:
  - name: shadow_flexibility_covers_every_area
    description: >-
      An area cannot be settled on the shadow flexibility test. Where it lacks an input, run the day without --shadow,
      and `tieout findings` says which.
    config:
      meta:
        rulings: [C1]
