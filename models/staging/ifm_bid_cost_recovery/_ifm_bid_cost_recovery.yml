anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &bid_segment {name: bid_segment, description: "{{ doc('bid_segment') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}

models:
  - name: ba_hourly_resource_ifm_commitment_flag
    description: "1 in the hours of an IFM commitment period, which alone count for bid cost recovery."
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceIFMCommitmentFlag
        frequency: hourly
        unit: flag
        section: "5.13"
        requirements: [BRQ-19090]
        starts_family: true

  - name: ba_hourly_resource_ifm_start_up_cost_amount
    description: Start-up cost that the IFM incurred for a resource. Positive.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceIFMStartUpCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19014]
        minimum: 0
        starts_family: true

  - name: ba_hourly_resource_ifm_minimum_load_cost_amount
    description: Minimum load cost that the IFM incurred for a resource. Positive.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceIFMMinimumLoadCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19014]
        minimum: 0
        starts_family: true

  - name: ba_hourly_resource_ifm_transition_cost_amount
    description: Transition cost that the IFM incurred for a resource. Positive.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceIFMTransitionCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19014]
        minimum: 0
        starts_family: true

  - name: ba_hourly_resource_ifm_energy_bid_price
    description: >-
      The price of a day-ahead energy bid segment. A segment without one is self-scheduled or minimum load.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyResourceIFMEnergyBidPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19010]
        starts_family: true

  - name: ba_hourly_resource_ifm_as_bid_price
    description: The price that a resource bid for an ancillary service.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyResourceIFMASBidPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19010]
        starts_family: true

  - name: ba_hourly_resource_ifm_ghg_bid_price
    description: A resource's GHG bid for a regulation area.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyResourceIFMGHGBidPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19010]
        starts_family: true

  - name: ba_hourly_resource_ifm_iru_bid_price
    description: The price that a resource bid for imbalance reserve up.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceIFMIRUBidPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19010]
        starts_family: true

  - name: ba_hourly_resource_ifm_ird_bid_price
    description: The price that a resource bid for imbalance reserve down.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceIFMIRDBidPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19010]
        starts_family: true
