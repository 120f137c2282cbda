data_tests:
  - name: reserve_prices_have_awards
    description: >-
      An input has no rows, although its partner is loaded. It counts as 0, which puts these dollars in doubt. Load
      the determinant that is named as missing; if there was none, load a row of 0.
    config:
      meta:
        rulings: [D26]
