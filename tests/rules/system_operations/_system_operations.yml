data_tests:
  - name: operations_rates_are_loaded
    description: >-
      A system operations or WEIM administrative quantity has no rate. Load the rate that is named as missing.
    config:
      meta:
        rulings: [G10]

  - name: edam_areas_pay_no_weim_charge
    description: >-
      A coordinator has energy in an EDAM area but no BAEDAMEntityFlag of 1 there, so it would pay the WEIM
      administrative charge in place of CC 4561. Load the flag.
    config:
      meta:
        rulings: [D13]
