anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &charge_code {name: charge_code, description: "{{ doc('charge_code') }}"}
  - &determinant {name: determinant, description: "{{ doc('determinant') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}

models:
  - name: allocation_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: [*business_associate, *baa, *charge_code, *determinant]
    config:
      meta:
        family: allocation
        key: [business_associate, baa, charge_code, determinant]

  - name: day_ahead_energy_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: [*business_associate, *baa, *charge_code, *determinant]
    config:
      meta:
        family: day_ahead_energy
        key: [business_associate, baa, charge_code, determinant]

  - name: ancillary_services_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: [*business_associate, *baa, *charge_code, *determinant]
    config:
      meta:
        family: ancillary_services
        key: [business_associate, baa, charge_code, determinant]

  - name: imbalance_reserves_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: [*business_associate, *baa, *charge_code, *determinant]
    config:
      meta:
        family: imbalance_reserves
        key: [business_associate, baa, charge_code, determinant]

  - name: reliability_capacity_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: [*business_associate, *baa, *charge_code, *determinant]
    config:
      meta:
        family: reliability_capacity
        key: [business_associate, baa, charge_code, determinant]

  - name: ifm_bid_cost_recovery_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: [*business_associate, *baa, *charge_code, *determinant]
    config:
      meta:
        family: ifm_bid_cost_recovery
        key: [business_associate, baa, charge_code, determinant]

  - name: rse_surcharge_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: [*business_associate, *baa, *charge_code, *determinant]
    config:
      meta:
        family: rse_surcharge
        key: [business_associate, baa, charge_code, determinant]

  - name: grid_management_missing_totals
    description: The ISO's fees that cannot be told without BAEDAMEntityFlag.
    columns: [*business_associate, *baa, *charge_code, *determinant]
    config:
      meta:
        rulings: [O9]
        key: [business_associate, baa, charge_code, determinant]

  - name: missing_share_inputs
    description: The demand or entity flag that a coordinator lacks, although its own energy shows that it may bear a share.
    columns: [*business_associate, *baa, *determinant]
    config:
      meta:
        rulings: [O8]
        family: allocation
        key: [business_associate, baa, determinant]

  - name: rse_surcharge_missing_inputs
    description: The first price or requirement that an hour's RSE deficiency needs and lacks.
    columns:
      - *business_associate
      - *baa
      - *trading_hour
      - {name: missing, description: The determinant to load.}
      - {name: is_area_price, description: Whether it is a price of the area.}
    config:
      meta:
        rulings: [G10, O7]
        family: rse_surcharge
        key: [business_associate, baa, trading_hour, missing]
