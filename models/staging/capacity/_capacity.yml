anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &udc {name: udc, description: "{{ doc('udc') }}"}
  - &entity_type {name: entity_type, description: "{{ doc('entity_type') }}"}
  - &mss_election {name: mss_election, description: "{{ doc('mss_election') }}"}
  - &mss_subgroup {name: mss_subgroup, description: "{{ doc('mss_subgroup') }}"}
  - &component_type {name: component_type, description: "{{ doc('component_type') }}"}
  - &component_subtype {name: component_subtype, description: "{{ doc('component_subtype') }}"}
  - &penalty_resource {name: penalty_resource, description: "{{ doc('penalty_resource') }}"}
  - &mss_emission_flag {name: mss_emission_flag, description: "{{ doc('mss_emission_flag') }}"}
  - &ruc_participation_flag {name: ruc_participation_flag, description: "{{ doc('ruc_participation_flag') }}"}
  - &load_following_flag {name: load_following_flag, description: "{{ doc('load_following_flag') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}

models:
  - name: hourly_total_abc_reg_up_qty
    description: Upward balancing capacity that a WEIM resource made available.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyTotalABCRegUpQty
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        guide: real_time_energy

  - name: da_reg_up_qsp
    description: Regulation up self-provided in the day-ahead market, by contract.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *contract, *contract_type, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DARegUpQSP
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        guide: real_time_energy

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

  - name: hourly_total_abc_reg_down_qty
    description: Downward balancing capacity that a WEIM resource made available.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyTotalABCRegDownQty
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        guide: real_time_energy

  - name: da_reg_down_qsp
    description: Regulation down self-provided in the day-ahead market, by contract.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *contract, *contract_type, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DARegDownQSP
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        guide: real_time_energy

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

  - name: npm_da_reg_up_qsp
    description: Regulation up self-provided day-ahead in a nodal pricing model area.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *contract, *contract_type, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: NPMDARegUpQSP
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        guide: cc4560

  - name: npm_da_reg_down_qsp
    description: Regulation down self-provided day-ahead in a nodal pricing model area.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *contract, *contract_type, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: NPMDARegDownQSP
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        guide: cc4560

  - name: npm_da_spin_qsp
    description: Spinning reserve self-provided day-ahead in a nodal pricing model area.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *contract, *contract_type, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: NPMDASpinQSP
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        guide: cc4560

  - name: npm_da_non_spin_qsp
    description: Non-spinning reserve self-provided day-ahead in a nodal pricing model area.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *contract, *contract_type, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: NPMDANonSpinQSP
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        guide: cc4560
