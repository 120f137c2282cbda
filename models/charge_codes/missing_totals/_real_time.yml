anchors:
  - &columns
    - {name: business_associate, description: "{{ doc('business_associate') }}"}
    - {name: baa, description: "{{ doc('baa') }}"}
    - {name: charge_code, description: "{{ doc('charge_code') }}"}
    - {name: determinant, description: "{{ doc('determinant') }}"}

models:
  - name: real_time_market_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: *columns
    config:
      meta:
        family: real_time_market

  - name: flexible_ramp_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: *columns
    config:
      meta:
        family: flexible_ramp

  - name: assistance_energy_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: *columns
    config:
      meta:
        family: assistance_energy

  - name: real_time_bid_cost_recovery_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: *columns
    config:
      meta:
        family: real_time_bid_cost_recovery
