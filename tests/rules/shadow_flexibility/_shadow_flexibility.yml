data_tests:
  - name: shadow_flexibility_covers_every_area
    description: >-
      An area cannot be settled on the shadow flexibility test. `tieout template flexibility_test` lists the
      inputs.
    config:
      meta:
        rulings: [C1]
