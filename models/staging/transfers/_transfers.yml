anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &apnode {name: apnode, description: "{{ doc('apnode') }}"}
  - &apnode_type {name: apnode_type, description: "{{ doc('apnode_type') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &intertie {name: intertie, description: "{{ doc('intertie') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &transfer_type {name: transfer_type, description: "{{ doc('transfer_type') }}"}
  - &paired_resource {name: paired_resource, description: "{{ doc('paired_resource') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}

models:
  - name: ba_baa_transfer_system_resource_rtd_schedule_from_qty
    description: Five-minute dispatch of a transfer out of the area, beyond its base or day-ahead schedule.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type,
       *transfer_type, *paired_resource, *counter_baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BABAATransferSystemResourceRTDScheduleFromQty
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems

  - name: ba_baa_transfer_system_resource_rtd_energy_from_qty
    description: Final tagged flow of a transfer out of the area.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type,
       *transfer_type, *paired_resource, *counter_baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BABAATransferSystemResourceRTDEnergyFromQty
        frequency: 5min
        unit: MW
        section: Inputs - External Systems
        rulings: [R10]
        requirements: [RTE-9.2]

  - name: ba_baa_transfer_system_resource_base_schedule_energy_transfer_from_qty
    description: Hourly base schedule of a transfer out of the area.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type,
       *transfer_type, *paired_resource, *counter_baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BABAATransferSystemResourceBaseScheduleEnergyTransferFromQty
        frequency: hourly
        unit: MWh
        section: Inputs - External Systems

  - name: ba_baa_rtd_energy_tsr_deviation_from_quantity
    description: Tagged transfer out of the area less its five-minute dispatch.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type,
       *transfer_type, *paired_resource, *counter_baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BABAARTDEnergyTSRDeviationFromQuantity
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations

  - name: ba_baa_rtd_energy_tsr_schedule_from_quantity
    description: Five-minute dispatch of a transfer out of the area less its fifteen-minute schedule.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type,
       *transfer_type, *paired_resource, *counter_baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BABAARTDEnergyTSRScheduleFromQuantity
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations

  - name: ba_baa_fmm_energy_tsr_deviation_from_quantity
    description: Fifteen-minute schedule of a transfer out of the area less its earlier schedule.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type,
       *transfer_type, *paired_resource, *counter_baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BABAAFMMEnergyTSRDeviationFromQuantity
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations

  - name: ba_baa_transfer_system_resource_rtd_schedule_to_qty
    description: Five-minute dispatch of a transfer into the area, beyond its base or day-ahead schedule.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type,
       *transfer_type, *paired_resource, *counter_baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BABAATransferSystemResourceRTDScheduleToQty
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        rulings: [R1]

  - name: ba_baa_transfer_system_resource_rtd_energy_to_qty
    description: Final tagged flow of a transfer into the area.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type,
       *transfer_type, *paired_resource, *counter_baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BABAATransferSystemResourceRTDEnergyToQty
        frequency: 5min
        unit: MW
        section: Inputs - External Systems
        rulings: [R10]
        requirements: [RTE-9.2]

  - name: ba_baa_transfer_system_resource_base_schedule_energy_transfer_to_qty
    description: Hourly base schedule of a transfer into the area.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type,
       *transfer_type, *paired_resource, *counter_baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BABAATransferSystemResourceBaseScheduleEnergyTransferToQty
        frequency: hourly
        unit: MWh
        section: Inputs - External Systems

  - name: ba_baa_rtd_energy_tsr_deviation_to_quantity
    description: Tagged transfer into the area less its five-minute dispatch.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type,
       *transfer_type, *paired_resource, *counter_baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BABAARTDEnergyTSRDeviationToQuantity
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations

  - name: ba_baa_rtd_energy_tsr_schedule_to_quantity
    description: Five-minute dispatch of a transfer into the area less its fifteen-minute schedule.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type,
       *transfer_type, *paired_resource, *counter_baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BABAARTDEnergyTSRScheduleToQuantity
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations

  - name: ba_baa_fmm_energy_tsr_deviation_to_quantity
    description: Fifteen-minute schedule of a transfer into the area less its earlier schedule.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type,
       *transfer_type, *paired_resource, *counter_baa, *trading_hour, *trading_interval, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BABAAFMMEnergyTSRDeviationToQuantity
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations

  - name: resource_etsr_elect_settlement_flag
    description: >-
      1 where a transfer resource settles its imbalance at the nodal price. A resource without a row counts as 1.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceETSRElectSettlementFlag
        when_missing: 1
        frequency: daily
        unit: flag
        section: Inputs - External Systems
        rulings: [R13]
        requirements: [RTE-7.1]

  - name: eim_transfer_flag
    description: "1 for a transfer between the ISO's area and a WEIM area, whose hourly tag must be shaped."
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: EIMTransferFlag
        frequency: daily
        unit: flag
        section: Inputs - External Systems
        rulings: [R13]
