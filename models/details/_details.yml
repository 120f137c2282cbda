anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &charge_code {name: charge_code, description: "{{ doc('charge_code') }}"}
  - &billed_determinant {name: billed_determinant, description: "{{ doc('billed_determinant') }}"}
  - &determinant {name: determinant, description: "{{ doc('determinant') }}"}
  - &component {name: component, description: "{{ doc('component') }}"}
  - &quantity {name: quantity, description: "{{ doc('quantity') }}"}
  - &quantity_unit {name: quantity_unit, description: "{{ doc('quantity_unit') }}"}
  - &pool {name: pool, description: "{{ doc('pool') }}"}
  - &share {name: share, description: "{{ doc('share') }}"}
  - &basis {name: basis, description: "{{ doc('basis') }}"}
  - &amount {name: amount, description: "{{ doc('amount') }}"}
  - &price {name: price, description: "{{ doc('price') }}"}
  - &columns
    [*business_associate, *baa, *resource, *resource_type, *trading_hour, *charge_code, *billed_determinant,
     *determinant, *component, *quantity, *quantity_unit, *pool, *share, *basis, *amount]
  - &key [business_associate, baa, billed_determinant, determinant, component, resource, resource_type, trading_hour]

# A model that spans two families names one that both need.
models:
  - name: market_services_components
    description: >-
      The day's amount of CC 4560, apportioned over the quantities of its components. fct_daily_charges and
      fct_charge_details both read it.
    columns: [*business_associate, *baa, *component, *quantity, *price, *amount]
    config:
      meta: {key: [business_associate, baa, component], rulings: [M6]}

  - name: grid_management_details
    description: The rows of fct_charge_details for the ISO's fees and pass-through bills.
    columns: *columns
    config:
      meta: {key: *key}

  - name: rse_allocation_details
    description: The rows of fct_charge_details for CC 8088.
    columns: *columns
    config:
      meta: {key: *key}

  - name: rse_surcharge_details
    description: The rows of fct_charge_details for CC 8080.
    columns: *columns
    config:
      meta: {key: *key, family: rse_surcharge}

  - name: rounding_details
    description: The rows of fct_charge_details for CC 4989.
    columns: *columns
    config:
      meta: {key: *key, family: allocation}

  - name: day_ahead_energy_details
    description: The rows of fct_charge_details for day-ahead energy, its credits and its offsets.
    columns: *columns
    config:
      meta: {key: *key, family: day_ahead_energy}

  - name: ancillary_services_details
    description: The rows of fct_charge_details for ancillary services and their cost.
    columns: *columns
    config:
      meta: {key: *key, family: ancillary_services}

  - name: reserve_details
    description: The rows of fct_charge_details for imbalance reserves and reliability capacity.
    columns: *columns
    config:
      meta: {key: *key, family: allocation}

  - name: bid_cost_recovery_details
    description: The rows of fct_charge_details for bid cost recovery and its cost.
    columns: *columns
    config:
      meta: {key: *key, family: allocation}

  - name: real_time_energy_details
    description: The rows of fct_charge_details for real-time energy, GHG attribution and contract credits.
    columns: *columns
    config:
      meta: {key: *key, family: real_time_market}

  - name: real_time_allocation_details
    description: The rows of fct_charge_details for real-time allocations and assistance energy.
    columns: *columns
    config:
      meta: {key: *key, family: real_time_market}

  - name: flexible_ramp_details
    description: The rows of fct_charge_details for flexible ramp and its cost.
    columns: *columns
    config:
      meta: {key: *key, family: flexible_ramp}
