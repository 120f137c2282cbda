models:
  - name: estimated_lines
    description: The statement lines that may rest on an estimated meter.
    config:
      meta:
        family: meters
        rulings: [E1]
    columns:
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: charge_code, description: "{{ doc('charge_code') }}"}
