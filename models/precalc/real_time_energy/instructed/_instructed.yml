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
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &BrtuT_I_Q_M_F_S_R_W_VL_-interval
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
     *load_following_flag, *trading_hour, *trading_interval, *value]
  - &BrtuT_I_Q_M_F_S_-interval
    [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
     *component_type, *component_subtype, *trading_hour, *trading_interval, *value]

models:
  - name: settlement_interval_rtd_optimal_iie
    description: Five-minute optimal energy over all bid segments.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: SettlementIntervalRTDOptimalIIE
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: SUM(DispatchIntervalOptimalIIE)

  - name: settlement_interval_total_iie_part1
    description: Five-minute instructed energy that the market ordered.
    columns: *BrtuT_I_Q_M_F_S_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: SettlementIntervalTotalIIEPart1
        subscript: B r t u T' I' Q' M' F' S'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        requirements: [RTE-2.4]
        role: calculated
        formula: >-
          SettlementIntervalRTDOptimalIIE + DispatchIntervalIIEMinimumLoadEnergy +
          DispatchIntervalRampingEnergyDeviation + DispatchIntervalRerateEnergy + DispatchIntervalRTPumpingEnergy

  - name: settlement_interval_fmm_optimal_iie
    description: Fifteen-minute market optimal energy over all bid segments.
    columns: *BrtuT_I_Q_M_F_S_R_W_VL_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: SettlementIntervalFMMOptimalIIE
        subscript: B r t u T' I' Q' M' F' S' R' W' V L'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: SUM(DispatchIntervalFMMOptimalIIE)

  - name: settlement_interval_total_fmm_part1_qty
    description: Instructed energy that the fifteen-minute market ordered.
    columns: *BrtuT_I_Q_M_F_S_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: SettlementIntervalTotalFMMPart1Qty
        subscript: B r t u T' I' Q' M' F' S'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: >-
          SettlementIntervalFMMOptimalIIE + DispatchIntervalFMMRerateEnergy + DispatchIntervalFMMMinimumLoadEnergy
          + DispatchIntervalFMMPumpingEnergy

  - name: ba_5m_resource_total_fmm_manual_dispatch_energy_quantity
    description: Manual dispatch energy of the fifteen-minute market, per resource.
    columns: *BrtuT_I_Q_M_F_S_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BA5MResourceTotalFMMManualDispatchEnergyQuantity
        subscript: B r t u T' I' Q' M' F' S'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: SUM(BAResourceFMMManualDispatchEnergyQty)

  - name: ba_5m_resource_total_rtd_manual_dispatch_energy_quantity
    description: Manual dispatch energy of five-minute dispatch, per resource.
    columns: *BrtuT_I_Q_M_F_S_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BA5MResourceTotalRTDManualDispatchEnergyQuantity
        other_spellings:
          - BA5MResourceTotalRTDManualDispEngyQuantity
        subscript: B r t u T' I' Q' M' F' S'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: SUM(BAResourceRTDManualDispatchEnergyQty)

  - name: settlement_interval_total_manual_dispatch_iie
    description: Manual dispatch energy of both real-time markets.
    columns: *BrtuT_I_Q_M_F_S_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: SettlementIntervalTotalManualDispatchIIE
        subscript: B r t u T' I' Q' M' F' S'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: >-
          BA5MResourceTotalFMMManualDispatchEnergyQuantity + BA5MResourceTotalRTDManualDispatchEnergyQuantity

  - name: settlement_interval_total_exceptional_iie
    description: Exceptional dispatch energy of both real-time markets.
    columns: *BrtuT_I_Q_M_F_S_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: SettlementIntervalTotalExceptionalIIE
        subscript: B r t u T' I' Q' M' F' S'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: ExceptionalDispatchIIE + FMMExceptionalDispatchIIE

  - name: settlement_interval_total_exceptional_iie_no_vsbs
    description: Five-minute exceptional dispatch energy, without voltage support and black start.
    columns: *BrtuT_I_Q_M_F_S_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: SettlementIntervalTotalExceptionalIIEnoVSBS
        subscript: B r t u T' I' Q' M' F' S'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [G8]
        role: calculated
        formula: SUM(ExceptionalDispatchIIE) WHERE exceptional_type NOT IN ('VS', 'BS')
        operand_filters:
          exceptional_dispatch_iie: exceptional_type not in ('VS', 'BS')

  - name: settlement_interval_total_fmm_exceptional_iie_no_vsbs
    description: Fifteen-minute exceptional dispatch energy, without voltage support and black start.
    columns: *BrtuT_I_Q_M_F_S_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: SettlementIntervalTotalFMMExceptionalIIEnoVSBS
        subscript: B r t u T' I' Q' M' F' S'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [G8]
        role: calculated
        formula: SUM(FMMExceptionalDispatchIIE) WHERE exceptional_type NOT IN ('VS', 'BS')
        operand_filters:
          fmm_exceptional_dispatch_iie: exceptional_type not in ('VS', 'BS')

  - name: settlement_interval_residual_iie
    description: Residual imbalance energy, with the part above forecast.
    columns: *BrtuT_I_Q_M_F_S_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: SettlementIntervalResidualIIE
        subscript: B r t u T' I' Q' M' F' S'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        requirements: [RTE-2.1.1]
        role: calculated
        formula: DispatchIntervalResidualIIE + DispatchIntervalRIEAboveForecast

  - name: settlement_interval_mss_iie
    description: A metered subsystem's load-following energy, per resource.
    columns: *BrtuT_I_Q_M_F_S_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: SettlementIntervalMSSIIE
        subscript: B r t u T' I' Q' M' F' S'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: SUM(DispatchIntervalMSSIIE)

  - name: settlement_interval_standard_ramping_energy
    description: Standard ramping energy per resource.
    columns: *BrtuT_I_Q_M_F_S_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: SettlementIntervalStandardRampingEnergy
        subscript: B r t u T' I' Q' M' F' S'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: SUM(DispatchIntervalStandardRampingEnergy)

  - name: settlement_interval_total_iie_nr
    description: Five-minute instructed energy in the ISO's area, without residual energy.
    columns: *BrtuT_I_Q_M_F_S_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: SettlementIntervalTotalIIENR
        subscript: B r t u T' I' Q' M' F' S'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        requirements: [RTE-2.6]
        role: calculated
        formula: >-
          SettlementIntervalTotalIIEPart1 + BAResourceSettlementIntervalRegulationEnergy +
          SettlementIntervalMSSIIE + SettlementIntervalTotalExceptionalIIEnoVSBS WHERE baa = 'CISO'

  - name: settlement_interval_total_iie1
    description: Five-minute market energy together with regulation.
    columns: *BrtuT_I_Q_M_F_S_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: SettlementIntervalTotalIIE1
        subscript: B r t u T' I' Q' M' F' S'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: SettlementIntervalTotalIIEPart1 + BAResourceSettlementIntervalRegulationEnergy

  - name: ba_resource_total_fmm_iie_quantity
    description: All instructed energy of the fifteen-minute market that is priced at a node.
    columns: *BrtuT_I_Q_M_F_S_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAResourceTotalFMMIIEQuantity
        subscript: B r t u T' I' Q' M' F' S'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: >-
          SettlementIntervalTotalFMMPart1Qty + SettlementIntervalTotalFMMExceptionalIIEnoVSBS +
          BA5MResourceTotalFMMManualDispatchEnergyQuantity

  - name: ba_resource_total_rtd_iie_quantity
    description: All instructed energy of five-minute dispatch that is priced at a node.
    columns: *BrtuT_I_Q_M_F_S_-interval
    config:
      meta:
        <<: *real_time_energy
        determinant: BAResourceTotalRTDIIEQuantity
        subscript: B r t u T' I' Q' M' F' S'
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        role: calculated
        formula: >-
          SettlementIntervalTotalIIEPart1 + BAResourceSettlementIntervalRegulationEnergy +
          SettlementIntervalMSSIIE + SettlementIntervalTotalExceptionalIIEnoVSBS + SettlementIntervalOAEnergy +
          SettlementIntervalResidualIIE + BA5MResourceTotalRTDManualDispatchEnergyQuantity
