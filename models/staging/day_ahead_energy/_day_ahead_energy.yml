anchors:
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}

models:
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

  - name: baa_hourly_nodal_day_ahead_mcc_price
    description: >-
      The congestion component of a node's day-ahead price that one area's constraints cause. No row means 0.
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
