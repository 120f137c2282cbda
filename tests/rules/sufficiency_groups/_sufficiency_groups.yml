data_tests:
  - name: areas_have_real_time_results
    description: >-
      An area lacks its real-time sufficiency result for a quarter hour, so it cannot be placed in a group. Load the
      determinant that is named as missing, with 0 for a failure.
    config:
      meta:
        requirements: [BRQ-19380]
        rulings: [E9]

  - name: pools_have_one_result
    description: >-
      Some areas of an EDAM pool passed and others failed, but a pool is evaluated as one. Load the pool's
      BAA15MWEIMRSEUpPassFlag or BAA15MWEIMRSEDownPassFlag for each of its areas.
    config:
      meta:
        requirements: [BRQ-19270]
        rulings: [E9]
