anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &charge_code {name: charge_code, description: "{{ doc('charge_code') }}"}
  - &determinant {name: determinant, description: "{{ doc('determinant') }}"}

models:
  - name: real_time_market_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: [*business_associate, *baa, *charge_code, *determinant]
    config:
      meta:
        family: real_time_market
        key: [business_associate, baa, charge_code, determinant]

  - name: flexible_ramp_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: [*business_associate, *baa, *charge_code, *determinant]
    config:
      meta:
        family: flexible_ramp
        key: [business_associate, baa, charge_code, determinant]

  - name: assistance_energy_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: [*business_associate, *baa, *charge_code, *determinant]
    config:
      meta:
        family: assistance_energy
        key: [business_associate, baa, charge_code, determinant]

  - name: real_time_bid_cost_recovery_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: [*business_associate, *baa, *charge_code, *determinant]
    config:
      meta:
        family: real_time_bid_cost_recovery
        key: [business_associate, baa, charge_code, determinant]
