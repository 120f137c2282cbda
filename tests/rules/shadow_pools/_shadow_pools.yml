data_tests:
  - name: shadow_pools_cover_every_area
    description: >-
      An area would drop out of the pools only because its tags are not loaded. Load BAAHourlyFinalTaggedImportMW,
      even if it is 0.
    config:
      meta:
        rulings: [C1, C9]
