data_tests:
  - name: edam_areas_have_pool_flags
    description: >-
      There are EDAM areas, but no row of a pool flag, so each that fails bears its own flexible ramp costs. Load the
      determinant that is named as missing; if there was no pool, load a row of 0.
    config:
      meta:
        rulings: [D26]
