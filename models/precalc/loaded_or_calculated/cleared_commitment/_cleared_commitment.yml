anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &bid_segment {name: bid_segment, description: "{{ doc('bid_segment') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}

models:
  - name: ba_hourly_resource_ifm_energy_bid_price
    description: The price of a day-ahead energy bid segment. A segment without one is self-scheduled or minimum load.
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
        guide: edam_requirements
        family: ifm_bid_cost_recovery
        named_by: tieout
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedBidPrice
        operand_filters:
          ba_hourly_resource_cleared_bid_price: service = 'ENERGY'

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
        guide: edam_requirements
        family: ifm_bid_cost_recovery
        named_by: tieout
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedBidPrice
        operand_filters:
          ba_hourly_resource_cleared_bid_price: service = 'GHG'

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
        guide: edam_requirements
        family: ifm_bid_cost_recovery
        named_by: tieout
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedBidPrice
        operand_filters:
          ba_hourly_resource_cleared_bid_price: service in ('REG_UP', 'REG_DOWN', 'SPIN', 'NON_SPIN')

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
        guide: edam_requirements
        family: ifm_bid_cost_recovery
        named_by: tieout
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedBidPrice
        operand_filters:
          ba_hourly_resource_cleared_bid_price: service = 'IRU'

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
        guide: edam_requirements
        family: ifm_bid_cost_recovery
        named_by: tieout
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedBidPrice
        operand_filters:
          ba_hourly_resource_cleared_bid_price: service = 'IRD'

  - name: ba_hourly_resource_rcu_bid_price
    description: The price that a resource bid for reliability capacity up.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceRCUBidPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19291]
        starts_family: true
        guide: edam_requirements
        family: real_time_bid_cost_recovery
        named_by: tieout
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedBidPrice
        operand_filters:
          ba_hourly_resource_cleared_bid_price: service = 'RCU'

  - name: ba_hourly_resource_rcd_bid_price
    description: The price that a resource bid for reliability capacity down.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceRCDBidPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19291]
        starts_family: true
        guide: edam_requirements
        family: real_time_bid_cost_recovery
        named_by: tieout
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedBidPrice
        operand_filters:
          ba_hourly_resource_cleared_bid_price: service = 'RCD'

  - name: ba_hourly_resource_ifm_commitment_flag
    description: 1 in the hours of an IFM commitment period, which alone count for bid cost recovery.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceIFMCommitmentFlag
        frequency: hourly
        unit: flag
        section: "5.13"
        requirements: [BRQ-19090]
        starts_family: true
        guide: edam_requirements
        family: ifm_bid_cost_recovery
        named_by: tieout
        calculated_by: shadow_market
        formula: 1 where the market schedules supply that has no self-schedule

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
        guide: edam_requirements
        family: ifm_bid_cost_recovery
        named_by: tieout
        calculated_by: shadow_market
        formula: The bid for each start that the market makes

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
        guide: edam_requirements
        family: ifm_bid_cost_recovery
        named_by: tieout
        calculated_by: shadow_market
        formula: The bid for each hour that the market commits

  - name: ba_hourly_resource_ruc_commitment_flag
    description: 1 in the hours in which RUC's commitment costs count. Awards count with or without it.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceRUCCommitmentFlag
        frequency: hourly
        unit: flag
        section: "5.13"
        requirements: [BRQ-19291]
        starts_family: true
        guide: edam_requirements
        family: real_time_bid_cost_recovery
        named_by: tieout
        calculated_by: shadow_market
        formula: 1 where RUC commits a unit that the IFM left off

  - name: ba_hourly_resource_ruc_commitment_cost_amount
    description: Start-up, minimum load and transition costs that RUC incurred, less no-pay. Positive.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceRUCCommitmentCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19291]
        starts_family: true
        guide: edam_requirements
        family: real_time_bid_cost_recovery
        named_by: tieout
        calculated_by: shadow_market
        formula: The bids for the hours and starts that RUC adds
