models:
  - name: missing_totals
    description: >-
      The reported totals that a statement line needs and lacks. One row per coordinator, area, charge code and total.
      It is empty in market scope.
    columns:
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: charge_code, description: "{{ doc('charge_code') }}"}
      - {name: determinant, description: "{{ doc('determinant') }}"}

  - name: cc8088_missing_totals
    description: The rows of missing_totals for CC 8088.
    config:
      meta:
        rulings: [A5, A6, A7]
    columns:
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: charge_code, description: "{{ doc('charge_code') }}"}
      - {name: determinant, description: "{{ doc('determinant') }}"}
