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
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: settlement_interval_rtd_optimal_iie
    description: Five-minute optimal energy over all bid segments.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalRTDOptimalIIE
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(DispatchIntervalOptimalIIE)

  - name: settlement_interval_total_iie_part1
    description: Five-minute instructed energy that the market ordered.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalTotalIIEPart1
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        requirements: [RTE-2.4]
        formula: >-
          SettlementIntervalRTDOptimalIIE + DispatchIntervalIIEMinimumLoadEnergy +
          DispatchIntervalRampingEnergyDeviation + DispatchIntervalRerateEnergy + DispatchIntervalRTPumpingEnergy

  - name: settlement_interval_fmm_optimal_iie
    description: Fifteen-minute market optimal energy over all bid segments.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalFMMOptimalIIE
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(DispatchIntervalFMMOptimalIIE)

  - name: settlement_interval_total_fmm_part1_qty
    description: Instructed energy that the fifteen-minute market ordered.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalTotalFMMPart1Qty
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: >-
          SettlementIntervalFMMOptimalIIE + DispatchIntervalFMMRerateEnergy + DispatchIntervalFMMMinimumLoadEnergy
          + DispatchIntervalFMMPumpingEnergy

  - name: ba_5m_resource_total_fmm_manual_dispatch_energy_quantity
    description: Manual dispatch energy of the fifteen-minute market, per resource.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceTotalFMMManualDispatchEnergyQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(BAResourceFMMManualDispatchEnergyQty)

  - name: ba_5m_resource_total_rtd_manual_dispatch_energy_quantity
    description: Manual dispatch energy of five-minute dispatch, per resource.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceTotalRTDManualDispatchEnergyQuantity
        other_spellings:
          - BA5MResourceTotalRTDManualDispEngyQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(BAResourceRTDManualDispatchEnergyQty)

  - name: settlement_interval_total_manual_dispatch_iie
    description: Manual dispatch energy of both real-time markets.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalTotalManualDispatchIIE
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: >-
          BA5MResourceTotalFMMManualDispatchEnergyQuantity + BA5MResourceTotalRTDManualDispatchEnergyQuantity

  - name: settlement_interval_total_exceptional_iie
    description: Exceptional dispatch energy of both real-time markets.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalTotalExceptionalIIE
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: ExceptionalDispatchIIE + FMMExceptionalDispatchIIE

  - name: settlement_interval_total_exceptional_iie_no_vsbs
    description: Five-minute exceptional dispatch energy, without voltage support and black start.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalTotalExceptionalIIEnoVSBS
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [G8]
        formula: SUM(ExceptionalDispatchIIE) WHERE exceptional_type NOT IN ('VS', 'BS')
        operand_filters:
          exceptional_dispatch_iie: exceptional_type not in ('VS', 'BS')

  - name: settlement_interval_total_fmm_exceptional_iie_no_vsbs
    description: Fifteen-minute exceptional dispatch energy, without voltage support and black start.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalTotalFMMExceptionalIIEnoVSBS
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [G8]
        formula: SUM(FMMExceptionalDispatchIIE) WHERE exceptional_type NOT IN ('VS', 'BS')
        operand_filters:
          fmm_exceptional_dispatch_iie: exceptional_type not in ('VS', 'BS')

  - name: settlement_interval_residual_iie
    description: Residual imbalance energy, with the part above forecast.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalResidualIIE
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        requirements: [RTE-2.1.1]
        formula: DispatchIntervalResidualIIE + DispatchIntervalRIEAboveForecast

  - name: settlement_interval_mss_iie
    description: A metered subsystem's load-following energy, per resource.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalMSSIIE
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(DispatchIntervalMSSIIE)

  - name: settlement_interval_standard_ramping_energy
    description: Standard ramping energy per resource.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalStandardRampingEnergy
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(DispatchIntervalStandardRampingEnergy)

  - name: settlement_interval_total_iie_nr
    description: Five-minute instructed energy in the ISO's area, without residual energy.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalTotalIIENR
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        requirements: [RTE-2.6]
        formula: >-
          SettlementIntervalTotalIIEPart1 + BAResourceSettlementIntervalRegulationEnergy +
          SettlementIntervalMSSIIE + SettlementIntervalTotalExceptionalIIEnoVSBS WHERE baa = 'CISO'

  - name: settlement_interval_total_iie1
    description: Five-minute market energy together with regulation.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalTotalIIE1
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SettlementIntervalTotalIIEPart1 + BAResourceSettlementIntervalRegulationEnergy

  - name: ba_resource_total_fmm_iie_quantity
    description: All instructed energy of the fifteen-minute market that is priced at a node.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResourceTotalFMMIIEQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: >-
          SettlementIntervalTotalFMMPart1Qty + SettlementIntervalTotalFMMExceptionalIIEnoVSBS +
          BA5MResourceTotalFMMManualDispatchEnergyQuantity

  - name: ba_resource_total_rtd_iie_quantity
    description: All instructed energy of five-minute dispatch that is priced at a node.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResourceTotalRTDIIEQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: >-
          SettlementIntervalTotalIIEPart1 + BAResourceSettlementIntervalRegulationEnergy +
          SettlementIntervalMSSIIE + SettlementIntervalTotalExceptionalIIEnoVSBS + SettlementIntervalOAEnergy +
          SettlementIntervalResidualIIE + BA5MResourceTotalRTDManualDispatchEnergyQuantity
