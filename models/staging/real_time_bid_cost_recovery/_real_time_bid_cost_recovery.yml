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
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
  - &BrtQ_b-hourly
    [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *value, *source_file,
     *source_line]
  - &BrtQ_G-hourly
    [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value, *source_file,
     *source_line]

models:
  - name: ba_hourly_resource_ruc_commitment_flag
    description: 1 in the hours in which RUC's commitment costs count. Awards count with or without it.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRUCCommitmentFlag
        subscript: B r t Q'
        frequency: hourly
        unit: flag
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19291]
        role: input
        starts_family: true
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_rtm_commitment_flag
    description: 1 in the hours that count for real-time bid cost recovery.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRTMCommitmentFlag
        subscript: B r t Q'
        frequency: hourly
        unit: flag
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19293]
        role: input
        starts_family: true
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_ruc_commitment_cost_amount
    description: Start-up, minimum load and transition costs that RUC incurred, less no-pay. Positive.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRUCCommitmentCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19291]
        role: input
        starts_family: true
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_rtm_start_up_cost_amount
    description: Start-up cost that the real-time market incurred. Positive.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRTMStartUpCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19293]
        role: input
        starts_family: true
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_rtm_minimum_load_cost_amount
    description: >-
      Minimum load cost that the real-time market incurred. Positive, or negative where it saved that cost.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRTMMinimumLoadCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19293]
        role: input
        starts_family: true
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_rtm_transition_cost_amount
    description: Transition cost that the real-time market incurred. Positive.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRTMTransitionCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19293]
        role: input
        starts_family: true
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_rtm_as_bid_cost_amount
    description: The bid cost of real-time ancillary awards, which Tieout does not settle. Positive.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRTMASBidCostAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19293]
        role: input
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_rtm_as_revenue_amount
    description: The revenue of real-time ancillary awards. Positive.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRTMASRevenueAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19293]
        role: input
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_rtm_energy_bid_price
    description: The price of a real-time energy bid segment.
    columns: *BrtQ_b-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRTMEnergyBidPrice
        subscript: B r t Q' b
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19293]
        role: input
        starts_family: true
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_rtm_ghg_bid_price
    description: A resource's real-time GHG bid.
    columns: *BrtQ_G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRTMGHGBidPrice
        subscript: B r t Q' G
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19293]
        role: input
        starts_family: true
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_rcu_bid_price
    description: The price that a resource bid for reliability capacity up.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRCUBidPrice
        subscript: B r t Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19291]
        role: input
        starts_family: true
        family: real_time_bid_cost_recovery

  - name: ba_hourly_resource_rcd_bid_price
    description: The price that a resource bid for reliability capacity down.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceRCDBidPrice
        subscript: B r t Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19291]
        role: input
        starts_family: true
        family: real_time_bid_cost_recovery
