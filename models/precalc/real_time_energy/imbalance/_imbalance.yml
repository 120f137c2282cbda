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
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &penalty_resource {name: penalty_resource, description: "{{ doc('penalty_resource') }}"}
  - &mss_emission_flag {name: mss_emission_flag, description: "{{ doc('mss_emission_flag') }}"}
  - &ruc_participation_flag {name: ruc_participation_flag, description: "{{ doc('ruc_participation_flag') }}"}
  - &load_following_flag {name: load_following_flag, description: "{{ doc('load_following_flag') }}"}

models:
  - name: settlement_interval_real_time_imbalance_energy
    description: Metered energy beyond the day-ahead and base schedules.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalRealTimeImbalanceEnergy
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        requirements: [RTE-2.2]
        formula: >-
          SettlementIntervalMeteredEnergy - (SettlementIntervalResouceDayAheadEnergy +
          SettlementIntervalResourceBaseSchedule)

  - name: settlement_interval_real_time_energy_difference
    description: The imbalance that no instruction explains, before regulation.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalRealTimeEnergyDifference
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        requirements: [RTE-2.1]
        formula: >-
          SettlementIntervalRealTimeImbalanceEnergy - SettlementIntervalTotalIIEPart1 -
          SettlementIntervalTotalExceptionalIIE - SettlementIntervalResidualIIE - SettlementIntervalMSSIIE -
          SettlementIntervalStandardRampingEnergy - SettlementIntervalTotalFMMPart1Qty -
          SettlementIntervalOAEnergy - SettlementIntervalTotalManualDispatchIIE

  - name: edam_baa_hourly_day_ahead_reg_up_qsp
    description: Regulation up self-provided day-ahead outside the ISO's area.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *value]
    config:
      meta:
        determinant: EDAMBAAHourlyDayAheadRegUpQSP
        frequency: hourly
        unit: MW
        section: CAISO Formulas
        rulings: [R9]
        formula: SUM(DARegUpQSP) WHERE baa <> 'CISO'
        operand_filters:
          da_reg_up_qsp: baa <> 'CISO'

  - name: settlement_interval_total_reg_up_capacity
    description: The energy that a resource can supply as regulation up in one interval.
    columns:
      [*business_associate, *resource, *resource_type, *component_type, *component_subtype, *trading_hour,
       *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalTotalRegUpCapacity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R1, K4]
        formula: >-
          (HourlyTotalRegUpQSP + HourlyTotalAwardedRegUpBidCapacity + EDAMBAAHourlyDayAheadRegUpQSP +
          HourlyTotalABCRegUpQty) / 12

  - name: edam_baa_hourly_day_ahead_reg_down_qsp
    description: Regulation down self-provided day-ahead outside the ISO's area.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *value]
    config:
      meta:
        determinant: EDAMBAAHourlyDayAheadRegDownQSP
        frequency: hourly
        unit: MW
        section: CAISO Formulas
        rulings: [R9]
        formula: SUM(DARegDownQSP) WHERE baa <> 'CISO'
        operand_filters:
          da_reg_down_qsp: baa <> 'CISO'

  - name: settlement_interval_total_reg_down_capacity
    description: The energy that a resource can supply as regulation down in one interval.
    columns:
      [*business_associate, *resource, *resource_type, *component_type, *component_subtype, *trading_hour,
       *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalTotalRegDownCapacity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R1, K4]
        formula: >-
          (HourlyTotalRegDownQSP + HourlyTotalAwardedRegDownBidCapacity + EDAMBAAHourlyDayAheadRegDownQSP +
          HourlyTotalABCRegDownQty) / 12

  - name: ba_resource_settlement_interval_regulation_energy
    description: The part of the energy difference that counts as regulation.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResourceSettlementIntervalRegulationEnergy
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [K1]
        requirements: [RTE-3.0]
        formula: >-
          IF SettlementIntervalRealTimeEnergyDifference >= 0 THEN MIN(SettlementIntervalTotalRegUpCapacity,
          SettlementIntervalRealTimeEnergyDifference) ELSE MAX(-SettlementIntervalTotalRegDownCapacity,
          SettlementIntervalRealTimeEnergyDifference)

  - name: settlement_interval_regulation_energy
    description: Regulation energy of a resource over all areas.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalRegulationEnergy
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(BAResourceSettlementIntervalRegulationEnergy)

  - name: settlement_interval_real_time_uie
    description: "Uninstructed imbalance energy: what neither schedule, instruction nor regulation explains."
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalRealTimeUIE
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R3, K2]
        requirements: [RTE-2.0, RTE-4.0, RTE-5.2]
        formula: >-
          IF HourlyPredispatchFlag <> 1 OR HourlyIntertieDeviationFlag <> 1 THEN
          SettlementIntervalRealTimeEnergyDifference - BAResourceSettlementIntervalRegulationEnergy ELSE 0 WHERE
          component_type <> 'INTERTIE'

  - name: hourly_total_real_time_uie
    description: Uninstructed imbalance energy of the hour.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyTotalRealTimeUIE
        frequency: hourly
        unit: MWh
        section: CAISO Formulas
        formula: SUM(SettlementIntervalRealTimeUIE)
