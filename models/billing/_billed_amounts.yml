anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &charge_code {name: charge_code, description: "{{ doc('charge_code') }}"}
  - &determinant {name: determinant, description: "{{ doc('determinant') }}"}
  - &unrounded_amount {name: unrounded_amount, description: "{{ doc('unrounded_amount') }}"}

models:
  - name: billed_amounts
    description: The determinants that make up each statement line. One row per coordinator, area, code and determinant.
    config:
      meta:
        rulings: [M7, T1]
        requirements: [CC4560-4.0, CC4563-4.0]
        key: [business_associate, baa, charge_code, determinant]
    columns: [*business_associate, *baa, *charge_code, *determinant, *unrounded_amount]

  - name: market_amounts
    description: The billed amounts that participants pay each other, which leaves out the ISO's fees and rounding.
    columns: [*business_associate, *baa, *charge_code, *determinant, *unrounded_amount]
    config:
      meta:
        key: [business_associate, baa, charge_code, determinant]

  - name: trial_balance_lines
    description: >-
      The market's statement lines before rounding and without pass-through bills. One row per coordinator, area and
      charge code.
    config:
      meta:
        requirements: [BRQ-19500]
        rulings: [D14]
        family: allocation
        key: [business_associate, baa, charge_code]
    columns: [*business_associate, *baa, *charge_code, *unrounded_amount]
