anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &charge_code {name: charge_code, description: "{{ doc('charge_code') }}"}
  - &determinant {name: determinant, description: "{{ doc('determinant') }}"}

models:
  - name: missing_totals
    description: >-
      What a statement line needs and lacks: a reported total, an area's price, the coordinator's own demand or an
      entity flag. One row per coordinator, area, charge code and determinant. It is empty in market scope.
    columns: [*business_associate, *baa, *charge_code, *determinant]
    config:
      meta:
        key: [business_associate, baa, charge_code, determinant]

  - name: cc8088_missing_totals
    description: The rows of missing_totals for CC 8088.
    config:
      meta:
        rulings: [A5, A6, A7]
        key: [business_associate, baa, charge_code, determinant]
    columns: [*business_associate, *baa, *charge_code, *determinant]
