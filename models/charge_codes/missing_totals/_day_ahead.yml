anchors:
  - &columns
    - {name: business_associate, description: "{{ doc('business_associate') }}"}
    - {name: baa, description: "{{ doc('baa') }}"}
    - {name: charge_code, description: "{{ doc('charge_code') }}"}
    - {name: determinant, description: "{{ doc('determinant') }}"}

models:
  - name: allocation_missing_totals
    description: The reported totals that this family's statement lines need and lack.
    columns: *columns
    config:
      meta:
        family: allocation

  - name: day_ahead_energy_missing_totals
    description: The reported totals that this family's statement lines need and lack.
    columns: *columns
    config:
      meta:
        family: day_ahead_energy

  - name: ancillary_services_missing_totals
    description: The reported totals that this family's statement lines need and lack.
    columns: *columns
    config:
      meta:
        family: ancillary_services

  - name: imbalance_reserves_missing_totals
    description: The reported totals that this family's statement lines need and lack.
    columns: *columns
    config:
      meta:
        family: imbalance_reserves

  - name: reliability_capacity_missing_totals
    description: The reported totals that this family's statement lines need and lack.
    columns: *columns
    config:
      meta:
        family: reliability_capacity

  - name: ifm_bid_cost_recovery_missing_totals
    description: The reported totals that this family's statement lines need and lack.
    columns: *columns
    config:
      meta:
        family: ifm_bid_cost_recovery

  - name: rse_surcharge_missing_totals
    description: The reported totals that this family's statement lines need and lack.
    columns: *columns
    config:
      meta:
        family: rse_surcharge
