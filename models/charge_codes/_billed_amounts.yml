models:
  - name: billed_amounts
    description: The determinants that make up each statement line. One row per coordinator, area, code and determinant.
    config:
      meta:
        rulings: [M7, T1]
        requirements: [CC4560-4.0, CC4563-4.0]
    columns: &columns
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: charge_code, description: "{{ doc('charge_code') }}"}
      - {name: determinant, description: "{{ doc('determinant') }}"}
      - {name: unrounded_amount, description: "{{ doc('unrounded_amount') }}"}

  - name: market_amounts
    description: The billed amounts that participants pay each other, which leaves out the ISO's fees and rounding.
    columns: *columns

  - name: trial_balance_lines
    description: >-
      The market's statement lines before rounding and without pass-through bills. One row per coordinator, area and
      charge code.
    config:
      meta:
        family: allocation
        requirements: [BRQ-19500]
        rulings: [D14]
    columns:
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: charge_code, description: "{{ doc('charge_code') }}"}
      - {name: unrounded_amount, description: "{{ doc('unrounded_amount') }}"}
