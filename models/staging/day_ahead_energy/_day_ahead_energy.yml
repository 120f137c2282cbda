anchors:
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}

models:
  - name: contract_loss_provision_flag
    description: 1 where a contract also hedges marginal losses.
    columns: [*contract, *contract_type, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ContractLossProvisionFlag
        frequency: daily
        unit: flag
        section: "5.13"
        requirements: [BRQ-19175]

  - name: hourly_nodal_day_ahead_mec_price
    description: The energy component of a node's day-ahead price, as OASIS gives it, without an area.
    columns: [*pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyNodalDayAheadMECPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        starts_family: true
        calculated_by: shadow_market
        formula: None in a cleared market

  - name: hourly_nodal_day_ahead_total_mcc_price
    description: The congestion component of a node's day-ahead price, as OASIS gives it, for all areas together.
    columns: [*pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyNodalDayAheadTotalMCCPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        starts_family: true
        calculated_by: shadow_market
        formula: None in a cleared market

  - name: hourly_nodal_day_ahead_total_mgc_price
    description: The GHG component of a node's day-ahead price, as OASIS gives it, for all regulation areas.
    columns: [*pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyNodalDayAheadTotalMGCPrice
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        starts_family: true
        calculated_by: shadow_market
        formula: None in a cleared market

  - name: ba_hourly_resource_day_ahead_lmp
    description: A resource's or intertie's own day-ahead price, where it is not that of its node.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceDayAheadLMP
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [D21]
        requirements: [BRQ-19010]
        starts_family: true
        calculated_by: shadow_market
        formula: None in a cleared market
