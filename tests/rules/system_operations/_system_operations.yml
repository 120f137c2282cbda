data_tests:
  - name: operations_rates_are_loaded
    description: >-
      A system operations or WEIM administrative quantity has no rate. Load the determinant that is named as missing.
      Outside the ISO's area, the WEIM rates apply unless BAEDAMEntityFlag is 1.
    config:
      meta:
        rulings: [G10]

  - name: edam_areas_pay_no_weim_charge
    description: >-
      A coordinator has energy in an EDAM area but no BAEDAMEntityFlag of 1 there, so it would pay the WEIM
      administrative charge in place of CC 4561. Load BAEDAMEntityFlag as 1.
    config:
      meta:
        rulings: [D13]
