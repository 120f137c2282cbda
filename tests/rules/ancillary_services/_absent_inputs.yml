data_tests:
  - name: ancillary_awards_are_loaded_both_ways
    description: >-
      The guides read ancillary awards under one name, for CC 4560 and regulation energy, and their payment under
      another. One of the two has no rows, and counts as 0. Load the determinant that is named as missing.
    config:
      meta:
        rulings: [D26]
