anchors:
  - &real_time_energy {guide: real_time_energy, version: "6.0.1"}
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
  - &BrtuT_I_Q_M_F_S_R_W_VL_b-interval
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
     *load_following_flag, *bid_segment, *trading_hour, *trading_interval, *value, *source_file, *source_line]
  - &BrtuT_I_Q_M_F_S_R_W_VL_AA_pv-hourly
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
     *load_following_flag, *apnode, *apnode_type, *pnode, *tac_area, *trading_hour, *value, *source_file,
     *source_line]
  - &BrtuT_I_Q_M_F_S_R_W_VL_-interval
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
     *load_following_flag, *trading_hour, *trading_interval, *value, *source_file, *source_line]
  - &BrtuT_I_Q_M_F_S_R_W_VL_AA_p-hourly
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
     *load_following_flag, *apnode, *apnode_type, *pnode, *trading_hour, *value, *source_file, *source_line]
  - &Brt-hourly
    [*business_associate, *resource, *resource_type, *trading_hour, *value, *source_file, *source_line]
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
  - &BrtuT_I_Q_M_F_S_VL_-interval
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *ruc_participation_flag, *load_following_flag, *trading_hour,
     *trading_interval, *value, *source_file, *source_line]
  - &AA_-interval
    [*apnode, *apnode_type, *trading_hour, *trading_interval, *value, *source_file, *source_line]

models:
  - name: da_gen_schedule
    description: Day-ahead energy of a generator in one interval, by bid segment.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_b-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: DAGenSchedule
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' b
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: da_import_schedule
    description: Day-ahead import energy in one interval, by bid segment. Positive.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_b-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: DAImportSchedule
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' b
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: da_export_schedule
    description: Day-ahead export energy in one interval, by bid segment. Negative.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_b-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: DAExportSchedule
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' b
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: da_load_schedule
    description: Day-ahead load for the hour. Negative.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_AA_pv-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: DALoadSchedule
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' A A' p v
        frequency: hourly
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: da_pumping_energy
    description: Day-ahead energy that a pump is scheduled to consume. Negative.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: DAPumpingEnergy
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        rulings: [K3]
        role: input

  - name: ba_res_base_schedule_energy
    description: Base schedule of a WEIM generator, intertie or pump in one interval.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAResBaseScheduleEnergy
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: ba_res_base_load_schedule
    description: Base schedule of a WEIM load for the hour. Negative.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_AA_p-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: BAResBaseLoadSchedule
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' A A' p
        frequency: hourly
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: hourly_da_schedule
    description: A resource's whole day-ahead schedule for the hour, as CC 6011 sees it.
    columns: *Brt-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: HourlyDASchedule
        subscript: B r t
        frequency: hourly
        unit: MW
        section: Inputs - Predecessor Charge Codes or Pre-calculations
        role: input

  - name: ba_hourly_resource_cas_tagged_da_energy_mw
    description: Day-ahead intertie energy that had an e-tag when HASP ran. Positive for exports too.
    columns: *Brt-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: BAHourlyResourceCASTaggedDAEnergyMW
        subscript: B r t
        frequency: hourly
        unit: MW
        section: CAISO Formulas
        rulings: [R1, R12]
        requirements: [RTE-8.8]
        role: input

  - name: ba_hourly_resource_da_balanced_total_contract_usage
    description: Day-ahead schedule covered by balanced ETC or TOR contracts. Negative for exports.
    columns: *Brt-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: BAHourlyResourceDABalancedTotalContractUsage
        subscript: B r t
        frequency: hourly
        unit: MW
        section: CAISO Formulas
        rulings: [R1, R12]
        role: input

  - name: hourly_predispatch_flag
    description: 1 where the resource is dispatched by the hour only.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: HourlyPredispatchFlag
        subscript: B r t Q'
        frequency: hourly
        unit: flag
        section: Inputs - External Systems
        role: input

  - name: ba_hourly_resource_intertie_bid_options_flag
    description: >-
      How an intertie bid: 1 dynamic, 2 fifteen-minute, 3 hourly block, 4 block with one change, 5 self-scheduled
      block, 6 variable resource forecast.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *real_time_energy
        determinant: BAHourlyResourceIntertieBidOptionsFlag
        subscript: B r t Q'
        frequency: hourly
        unit: code
        section: Inputs - External Systems
        rulings: [G7]
        role: input
        minimum: 1
        maximum: 6

  - name: fmm_self_schedule_quantity_15m
    description: Fifteen-minute self-schedule of a load-following MSS intertie.
    columns: *BrtuT_I_Q_M_F_S_VL_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: 15MFMMSelfScheduleQuantity
        subscript: B r t u T' I' Q' M' F' S' V L'
        frequency: 15min
        unit: MW
        section: Inputs - External Systems
        role: input

  - name: fmm_lap_forecast_quantity_15m
    description: Fifteen-minute market load forecast of a load aggregation point. Negative.
    columns: *AA_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: 15MFMMLAPForecastQuantity
        subscript: A A'
        frequency: 15min
        unit: MW
        section: Inputs - External Systems
        rulings: [R10]
        role: input

  - name: rtd_lap_forecast_quantity_5m
    description: >-
      Five-minute dispatch load forecast of a load aggregation point, as energy of the interval. Negative.
    columns: *AA_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: 5MRTDLAPForecastQuantity
        subscript: A A'
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        rulings: [R10]
        role: input
