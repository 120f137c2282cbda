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
  - &exceptional_type {name: exceptional_type, description: "{{ doc('exceptional_type') }}"}
  - &pto {name: pto, description: "{{ doc('pto') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &energy_type {name: energy_type, description: "{{ doc('energy_type') }}"}
  - &intertie {name: intertie, description: "{{ doc('intertie') }}"}
  - &BrtuT_I_Q_M_F_S_R_W_VL_b-interval
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
     *load_following_flag, *bid_segment, *trading_hour, *trading_interval, *value, *source_file, *source_line]
  - &BrtuT_I_Q_M_F_S_R_W_VL_-interval
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
     *load_following_flag, *trading_hour, *trading_interval, *value, *source_file, *source_line]
  - &BrtuT_I_Q_M_F_S_R_W_VL_AA_ObP-interval
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
     *load_following_flag, *apnode, *apnode_type, *exceptional_type, *bid_segment, *pto, *trading_hour,
     *trading_interval, *value, *source_file, *source_line]
  - &BrtuT_I_Q_M_F_S_Ob-interval
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *exceptional_type, *bid_segment, *trading_hour, *trading_interval, *value,
     *source_file, *source_line]
  - &BrtuT_I_Q_M_F_S_R_W_VL_AA_pE-interval
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
     *load_following_flag, *apnode, *apnode_type, *pnode, *energy_type, *trading_hour, *trading_interval, *value,
     *source_file, *source_line]
  - &BrtuT_I_Q_M_F_S_R_AA_pQ-interval
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *penalty_resource, *apnode, *apnode_type, *pnode, *intertie,
     *trading_hour, *trading_interval, *value, *source_file, *source_line]

models:
  - name: dispatch_interval_optimal_iie
    description: >-
      Energy that five-minute dispatch ordered on economic grounds, by bid segment. Increments are positive.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_b-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: DispatchIntervalOptimalIIE
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' b
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        requirements: [RTE-1.0, RTE-1.1]
        role: input

  - name: dispatch_interval_residual_iie
    description: Energy left over from ramping into or out of a neighbouring hour's dispatch.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_b-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: DispatchIntervalResidualIIE
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' b
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: dispatch_interval_rie_above_forecast
    description: The part of an intermittent resource's residual energy that exceeds its forecast.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_b-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: DispatchIntervalRIEAboveForecast
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' b
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: dispatch_interval_mss_iie
    description: Energy that a metered subsystem moved to follow its own load.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_b-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: DispatchIntervalMSSIIE
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' b
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: dispatch_interval_rerate_energy
    description: Five-minute dispatch energy caused by a changed operating limit.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: DispatchIntervalRerateEnergy
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: dispatch_interval_iie_minimum_load_energy
    description: Five-minute dispatch energy needed to hold minimum load.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: DispatchIntervalIIEMinimumLoadEnergy
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: dispatch_interval_ramping_energy_deviation
    description: Departure from the standard ramp. Positive above it, negative below.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: DispatchIntervalRampingEnergyDeviation
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        requirements: [RTE-1.2, RTE-1.3]
        role: input

  - name: dispatch_interval_rt_pumping_energy
    description: Five-minute dispatch energy of a pump.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: DispatchIntervalRTPumpingEnergy
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: dispatch_interval_standard_ramping_energy
    description: Energy of the standard twenty-minute ramp between two hours' schedules.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: DispatchIntervalStandardRampingEnergy
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: dispatch_interval_fmm_optimal_iie
    description: >-
      Energy that the fifteen-minute market ordered on economic grounds, by bid segment. Increments are positive.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_b-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: DispatchIntervalFMMOptimalIIE
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' b
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: dispatch_interval_fmm_rerate_energy
    description: Fifteen-minute market energy caused by a changed operating limit.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: DispatchIntervalFMMRerateEnergy
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: dispatch_interval_fmm_minimum_load_energy
    description: Fifteen-minute market energy needed to hold minimum load.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: DispatchIntervalFMMMinimumLoadEnergy
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: dispatch_interval_fmm_pumping_energy
    description: Fifteen-minute market energy of a pump.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: DispatchIntervalFMMPumpingEnergy
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: exceptional_dispatch_iie
    description: Five-minute energy from an ISO operator's instruction outside the market.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_AA_ObP-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: ExceptionalDispatchIIE
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' A A' O b P
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: fmm_exceptional_dispatch_iie
    description: Fifteen-minute market energy from an ISO operator's instruction outside the market.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_AA_ObP-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: FMMExceptionalDispatchIIE
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' A A' O b P
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: ba_resource_fmm_manual_dispatch_energy_qty
    description: Fifteen-minute market energy from a WEIM operator's manual instruction.
    columns: *BrtuT_I_Q_M_F_S_Ob-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAResourceFMMManualDispatchEnergyQty
        subscript: B r t u T' I' Q' M' F' S' O b
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: ba_resource_rtd_manual_dispatch_energy_qty
    description: Five-minute energy from a WEIM operator's manual instruction.
    columns: *BrtuT_I_Q_M_F_S_Ob-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAResourceRTDManualDispatchEnergyQty
        subscript: B r t u T' I' Q' M' F' S' O b
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: dispatch_interval_total_expected_energy
    description: All the energy that a resource was expected to deliver, by energy type.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_AA_pE-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: DispatchIntervalTotalExpectedEnergy
        subscript: B r t u T' I' Q' M' F' S' R' W' V L' A A' p E
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input

  - name: ba_5m_resource_total_expected_energy
    description: All the energy that a resource was expected to deliver, with its node and intertie.
    columns: *BrtuT_I_Q_M_F_S_R_AA_pQ-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BA5MResourceTotalExpectedEnergy
        subscript: B r t u T' I' Q' M' F' S' R' A A' p Q
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        role: input
