data_tests:
  - name: operations_rates_are_loaded
    description: >-
      A system operations or WEIM administrative quantity has no rate. Load the determinant that is named as missing.
      Outside the ISO's area, the WEIM rates apply unless a coordinator there has BAEDAMEntityFlag 1.
    config:
      meta:
        rulings: [G10]

