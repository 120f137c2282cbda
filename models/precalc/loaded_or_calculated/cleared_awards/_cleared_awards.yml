anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &udc {name: udc, description: "{{ doc('udc') }}"}
  - &entity_type {name: entity_type, description: "{{ doc('entity_type') }}"}
  - &mss_election {name: mss_election, description: "{{ doc('mss_election') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &mss_subgroup {name: mss_subgroup, description: "{{ doc('mss_subgroup') }}"}
  - &component_type {name: component_type, description: "{{ doc('component_type') }}"}
  - &component_subtype {name: component_subtype, description: "{{ doc('component_subtype') }}"}
  - &penalty_resource {name: penalty_resource, description: "{{ doc('penalty_resource') }}"}
  - &mss_emission_flag {name: mss_emission_flag, description: "{{ doc('mss_emission_flag') }}"}
  - &ruc_participation_flag {name: ruc_participation_flag, description: "{{ doc('ruc_participation_flag') }}"}
  - &load_following_flag {name: load_following_flag, description: "{{ doc('load_following_flag') }}"}
  - &bid_segment {name: bid_segment, description: "{{ doc('bid_segment') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &apnode {name: apnode, description: "{{ doc('apnode') }}"}
  - &apnode_type {name: apnode_type, description: "{{ doc('apnode_type') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &tac_area {name: tac_area, description: "{{ doc('tac_area') }}"}
  - &intertie {name: intertie, description: "{{ doc('intertie') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &transfer_type {name: transfer_type, description: "{{ doc('transfer_type') }}"}
  - &paired_resource {name: paired_resource, description: "{{ doc('paired_resource') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}

models:
  - name: da_gen_schedule
    description: Day-ahead energy of a generator in one interval, by bid segment.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *bid_segment, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DAGenSchedule
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        guide: real_time_energy
        calculated_by: shadow_market
        formula: BA5MResourceClearedEnergyQuantity
        operand_filters:
          ba_5m_resource_cleared_energy_quantity: resource_type = 'GEN'

  - name: da_import_schedule
    description: Day-ahead import energy in one interval, by bid segment. Positive.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *bid_segment, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DAImportSchedule
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        guide: real_time_energy
        calculated_by: shadow_market
        formula: BA5MResourceClearedEnergyQuantity
        operand_filters:
          ba_5m_resource_cleared_energy_quantity: resource_type = 'ITIE'

  - name: da_export_schedule
    description: Day-ahead export energy in one interval, by bid segment. Negative.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *bid_segment, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DAExportSchedule
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        guide: real_time_energy
        calculated_by: shadow_market
        formula: BA5MResourceClearedEnergyQuantity
        operand_filters:
          ba_5m_resource_cleared_energy_quantity: resource_type = 'ETIE'

  - name: da_load_schedule
    description: Day-ahead load for the hour. Negative.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *apnode, *apnode_type, *pnode, *tac_area, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: DALoadSchedule
        frequency: hourly
        unit: MWh
        section: Inputs - External Systems
        guide: real_time_energy
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedEnergyMW
        operand_filters:
          ba_hourly_resource_cleared_energy_mw: resource_type = 'LOAD'

  - name: hourly_da_schedule
    description: A resource's whole day-ahead schedule for the hour, as CC 6011 sees it.
    columns: [*business_associate, *resource, *resource_type, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyDASchedule
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        guide: real_time_energy
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedEnergyMW

  - name: ba_baa_metered_demand_quantity
    description: A coordinator's metered demand in an area for the hour. Negative.
    columns: [*business_associate, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BABAAMeteredDemandQuantity
        frequency: hourly
        unit: MWh
        section: "3.5"
        guide: cc8088
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedEnergyMW
        operand_filters:
          ba_hourly_resource_cleared_energy_mw: resource_type = 'LOAD'

  - name: ba_settlement_interval_eim_area_measured_demand
    description: A coordinator's metered load and exports in an area. Negative.
    columns:
      [*business_associate, *udc, *entity_type, *mss_election, *baa, *mss_subgroup, *mss_emission_flag,
       *ruc_participation_flag, *load_following_flag, *apnode, *apnode_type, *trading_hour, *trading_interval, *value,
       *source_file, *source_line]
    config:
      meta:
        determinant: BASettlementIntervalEIMAreaMeasuredDemand
        frequency: 5min
        unit: MWh
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        guide: real_time_energy
        calculated_by: shadow_market
        formula: BA5MResourceClearedEnergyQuantity
        operand_filters:
          ba_5m_resource_cleared_energy_quantity: resource_type in ('LOAD', 'ETIE')

  - name: ba_hourly_nodal_virtual_award_mw
    description: A coordinator's net virtual award at a node. Supply is positive.
    columns: [*business_associate, *baa, *pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyNodalVirtualAwardMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19010]
        guide: edam_requirements
        family: allocation
        named_by: tieout
        calculated_by: shadow_market
        formula: BAHourlyNodalClearedVirtualMW

  - name: ba_hourly_da_virtual_supply_award_quantity
    description: A coordinator's cleared virtual supply in an area.
    columns: [*business_associate, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyDAVirtualSupplyAwardQuantity
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        guide: cc4560
        calculated_by: shadow_market
        formula: BAHourlyNodalClearedVirtualMW
        operand_filters:
          ba_hourly_nodal_cleared_virtual_mw: value > 0

  - name: ba_hourly_da_virtual_demand_award_quantity
    description: A coordinator's cleared virtual demand in an area.
    columns: [*business_associate, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyDAVirtualDemandAwardQuantity
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        guide: cc4560
        calculated_by: shadow_market
        formula: BAHourlyNodalClearedVirtualMW
        operand_filters:
          ba_hourly_nodal_cleared_virtual_mw: value < 0

  - name: ba_baa_transfer_system_resource_da_energy_transfer_to_qty
    description: Hourly day-ahead schedule of a transfer into the area.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type,
       *transfer_type, *paired_resource, *counter_baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BABAATransferSystemResourceDAEnergyTransferToQty
        frequency: hourly
        unit: MWh
        section: Inputs - External Systems
        guide: real_time_energy
        calculated_by: shadow_market
        formula: BAHourlyTSRClearedMW
        operand_filters:
          ba_hourly_tsr_cleared_mw: service = 'ENERGY' and value > 0

  - name: ba_baa_transfer_system_resource_da_energy_transfer_from_qty
    description: Hourly day-ahead schedule of a transfer out of the area.
    columns:
      [*business_associate, *resource, *baa, *apnode, *apnode_type, *pnode, *intertie, *contract, *contract_type,
       *transfer_type, *paired_resource, *counter_baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BABAATransferSystemResourceDAEnergyTransferFromQty
        frequency: hourly
        unit: MWh
        section: Inputs - External Systems
        guide: real_time_energy
        calculated_by: shadow_market
        formula: "-BAHourlyTSRClearedMW"
        operand_filters:
          ba_hourly_tsr_cleared_mw: service = 'ENERGY' and value < 0

  - name: ba_hourly_res_iru_schedule_quantity
    description: Imbalance reserve up awarded in the day-ahead market.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResIRUScheduleQuantity
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        guide: cc4560
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedCapacityMW
        operand_filters:
          ba_hourly_resource_cleared_capacity_mw: service = 'IRU'

  - name: ba_hourly_res_ird_schedule_quantity
    description: Imbalance reserve down awarded in the day-ahead market.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResIRDScheduleQuantity
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        guide: cc4560
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedCapacityMW
        operand_filters:
          ba_hourly_resource_cleared_capacity_mw: service = 'IRD'

  - name: ba_hourly_res_rcu_awarded_quantity
    description: Reliability capacity up awarded in residual unit commitment.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *component_type, *component_subtype, *trading_hour, *value,
       *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResRCUAwardedQuantity
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        guide: real_time_energy
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedCapacityMW
        operand_filters:
          ba_hourly_resource_cleared_capacity_mw: service = 'RCU'

  - name: ba_hourly_res_rcd_awarded_quantity
    description: Reliability capacity down awarded in residual unit commitment.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *component_type, *component_subtype, *trading_hour, *value,
       *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResRCDAwardedQuantity
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        guide: real_time_energy
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedCapacityMW
        operand_filters:
          ba_hourly_resource_cleared_capacity_mw: service = 'RCD'

  - name: ba_hourly_resource_day_ahead_as_award_mw
    description: Ancillary service capacity awarded day-ahead.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyResourceDayAheadASAwardMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19010]
        minimum: 0
        guide: edam_requirements
        family: shared_inputs
        named_by: tieout
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedCapacityMW
        operand_filters:
          ba_hourly_resource_cleared_capacity_mw: service in ('REG_UP', 'REG_DOWN', 'SPIN', 'NON_SPIN')

  - name: hourly_total_awarded_reg_up_bid_capacity
    description: Regulation up awarded from bids, over all markets.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyTotalAwardedRegUpBidCapacity
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        rulings: [R1]
        guide: real_time_energy
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedCapacityMW
        operand_filters:
          ba_hourly_resource_cleared_capacity_mw: service = 'REG_UP'

  - name: hourly_total_reg_up_qsp
    description: Regulation up self-provided, over all markets.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyTotalRegUpQSP
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        rulings: [R1]
        guide: real_time_energy
        calculated_by: shadow_market
        formula: BAHourlyResourceASSelfProvisionMW
        operand_filters:
          ba_hourly_resource_as_self_provision_mw: service = 'REG_UP'

  - name: hourly_total_awarded_reg_down_bid_capacity
    description: Regulation down awarded from bids, over all markets.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyTotalAwardedRegDownBidCapacity
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        rulings: [R1]
        guide: real_time_energy
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedCapacityMW
        operand_filters:
          ba_hourly_resource_cleared_capacity_mw: service = 'REG_DOWN'

  - name: hourly_total_reg_down_qsp
    description: Regulation down self-provided, over all markets.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyTotalRegDownQSP
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        rulings: [R1]
        guide: real_time_energy
        calculated_by: shadow_market
        formula: BAHourlyResourceASSelfProvisionMW
        operand_filters:
          ba_hourly_resource_as_self_provision_mw: service = 'REG_DOWN'

  - name: hourly_total_awarded_spin_bid_capacity
    description: Spinning reserve awarded from bids, over all markets.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyTotalAwardedSpinBidCapacity
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        guide: cc4560
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedCapacityMW
        operand_filters:
          ba_hourly_resource_cleared_capacity_mw: service = 'SPIN'

  - name: hourly_total_spin_qsp
    description: Spinning reserve self-provided, over all markets.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyTotalSpinQSP
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        guide: cc4560
        calculated_by: shadow_market
        formula: BAHourlyResourceASSelfProvisionMW
        operand_filters:
          ba_hourly_resource_as_self_provision_mw: service = 'SPIN'

  - name: hourly_total_awarded_non_spin_bid_capacity
    description: Non-spinning reserve awarded from bids, over all markets.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyTotalAwardedNonSpinBidCapacity
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        guide: cc4560
        calculated_by: shadow_market
        formula: BAHourlyResourceClearedCapacityMW
        operand_filters:
          ba_hourly_resource_cleared_capacity_mw: service = 'NON_SPIN'

  - name: hourly_total_non_spin_qsp
    description: Non-spinning reserve self-provided, over all markets.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyTotalNonSpinQSP
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        guide: cc4560
        calculated_by: shadow_market
        formula: BAHourlyResourceASSelfProvisionMW
        operand_filters:
          ba_hourly_resource_as_self_provision_mw: service = 'NON_SPIN'

  - name: ba_hourly_tsr_iru_transfer_mw
    description: Imbalance reserve up carried by a transfer resource. Capacity that serves its own area is positive.
    columns:
      [*business_associate, *resource, *baa, *paired_resource, *counter_baa, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyTSRIRUTransferMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19026]
        guide: edam_requirements
        family: shared_inputs
        named_by: tieout
        calculated_by: shadow_market
        formula: BAHourlyTSRClearedMW
        operand_filters:
          ba_hourly_tsr_cleared_mw: service = 'IRU'

  - name: ba_hourly_tsr_iru_sched_qty
    description: Imbalance reserve up carried by a transfer resource.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyTSR_IRUSchedQty
        frequency: hourly
        unit: MW
        section: "3.4"
        guide: cc8088
        calculated_by: shadow_market
        formula: "-BAHourlyTSRClearedMW"
        operand_filters:
          ba_hourly_tsr_cleared_mw: service = 'IRU' and value < 0

  - name: ba_hourly_tsr_ird_transfer_mw
    description: Imbalance reserve down carried by a transfer resource. Capacity that serves its own area is positive.
    columns:
      [*business_associate, *resource, *baa, *paired_resource, *counter_baa, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyTSRIRDTransferMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19026]
        guide: edam_requirements
        family: shared_inputs
        named_by: tieout
        calculated_by: shadow_market
        formula: BAHourlyTSRClearedMW
        operand_filters:
          ba_hourly_tsr_cleared_mw: service = 'IRD'

  - name: ba_hourly_tsr_ird_sched_qty
    description: Imbalance reserve down carried by a transfer resource.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyTSR_IRDSchedQty
        frequency: hourly
        unit: MW
        section: "3.4"
        guide: cc8088
        calculated_by: shadow_market
        formula: "-BAHourlyTSRClearedMW"
        operand_filters:
          ba_hourly_tsr_cleared_mw: service = 'IRD' and value < 0

  - name: ba_hourly_tsr_rcu_transfer_mw
    description: Reliability capacity up carried by a transfer resource. Capacity that serves its own area is positive.
    columns:
      [*business_associate, *resource, *baa, *paired_resource, *counter_baa, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyTSRRCUTransferMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19028]
        guide: edam_requirements
        family: shared_inputs
        named_by: tieout
        calculated_by: shadow_market
        formula: BAHourlyTSRClearedMW
        operand_filters:
          ba_hourly_tsr_cleared_mw: service = 'RCU'

  - name: ba_hourly_tsr_rcu_sched_qty
    description: Reliability capacity up carried by a transfer resource.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyTSR_RCUSchedQty
        frequency: hourly
        unit: MW
        section: "3.4"
        guide: cc8088
        calculated_by: shadow_market
        formula: "-BAHourlyTSRClearedMW"
        operand_filters:
          ba_hourly_tsr_cleared_mw: service = 'RCU' and value < 0

  - name: ba_hourly_tsr_rcd_transfer_mw
    description: >-
      Reliability capacity down carried by a transfer resource. Capacity that serves its own area is positive.
    columns:
      [*business_associate, *resource, *baa, *paired_resource, *counter_baa, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyTSRRCDTransferMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19028]
        guide: edam_requirements
        family: shared_inputs
        named_by: tieout
        calculated_by: shadow_market
        formula: BAHourlyTSRClearedMW
        operand_filters:
          ba_hourly_tsr_cleared_mw: service = 'RCD'

  - name: ba_hourly_tsr_rcd_sched_qty
    description: Reliability capacity down carried by a transfer resource.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyTSR_RCDSchedQty
        frequency: hourly
        unit: MW
        section: "3.4"
        guide: cc8088
        calculated_by: shadow_market
        formula: "-BAHourlyTSRClearedMW"
        operand_filters:
          ba_hourly_tsr_cleared_mw: service = 'RCD' and value < 0

  - name: baa_hourly_iru_hub_requirement_mw
    description: An area's requirement of imbalance reserve up, at its imbalance demand hub.
    columns: [*baa, *pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyIRUHubRequirementMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19010, BRQ-19480]
        minimum: 0
        guide: edam_requirements
        family: imbalance_reserves
        named_by: tieout
        calculated_by: shadow_market
        formula: The area's requirement, spread over its nodes like its load

  - name: baa_hourly_iru_hub_surplus_mw
    description: The part of that requirement that the demand curve left unprocured.
    columns: [*baa, *pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyIRUHubSurplusMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19010, BRQ-19480]
        minimum: 0
        guide: edam_requirements
        family: shared_inputs
        named_by: tieout
        calculated_by: shadow_market
        formula: What the market left unprocured, spread like the requirement

  - name: baa_hourly_ird_hub_requirement_mw
    description: An area's requirement of imbalance reserve down, at its imbalance demand hub.
    columns: [*baa, *pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyIRDHubRequirementMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19010, BRQ-19480]
        minimum: 0
        guide: edam_requirements
        family: imbalance_reserves
        named_by: tieout
        calculated_by: shadow_market
        formula: The area's requirement, spread over its nodes like its load

  - name: baa_hourly_ird_hub_surplus_mw
    description: The part of that requirement that the demand curve left unprocured.
    columns: [*baa, *pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyIRDHubSurplusMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19010, BRQ-19480]
        minimum: 0
        guide: edam_requirements
        family: shared_inputs
        named_by: tieout
        calculated_by: shadow_market
        formula: What the market left unprocured, spread like the requirement

  - name: ba_hourly_resource_day_ahead_ghg_attribution_mw
    description: The part of a resource's day-ahead schedule that is deemed to serve a GHG regulation area.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value, *source_file,
       *source_line]
    config:
      meta:
        determinant: BAHourlyResourceDayAheadGHGAttributionMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19051]
        guide: edam_requirements
        family: shared_inputs
        named_by: tieout
        calculated_by: shadow_market
        formula: The market's choice from the GHG bids

  - name: ba_hourly_resource_ghg_pass_schedule_mw
    description: A resource's schedule in the GHG reference pass.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceGHGPassScheduleMW
        frequency: hourly
        unit: MW
        section: "5.11"
        requirements: [BRQ-17060, BRQ-17030]
        starts_family: true
        guide: edam_requirements
        family: ghg_attribution_checks
        named_by: tieout
        calculated_by: shadow_market
        formula: The schedule of the market's reference pass

  - name: ghg_area_hourly_net_export_mw
    description: What a GHG regulation area sends out day-ahead, net.
    columns: [*ghg_area, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: GHGAreaHourlyNetExportMW
        frequency: hourly
        unit: MW
        section: "5.11"
        requirements: [BRQ-17122, BRQ-17070a]
        guide: edam_requirements
        family: ghg_attribution_checks
        named_by: tieout
        calculated_by: shadow_market
        formula: Cleared supply inside the regulation area, less its demand and losses

  - name: baa_hourly_ifm_power_balance_relaxation_mw
    description: "By how much the IFM relaxed an area's power balance: positive if short, negative if in surplus."
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyIFMPowerBalanceRelaxationMW
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13095]
        starts_family: [transfer_checks]
        guide: edam_requirements
        family: market_checks
        named_by: tieout
        calculated_by: shadow_market
        formula: What the market left short, less what it left in surplus

  - name: baa_hourly_ruc_power_balance_relaxation_mw
    description: "By how much RUC relaxed an area's power balance: positive if short, negative if in surplus."
    columns: [*baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyRUCPowerBalanceRelaxationMW
        frequency: hourly
        unit: MW
        section: "5.7"
        requirements: [BRQ-13095]
        starts_family: [transfer_checks]
        guide: edam_requirements
        family: market_checks
        named_by: tieout
        calculated_by: shadow_market
        formula: What RUC left short, less what it left in surplus
