anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}

models:
  - name: ba_hourly_resource_day_ahead_as_price
    description: The day-ahead marginal price of an ancillary service at a resource.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyResourceDayAheadASPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19010]
        starts_family: true
        guide: edam_requirements
        family: ancillary_services
        named_by: tieout
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedAncillaryPrice

  - name: baa_hourly_day_ahead_mec_price
    description: The energy component of an area's day-ahead prices.
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyDayAheadMECPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19010]
        guide: edam_requirements
        family: area_prices
        named_by: tieout
        calculated_by: shadow_market
        formula: BAAHourlyClearedPrice
        operand_filters:
          baa_hourly_cleared_price: service = 'ENERGY'

  - name: hourly_nodal_day_ahead_lmp
    description: The day-ahead price at a node.
    columns: [*pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyNodalDayAheadLMP
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19010]
        starts_family: true
        guide: edam_requirements
        family: day_ahead_energy
        named_by: tieout
        calculated_by: shadow_market
        formula: HourlyNodalClearedPrice
        operand_filters:
          hourly_nodal_cleared_price: service = 'ENERGY'

  - name: baa_hourly_nodal_day_ahead_mcc_price
    description: The congestion component of a node's day-ahead price that one area's constraints cause. No row means 0.
    columns: [*baa, *pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyNodalDayAheadMCCPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [D3]
        requirements: [BRQ-19010]
        starts_family: true
        guide: edam_requirements
        family: day_ahead_energy
        named_by: tieout
        calculated_by: shadow_market
        formula: BAAHourlyNodalClearedCongestionPrice
        operand_filters:
          baa_hourly_nodal_cleared_congestion_price: service = 'ENERGY'

  - name: hourly_nodal_day_ahead_mcl_price
    description: The loss component of the day-ahead price. No row means 0.
    columns: [*pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyNodalDayAheadMCLPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19010]
        starts_family: true
        guide: edam_requirements
        family: day_ahead_energy
        named_by: tieout
        calculated_by: shadow_market
        formula: HourlyNodalClearedLossPrice

  - name: ghg_area_hourly_nodal_day_ahead_mgc_price
    description: The greenhouse gas component of a node's day-ahead price. No row means 0.
    columns: [*pnode, *ghg_area, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: GHGAreaHourlyNodalDayAheadMGCPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19010]
        starts_family: true
        guide: edam_requirements
        family: day_ahead_energy
        named_by: tieout
        calculated_by: shadow_market
        formula: GHGAreaHourlyNodalClearedPrice

  - name: baa_hourly_day_ahead_lap_price
    description: The load-weighted average day-ahead price of an area's load aggregation points.
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyDayAheadLAPPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19110]
        guide: edam_requirements
        family: rse_surcharge
        named_by: tieout
        calculated_by: shadow_market
        formula: BAAHourlyClearedLoadPrice

  - name: baa_hourly_iru_price
    description: The price of imbalance reserve up in an area, at which its transfers are valued.
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyIRUPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19026]
        starts_family: true
        guide: edam_requirements
        family: imbalance_reserves
        named_by: tieout
        calculated_by: shadow_market
        formula: BAAHourlyClearedPrice
        operand_filters:
          baa_hourly_cleared_price: service = 'IRU'

  - name: hourly_nodal_iru_price
    description: The price of imbalance reserve up at a node.
    columns: [*pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyNodalIRUPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19010]
        starts_family: true
        guide: edam_requirements
        family: imbalance_reserves
        named_by: tieout
        calculated_by: shadow_market
        formula: HourlyNodalClearedPrice
        operand_filters:
          hourly_nodal_cleared_price: service = 'IRU'

  - name: baa_hourly_ird_price
    description: The price of imbalance reserve down in an area, at which its transfers are valued.
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyIRDPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19026]
        starts_family: true
        guide: edam_requirements
        family: imbalance_reserves
        named_by: tieout
        calculated_by: shadow_market
        formula: BAAHourlyClearedPrice
        operand_filters:
          baa_hourly_cleared_price: service = 'IRD'

  - name: hourly_nodal_ird_price
    description: The price of imbalance reserve down at a node.
    columns: [*pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyNodalIRDPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19010]
        starts_family: true
        guide: edam_requirements
        family: imbalance_reserves
        named_by: tieout
        calculated_by: shadow_market
        formula: HourlyNodalClearedPrice
        operand_filters:
          hourly_nodal_cleared_price: service = 'IRD'

  - name: baa_hourly_rcu_price
    description: The price of reliability capacity up in an area, at which its transfers are valued.
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyRCUPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19028]
        starts_family: true
        guide: edam_requirements
        family: reliability_capacity
        named_by: tieout
        calculated_by: shadow_market
        formula: BAAHourlyClearedPrice
        operand_filters:
          baa_hourly_cleared_price: service = 'RCU'

  - name: hourly_nodal_rcu_price
    description: The price of reliability capacity up at a node.
    columns: [*pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyNodalRCUPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19010]
        starts_family: true
        guide: edam_requirements
        family: reliability_capacity
        named_by: tieout
        calculated_by: shadow_market
        formula: HourlyNodalClearedPrice
        operand_filters:
          hourly_nodal_cleared_price: service = 'RCU'

  - name: baa_hourly_rcd_price
    description: The price of reliability capacity down in an area, at which its transfers are valued.
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyRCDPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19028]
        starts_family: true
        guide: edam_requirements
        family: reliability_capacity
        named_by: tieout
        calculated_by: shadow_market
        formula: BAAHourlyClearedPrice
        operand_filters:
          baa_hourly_cleared_price: service = 'RCD'

  - name: hourly_nodal_rcd_price
    description: The price of reliability capacity down at a node.
    columns: [*pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyNodalRCDPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19010]
        starts_family: true
        guide: edam_requirements
        family: reliability_capacity
        named_by: tieout
        calculated_by: shadow_market
        formula: HourlyNodalClearedPrice
        operand_filters:
          hourly_nodal_cleared_price: service = 'RCD'

  - name: baa_hourly_nodal_iru_mcc_price
    description: >-
      The part of a node's price of imbalance reserve up that one area's constraints cause, after the deployment factor.
      No row means 0.
    columns: [*baa, *pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyNodalIRUMCCPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [D11]
        requirements: [BRQ-19010, BRQ-19480]
        starts_family: true
        guide: edam_requirements
        family: imbalance_reserves
        named_by: tieout
        calculated_by: shadow_market
        formula: BAAHourlyNodalClearedCongestionPrice
        operand_filters:
          baa_hourly_nodal_cleared_congestion_price: service = 'IRU'

  - name: baa_hourly_nodal_ird_mcc_price
    description: >-
      The part of a node's price of imbalance reserve down that one area's constraints cause, after the deployment
      factor. No row means 0.
    columns: [*baa, *pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyNodalIRDMCCPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [D11]
        requirements: [BRQ-19010, BRQ-19480]
        starts_family: true
        guide: edam_requirements
        family: imbalance_reserves
        named_by: tieout
        calculated_by: shadow_market
        formula: BAAHourlyNodalClearedCongestionPrice
        operand_filters:
          baa_hourly_nodal_cleared_congestion_price: service = 'IRD'

  - name: ghg_area_hourly_day_ahead_price
    description: The day-ahead price of energy that is attributed to a GHG regulation area.
    columns: [*ghg_area, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: GHGAreaHourlyDayAheadPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19050]
        starts_family: true
        guide: edam_requirements
        family: day_ahead_energy
        named_by: tieout
        calculated_by: shadow_market
        formula: The shadow price of the regulation area's imports
