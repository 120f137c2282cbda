anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &p-hourly
    [*pnode, *trading_hour, *value, *source_file, *source_line]
  - &Q_p-hourly
    [*baa, *pnode, *trading_hour, *value, *source_file, *source_line]
  - &pG-hourly
    [*pnode, *ghg_area, *trading_hour, *value, *source_file, *source_line]
  - &G-hourly
    [*ghg_area, *trading_hour, *value, *source_file, *source_line]
  - &BrtQ_pNz_-hourly
    [*business_associate, *resource, *resource_type, *baa, *pnode, *contract, *contract_type, *trading_hour, *value,
     *source_file, *source_line]
  - &Nz_-hourly
    [*contract, *contract_type, *trading_hour, *value, *source_file, *source_line]
  - &Nz_-daily
    [*contract, *contract_type, *value, *source_file, *source_line]

models:
  - name: hourly_nodal_day_ahead_lmp
    description: The day-ahead price at a node.
    columns: *p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyNodalDayAheadLMP
        subscript: p
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010]
        role: input
        starts_family: true
        family: day_ahead_energy

  - name: hourly_nodal_day_ahead_mcl_price
    description: The loss component of the day-ahead price. No row means 0.
    columns: *p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyNodalDayAheadMCLPrice
        subscript: p
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010]
        role: input
        starts_family: true
        family: day_ahead_energy

  - name: baa_hourly_nodal_day_ahead_mcc_price
    description: >-
      The congestion component of a node's day-ahead price that one area's constraints cause. No row means 0.
    columns: *Q_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyNodalDayAheadMCCPrice
        subscript: Q' p
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D3]
        requirements: [BRQ-19010]
        role: input
        starts_family: true
        family: day_ahead_energy

  - name: ghg_area_hourly_nodal_day_ahead_mgc_price
    description: The greenhouse gas component of a node's day-ahead price. No row means 0.
    columns: *pG-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: GHGAreaHourlyNodalDayAheadMGCPrice
        subscript: p G
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19010]
        role: input
        starts_family: true
        family: day_ahead_energy

  - name: ghg_area_hourly_day_ahead_price
    description: The day-ahead price of energy that is attributed to a GHG regulation area.
    columns: *G-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: GHGAreaHourlyDayAheadPrice
        subscript: G
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19050]
        role: input
        starts_family: true
        family: day_ahead_energy

  - name: ba_hourly_day_ahead_contract_schedule_mw
    description: Energy self-scheduled under a contract at a node. A source is positive, a sink negative.
    columns: *BrtQ_pNz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyDayAheadContractScheduleMW
        subscript: B r t Q' p N z'
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19024, BRQ-19026]
        role: input
        family: shared_inputs

  - name: contract_hourly_entitlement_mw
    description: The most that a contract covers. Without a row, there is no limit.
    columns: *Nz_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractHourlyEntitlementMW
        subscript: N z'
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19025]
        role: input
        minimum: 0
        starts_family: [contract_checks]
        family: shared_inputs

  - name: contract_loss_provision_flag
    description: 1 where a contract also hedges marginal losses.
    columns: *Nz_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ContractLossProvisionFlag
        subscript: N z'
        frequency: daily
        unit: flag
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19175]
        role: input
        family: day_ahead_energy

  - name: hourly_nodal_day_ahead_mec_price
    description: The energy component of a node's day-ahead price, as OASIS gives it, without an area.
    columns: *p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyNodalDayAheadMECPrice
        subscript: p
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        role: input
        starts_family: true
        family: day_ahead_energy

  - name: hourly_nodal_day_ahead_total_mcc_price
    description: The congestion component of a node's day-ahead price, as OASIS gives it, for all areas together.
    columns: *p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyNodalDayAheadTotalMCCPrice
        subscript: p
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        role: input
        starts_family: true
        family: day_ahead_energy

  - name: hourly_nodal_day_ahead_total_mgc_price
    description: The GHG component of a node's day-ahead price, as OASIS gives it, for all regulation areas.
    columns: *p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyNodalDayAheadTotalMGCPrice
        subscript: p
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        role: input
        starts_family: true
        family: day_ahead_energy

  - name: ba_hourly_resource_day_ahead_lmp
    description: A resource's or intertie's own day-ahead price, where it is not that of its node.
    columns:
      - {name: business_associate, description: "{{ doc('business_associate') }}"}
      - {name: resource, description: "{{ doc('resource') }}"}
      - {name: resource_type, description: "{{ doc('resource_type') }}"}
      - {name: baa, description: "{{ doc('baa') }}"}
      - {name: trading_hour, description: "{{ doc('trading_hour') }}"}
      - {name: value, description: "{{ doc('value') }}"}
      - {name: source_file, description: "{{ doc('source_file') }}"}
      - {name: source_line, description: "{{ doc('source_line') }}"}
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceDayAheadLMP
        subscript: B r t Q'
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        role: input
        rulings: [D21]
        requirements: [BRQ-19010]
        starts_family: true
        family: day_ahead_energy
