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
  - &exceptional_type {name: exceptional_type, description: "{{ doc('exceptional_type') }}"}
  - &pto {name: pto, description: "{{ doc('pto') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &energy_type {name: energy_type, description: "{{ doc('energy_type') }}"}
  - &intertie {name: intertie, description: "{{ doc('intertie') }}"}

models:
  - name: dispatch_interval_optimal_iie
    description: >-
      Energy that five-minute dispatch ordered on economic grounds, by bid segment. Increments are positive.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *bid_segment, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DispatchIntervalOptimalIIE
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        requirements: [RTE-1.0, RTE-1.1]

  - name: dispatch_interval_residual_iie
    description: Energy left over from ramping into or out of a neighbouring hour's dispatch.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *bid_segment, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DispatchIntervalResidualIIE
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems

  - name: dispatch_interval_rie_above_forecast
    description: The part of an intermittent resource's residual energy that exceeds its forecast.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *bid_segment, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DispatchIntervalRIEAboveForecast
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems

  - name: dispatch_interval_mss_iie
    description: Energy that a metered subsystem moved to follow its own load.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *bid_segment, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DispatchIntervalMSSIIE
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems

  - name: dispatch_interval_rerate_energy
    description: Five-minute dispatch energy caused by a changed operating limit.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DispatchIntervalRerateEnergy
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems

  - name: dispatch_interval_iie_minimum_load_energy
    description: Five-minute dispatch energy needed to hold minimum load.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DispatchIntervalIIEMinimumLoadEnergy
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems

  - name: dispatch_interval_ramping_energy_deviation
    description: Departure from the standard ramp. Positive above it, negative below.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DispatchIntervalRampingEnergyDeviation
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        requirements: [RTE-1.2, RTE-1.3]

  - name: dispatch_interval_rt_pumping_energy
    description: Five-minute dispatch energy of a pump.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DispatchIntervalRTPumpingEnergy
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems

  - name: dispatch_interval_standard_ramping_energy
    description: Energy of the standard twenty-minute ramp between two hours' schedules.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DispatchIntervalStandardRampingEnergy
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems

  - name: dispatch_interval_fmm_optimal_iie
    description: >-
      Energy that the fifteen-minute market ordered on economic grounds, by bid segment. Increments are positive.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *bid_segment, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DispatchIntervalFMMOptimalIIE
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems

  - name: dispatch_interval_fmm_rerate_energy
    description: Fifteen-minute market energy caused by a changed operating limit.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DispatchIntervalFMMRerateEnergy
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems

  - name: dispatch_interval_fmm_minimum_load_energy
    description: Fifteen-minute market energy needed to hold minimum load.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DispatchIntervalFMMMinimumLoadEnergy
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems

  - name: dispatch_interval_fmm_pumping_energy
    description: Fifteen-minute market energy of a pump.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DispatchIntervalFMMPumpingEnergy
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems

  - name: exceptional_dispatch_iie
    description: Five-minute energy from an ISO operator's instruction outside the market.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *apnode, *apnode_type, *exceptional_type, *bid_segment, *pto, *trading_hour,
       *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ExceptionalDispatchIIE
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems

  - name: fmm_exceptional_dispatch_iie
    description: Fifteen-minute market energy from an ISO operator's instruction outside the market.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *apnode, *apnode_type, *exceptional_type, *bid_segment, *pto, *trading_hour,
       *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: FMMExceptionalDispatchIIE
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems

  - name: ba_resource_fmm_manual_dispatch_energy_qty
    description: Fifteen-minute market energy from a WEIM operator's manual instruction.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *exceptional_type, *bid_segment, *trading_hour, *trading_interval, *value,
       *source_file, *source_line]
    config:
      meta:
        determinant: BAResourceFMMManualDispatchEnergyQty
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems

  - name: ba_resource_rtd_manual_dispatch_energy_qty
    description: Five-minute energy from a WEIM operator's manual instruction.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *exceptional_type, *bid_segment, *trading_hour, *trading_interval, *value,
       *source_file, *source_line]
    config:
      meta:
        determinant: BAResourceRTDManualDispatchEnergyQty
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems

  - name: dispatch_interval_total_expected_energy
    description: All the energy that a resource was expected to deliver, by energy type.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *apnode, *apnode_type, *pnode, *energy_type, *trading_hour, *trading_interval, *value,
       *source_file, *source_line]
    config:
      meta:
        determinant: DispatchIntervalTotalExpectedEnergy
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems

  - name: ba_5m_resource_total_expected_energy
    description: All the energy that a resource was expected to deliver, with its node and intertie.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *apnode, *apnode_type, *pnode, *intertie, *trading_hour,
       *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BA5MResourceTotalExpectedEnergy
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
