anchors:
  - &real_time_energy {guide: real_time_energy, version: "6.0.1"}
  - &cc4560 {guide: cc4560, version: "undated"}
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
  - &BrtuT_I_M_F_S_R_W_VL_-hourly
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *mss_subgroup,
     *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
     *load_following_flag, *trading_hour, *value, *source_file, *source_line]
  - &BrtuT_I_Q_M_F_S_R_W_VL_Nz_-hourly
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
     *load_following_flag, *contract, *contract_type, *trading_hour, *value, *source_file, *source_line]
  - &BrtuT_I_Q_M_F_S_R_W_VL_-hourly
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
     *load_following_flag, *trading_hour, *value, *source_file, *source_line]
  - &BrtQ_F_S_-hourly
    [*business_associate, *resource, *resource_type, *baa, *component_type, *component_subtype, *trading_hour,
     *value, *source_file, *source_line]
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]

models:
  - name: hourly_total_abc_reg_up_qty
    description: Upward balancing capacity that a WEIM resource made available.
    columns: *BrtuT_I_M_F_S_R_W_VL_-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: HourlyTotalABCRegUpQty
        subscript: B r t u T' I' M' F' S' R' W' V L'
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        role: input

  - name: da_reg_up_qsp
    description: Regulation up self-provided in the day-ahead market, by contract.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_Nz_-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: DARegUpQSP
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' N z'
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        role: input

  - name: hourly_total_awarded_reg_up_bid_capacity
    description: Regulation up awarded from bids, over all markets.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: HourlyTotalAwardedRegUpBidCapacity
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        rulings: [R1]
        role: input

  - name: hourly_total_reg_up_qsp
    description: Regulation up self-provided, over all markets.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: HourlyTotalRegUpQSP
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        rulings: [R1]
        role: input

  - name: ba_hourly_res_rcu_awarded_quantity
    description: Reliability capacity up awarded in residual unit commitment.
    columns: *BrtQ_F_S_-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: BAHourlyResRCUAwardedQuantity
        subscript: B r t Q' F' S'
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: hourly_total_abc_reg_down_qty
    description: Downward balancing capacity that a WEIM resource made available.
    columns: *BrtuT_I_M_F_S_R_W_VL_-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: HourlyTotalABCRegDownQty
        subscript: B r t u T' I' M' F' S' R' W' V L'
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        role: input

  - name: da_reg_down_qsp
    description: Regulation down self-provided in the day-ahead market, by contract.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_Nz_-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: DARegDownQSP
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' N z'
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        role: input

  - name: hourly_total_awarded_reg_down_bid_capacity
    description: Regulation down awarded from bids, over all markets.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: HourlyTotalAwardedRegDownBidCapacity
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        rulings: [R1]
        role: input

  - name: hourly_total_reg_down_qsp
    description: Regulation down self-provided, over all markets.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: HourlyTotalRegDownQSP
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        rulings: [R1]
        role: input

  - name: ba_hourly_res_rcd_awarded_quantity
    description: Reliability capacity down awarded in residual unit commitment.
    columns: *BrtQ_F_S_-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: BAHourlyResRCDAwardedQuantity
        subscript: B r t Q' F' S'
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: hourly_total_spin_qsp
    description: Spinning reserve self-provided, over all markets.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-hourly
    config:
      meta:
        <<: *cc4560
        determinant: HourlyTotalSpinQSP
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: hourly_total_non_spin_qsp
    description: Non-spinning reserve self-provided, over all markets.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-hourly
    config:
      meta:
        <<: *cc4560
        determinant: HourlyTotalNonSpinQSP
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: hourly_total_awarded_spin_bid_capacity
    description: Spinning reserve awarded from bids, over all markets.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-hourly
    config:
      meta:
        <<: *cc4560
        determinant: HourlyTotalAwardedSpinBidCapacity
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: hourly_total_awarded_non_spin_bid_capacity
    description: Non-spinning reserve awarded from bids, over all markets.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-hourly
    config:
      meta:
        <<: *cc4560
        determinant: HourlyTotalAwardedNonSpinBidCapacity
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: ba_hourly_res_iru_schedule_quantity
    description: Imbalance reserve up awarded in the day-ahead market.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *cc4560
        determinant: BAHourlyResIRUScheduleQuantity
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: ba_hourly_res_ird_schedule_quantity
    description: Imbalance reserve down awarded in the day-ahead market.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *cc4560
        determinant: BAHourlyResIRDScheduleQuantity
        subscript: B r t Q'
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: npm_da_reg_up_qsp
    description: Regulation up self-provided day-ahead in a nodal pricing model area.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_Nz_-hourly
    config:
      meta:
        <<: *cc4560
        determinant: NPMDARegUpQSP
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' N z'
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        role: input

  - name: npm_da_reg_down_qsp
    description: Regulation down self-provided day-ahead in a nodal pricing model area.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_Nz_-hourly
    config:
      meta:
        <<: *cc4560
        determinant: NPMDARegDownQSP
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' N z'
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        role: input

  - name: npm_da_spin_qsp
    description: Spinning reserve self-provided day-ahead in a nodal pricing model area.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_Nz_-hourly
    config:
      meta:
        <<: *cc4560
        determinant: NPMDASpinQSP
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' N z'
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        role: input

  - name: npm_da_non_spin_qsp
    description: Non-spinning reserve self-provided day-ahead in a nodal pricing model area.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_Nz_-hourly
    config:
      meta:
        <<: *cc4560
        determinant: NPMDANonSpinQSP
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' N z'
        frequency: hourly
        unit: MW
        section: Inputs - External Systems
        role: input
