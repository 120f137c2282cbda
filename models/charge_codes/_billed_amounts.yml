models:
  - name: billed_amounts
    description: The determinants that make up each statement line. One row per coordinator, area, code and determinant.
    config:
      meta:
        rulings: [M7, T1]
        requirements: [CC4560-4.0, CC4563-4.0]
    columns:
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: charge_code, description: "{{ doc('charge_code') }}"}
      - {name: determinant, description: "{{ doc('determinant') }}"}
      - {name: unrounded_amount, description: "{{ doc('unrounded_amount') }}"}
