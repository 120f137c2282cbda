anchors:
  - &real_time_energy {guide: real_time_energy, version: "6.0.1"}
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
  - &BrQ_AA_pQNz_d_r_Q__-interval
    [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type,
     *transfer_type, *paired_resource, *counter_baa, *trading_hour, *trading_interval, *value, *source_file,
     *source_line]
  - &BrQ_AA_pQNz_d_r_Q__-hourly
    [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type,
     *transfer_type, *paired_resource, *counter_baa, *trading_hour, *value, *source_file, *source_line]
  - &r-daily
    [*resource, *value, *source_file, *source_line]
  - &BrQ_AA_pQ-daily
    [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *value, *source_file,
     *source_line]

models:
  - name: ba_baa_transfer_system_resource_rtd_schedule_from_qty
    description: Five-minute dispatch of a transfer out of the area, beyond its base or day-ahead schedule.
    columns: *BrQ_AA_pQNz_d_r_Q__-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BABAATransferSystemResourceRTDScheduleFromQty
        subscript: B r Q' A A' p Q N z' d' r' Q''
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: ba_baa_transfer_system_resource_rtd_energy_from_qty
    description: Final tagged flow of a transfer out of the area.
    columns: *BrQ_AA_pQNz_d_r_Q__-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BABAATransferSystemResourceRTDEnergyFromQty
        subscript: B r Q' A A' p Q N z' d' r' Q''
        frequency: 5min
        unit: MW
        section: Inputs - External Systems
        rulings: [R10]
        requirements: [RTE-9.2]
        role: input

  - name: ba_baa_transfer_system_resource_base_schedule_energy_transfer_from_qty
    description: Hourly base schedule of a transfer out of the area.
    columns: *BrQ_AA_pQNz_d_r_Q__-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: BABAATransferSystemResourceBaseScheduleEnergyTransferFromQty
        subscript: B r Q' A A' p Q N z' d' r' Q''
        frequency: hourly
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: ba_baa_transfer_system_resource_da_energy_transfer_from_qty
    description: Hourly day-ahead schedule of a transfer out of the area.
    columns: *BrQ_AA_pQNz_d_r_Q__-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: BABAATransferSystemResourceDAEnergyTransferFromQty
        subscript: B r Q' A A' p Q N z' d' r' Q''
        frequency: hourly
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: ba_baa_rtd_energy_tsr_deviation_from_quantity
    description: Tagged transfer out of the area less its five-minute dispatch.
    columns: *BrQ_AA_pQNz_d_r_Q__-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BABAARTDEnergyTSRDeviationFromQuantity
        subscript: B r Q' A A' p Q N z' d' r' Q''
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: ba_baa_rtd_energy_tsr_schedule_from_quantity
    description: Five-minute dispatch of a transfer out of the area less its fifteen-minute schedule.
    columns: *BrQ_AA_pQNz_d_r_Q__-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BABAARTDEnergyTSRScheduleFromQuantity
        subscript: B r Q' A A' p Q N z' d' r' Q''
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: ba_baa_fmm_energy_tsr_deviation_from_quantity
    description: Fifteen-minute schedule of a transfer out of the area less its earlier schedule.
    columns: *BrQ_AA_pQNz_d_r_Q__-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BABAAFMMEnergyTSRDeviationFromQuantity
        subscript: B r Q' A A' p Q N z' d' r' Q''
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: ba_baa_transfer_system_resource_rtd_schedule_to_qty
    description: Five-minute dispatch of a transfer into the area, beyond its base or day-ahead schedule.
    columns: *BrQ_AA_pQNz_d_r_Q__-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BABAATransferSystemResourceRTDScheduleToQty
        subscript: B r Q' A A' p Q N z' d' r' Q''
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        rulings: [R1]
        role: input

  - name: ba_baa_transfer_system_resource_rtd_energy_to_qty
    description: Final tagged flow of a transfer into the area.
    columns: *BrQ_AA_pQNz_d_r_Q__-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BABAATransferSystemResourceRTDEnergyToQty
        subscript: B r Q' A A' p Q N z' d' r' Q''
        frequency: 5min
        unit: MW
        section: Inputs - External Systems
        rulings: [R10]
        requirements: [RTE-9.2]
        role: input

  - name: ba_baa_transfer_system_resource_base_schedule_energy_transfer_to_qty
    description: Hourly base schedule of a transfer into the area.
    columns: *BrQ_AA_pQNz_d_r_Q__-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: BABAATransferSystemResourceBaseScheduleEnergyTransferToQty
        subscript: B r Q' A A' p Q N z' d' r' Q''
        frequency: hourly
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: ba_baa_transfer_system_resource_da_energy_transfer_to_qty
    description: Hourly day-ahead schedule of a transfer into the area.
    columns: *BrQ_AA_pQNz_d_r_Q__-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: BABAATransferSystemResourceDAEnergyTransferToQty
        subscript: B r Q' A A' p Q N z' d' r' Q''
        frequency: hourly
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: ba_baa_rtd_energy_tsr_deviation_to_quantity
    description: Tagged transfer into the area less its five-minute dispatch.
    columns: *BrQ_AA_pQNz_d_r_Q__-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BABAARTDEnergyTSRDeviationToQuantity
        subscript: B r Q' A A' p Q N z' d' r' Q''
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: ba_baa_rtd_energy_tsr_schedule_to_quantity
    description: Five-minute dispatch of a transfer into the area less its fifteen-minute schedule.
    columns: *BrQ_AA_pQNz_d_r_Q__-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BABAARTDEnergyTSRScheduleToQuantity
        subscript: B r Q' A A' p Q N z' d' r' Q''
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: ba_baa_fmm_energy_tsr_deviation_to_quantity
    description: Fifteen-minute schedule of a transfer into the area less its earlier schedule.
    columns: *BrQ_AA_pQNz_d_r_Q__-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BABAAFMMEnergyTSRDeviationToQuantity
        subscript: B r Q' A A' p Q N z' d' r' Q''
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: resource_etsr_elect_settlement_flag
    description: >-
      1 where a transfer resource settles its imbalance at the nodal price. A resource without a row counts as 1.
    columns: *r-daily
    config:
      meta:
        <<: *real_time_energy
        determinant: ResourceETSRElectSettlementFlag
        when_missing: 1
        subscript: r
        frequency: daily
        unit: flag
        section: Inputs - External Systems
        rulings: [R13]
        requirements: [RTE-7.1]
        role: input

  - name: eim_transfer_flag
    description: "1 for a transfer between the ISO's area and a WEIM area, whose hourly tag must be shaped."
    columns: *BrQ_AA_pQ-daily
    config:
      meta:
        <<: *real_time_energy
        determinant: EIMTransferFlag
        subscript: B r Q' A A' p Q
        frequency: daily
        unit: flag
        section: Inputs - External Systems
        rulings: [R13]
        role: input
