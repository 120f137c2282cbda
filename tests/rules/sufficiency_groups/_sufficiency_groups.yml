data_tests:
  - name: areas_have_real_time_results
    description: >-
      An area lacks its real-time sufficiency result for a quarter hour, so it cannot be placed in a group. Load
      the flag that is named as missing, with 0 for a failure.
    config:
      meta:
        family: sufficiency_groups
        requirements: [BRQ-19380]
        rulings: [E9]
