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
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}

models:
  - name: ba_hourly_resource_rtm_commitment_flag
    description: 1 in the hours that count for real-time bid cost recovery.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceRTMCommitmentFlag
        frequency: hourly
        unit: flag
        section: "5.13"
        requirements: [BRQ-19293]
        starts_family: true
        calculated_by: shadow_market
        formula: None in a cleared market

  - name: ba_hourly_resource_rtm_start_up_cost_amount
    description: Start-up cost that the real-time market incurred. Positive.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceRTMStartUpCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19293]
        starts_family: true
        calculated_by: shadow_market
        formula: None in a cleared market

  - name: ba_hourly_resource_rtm_minimum_load_cost_amount
    description: >-
      Minimum load cost that the real-time market incurred. Positive, or negative where it saved that cost.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceRTMMinimumLoadCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19293]
        starts_family: true
        calculated_by: shadow_market
        formula: None in a cleared market

  - name: ba_hourly_resource_rtm_transition_cost_amount
    description: Transition cost that the real-time market incurred. Positive.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceRTMTransitionCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19293]
        starts_family: true
        calculated_by: shadow_market
        formula: None in a cleared market

  - name: ba_hourly_resource_rtm_as_bid_cost_amount
    description: The bid cost of real-time ancillary awards, which Tieout does not settle. Positive.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceRTMASBidCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19293]
        calculated_by: shadow_market
        formula: None in a cleared market

  - name: ba_hourly_resource_rtm_as_revenue_amount
    description: The revenue of real-time ancillary awards. Positive.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceRTMASRevenueAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19293]
        calculated_by: shadow_market
        formula: None in a cleared market

  - name: ba_hourly_resource_rtm_energy_bid_price
    description: The price of a real-time energy bid segment.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyResourceRTMEnergyBidPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19293]
        starts_family: true

  - name: ba_hourly_resource_rtm_ghg_bid_price
    description: A resource's real-time GHG bid.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyResourceRTMGHGBidPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19293]
        starts_family: true
