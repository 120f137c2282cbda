anchors:
  - &columns
    - {name: business_associate, description: "{{ doc('business_associate') }}"}
    - {name: baa, description: "{{ doc('baa') }}"}
    - {name: charge_code, description: "{{ doc('charge_code') }}"}
    - {name: determinant, description: "{{ doc('determinant') }}"}

models:
  - name: allocation_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: *columns
    config:
      meta:
        family: allocation

  - name: day_ahead_energy_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: *columns
    config:
      meta:
        family: day_ahead_energy

  - name: ancillary_services_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: *columns
    config:
      meta:
        family: ancillary_services

  - name: imbalance_reserves_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: *columns
    config:
      meta:
        family: imbalance_reserves

  - name: reliability_capacity_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: *columns
    config:
      meta:
        family: reliability_capacity

  - name: ifm_bid_cost_recovery_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: *columns
    config:
      meta:
        family: ifm_bid_cost_recovery

  - name: rse_surcharge_missing_totals
    description: The reported totals and inputs that this family's statement lines need and lack.
    columns: *columns
    config:
      meta:
        family: rse_surcharge

  - name: grid_management_missing_totals
    description: The ISO's fees that cannot be told without BAEDAMEntityFlag.
    columns: *columns
    config:
      meta:
        rulings: [O9]

  - name: missing_share_inputs
    description: The demand or entity flag that a coordinator lacks, although its own energy shows that it may bear a share.
    columns:
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: determinant, description: "{{ doc('determinant') }}"}
    config:
      meta:
        rulings: [O8]
        family: allocation

  - name: rse_surcharge_missing_inputs
    description: The first price or requirement that an hour's RSE deficiency needs and lacks.
    columns:
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: missing, description: The determinant to load.}
      - {name: is_area_price, description: Whether it is a price of the area.}
    config:
      meta:
        rulings: [G10, O7]
        family: rse_surcharge
