anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &paired_resource {name: paired_resource, description: "{{ doc('paired_resource') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: ba_hourly_tsr_day_ahead_energy_quantity
    description: A transfer resource's day-ahead energy. Flow into its area is positive.
    columns: [*business_associate, *resource, *baa, *paired_resource, *counter_baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyTSRDayAheadEnergyQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19026, BRQ-19165]
        formula: >-
          BABAATransferSystemResourceDAEnergyTransferToQty - BABAATransferSystemResourceDAEnergyTransferFromQty
