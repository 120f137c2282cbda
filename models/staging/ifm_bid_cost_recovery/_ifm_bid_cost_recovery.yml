anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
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
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
  - &BrtQ_b-hourly
    [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *value, *source_file,
     *source_line]
  - &BrtQ_K-hourly
    [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value, *source_file,
     *source_line]
  - &BrtQ_G-hourly
    [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value, *source_file,
     *source_line]

models:
  - name: ba_hourly_resource_ifm_commitment_flag
    description: "1 in the hours of an IFM commitment period, which alone count for bid cost recovery."
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMCommitmentFlag
        subscript: B r t Q'
        frequency: hourly
        unit: flag
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19090]
        role: input
        starts_family: true
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_start_up_cost_amount
    description: Start-up cost that the IFM incurred for a resource. Positive.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMStartUpCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19014]
        role: input
        minimum: 0
        starts_family: true
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_minimum_load_cost_amount
    description: Minimum load cost that the IFM incurred for a resource. Positive.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMMinimumLoadCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19014]
        role: input
        minimum: 0
        starts_family: true
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_transition_cost_amount
    description: Transition cost that the IFM incurred for a resource. Positive.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMTransitionCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19014]
        role: input
        minimum: 0
        starts_family: true
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_energy_bid_price
    description: >-
      The price of a day-ahead energy bid segment. A segment without one is self-scheduled or minimum load.
    columns: *BrtQ_b-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMEnergyBidPrice
        subscript: B r t Q' b
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010]
        role: input
        starts_family: true
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_as_bid_price
    description: The price that a resource bid for an ancillary service.
    columns: *BrtQ_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMASBidPrice
        subscript: B r t Q' K
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010]
        role: input
        starts_family: true
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_ghg_bid_price
    description: A resource's GHG bid for a regulation area.
    columns: *BrtQ_G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMGHGBidPrice
        subscript: B r t Q' G
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010]
        role: input
        starts_family: true
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_iru_bid_price
    description: The price that a resource bid for imbalance reserve up.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMIRUBidPrice
        subscript: B r t Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010]
        role: input
        starts_family: true
        family: ifm_bid_cost_recovery

  - name: ba_hourly_resource_ifm_ird_bid_price
    description: The price that a resource bid for imbalance reserve down.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceIFMIRDBidPrice
        subscript: B r t Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010]
        role: input
        starts_family: true
        family: ifm_bid_cost_recovery
