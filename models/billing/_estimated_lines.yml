anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &charge_code {name: charge_code, description: "{{ doc('charge_code') }}"}

models:
  - name: estimated_lines
    description: The statement lines that may rest on an estimated meter.
    config:
      meta:
        rulings: [E1]
        family: meters
        key: [business_associate, baa, charge_code]
    columns: [*business_associate, *baa, *charge_code]
