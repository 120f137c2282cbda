data_tests:
  - name: operations_rates_are_loaded
    description: >-
      A system operations or WEIM administrative quantity has no rate. Load the rate that is named as missing.
    config:
      meta:
        family: system_operations
        rulings: [G10]
