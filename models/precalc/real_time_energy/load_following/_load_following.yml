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

models:
  - name: settlement_interval_mss_lf_metered_energy
    description: Tagged energy of a load-following intertie.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalMSSLFMeteredEnergy
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: >-
          SUM(SettlementIntervalDeemedDeliveredInterchangeEnergyQuantity) WHERE resource_type IN ('ITIE', 'ETIE')
          AND load_following_flag = 'YES'
        operand_filters:
          settlement_interval_deemed_delivered_interchange_energy_quantity: >-
            resource_type in ('ITIE', 'ETIE') and load_following_flag = 'YES'

  - name: settlement_interval_sys_res_mss_total_expected_engy
    description: Expected energy of a load-following intertie.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalSysResMSSTotalExpectedEngy
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: >-
          SUM(DispatchIntervalTotalExpectedEnergy) WHERE resource_type IN ('ITIE', 'ETIE') AND load_following_flag
          = 'YES'
        operand_filters:
          dispatch_interval_total_expected_energy: >-
            resource_type in ('ITIE', 'ETIE') and load_following_flag = 'YES'

  - name: settlement_interval_mss_lf_metered_energy_difference
    description: Tagged less expected energy of a load-following intertie.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalMSSLFMeteredEnergyDifference
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        requirements: [RTE-2.9]
        formula: SettlementIntervalMSSLFMeteredEnergy - SettlementIntervalSysResMSSTotalExpectedEngy

  - name: settlement_interval_mss_lf_oa_energy
    description: Operational adjustment that arose from load following.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalMSSLFOAEnergy
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R8]
        requirements: [RTE-2.10]
        formula: SUM(SettlementIntervalOAEnergy) WHERE SettlementIntervalMSSLFMeteredEnergyDifference <> 0

  - name: settlement_interval_fmm_load_following_self_schd_quantity
    description: A load-following intertie's fifteen-minute self-schedule, as energy of the interval.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalFMMLoadFollowingSelfSchdQuantity
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: 15MFMMSelfScheduleQuantity / 12

  - name: settlement_interval_fmm_mss_lf_self_schd_engy
    description: How far a load-following self-schedule moved from the day-ahead schedule.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalFMMMSSLFSelfSchdEngy
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R7]
        requirements: [RTE-2.8]
        formula: SettlementIntervalFMMLoadFollowingSelfSchdQuantity - SettlementIntervalDayAheadEnergy

  - name: settlement_interval_system_resource_mss_lf_engy
    description: All load-following energy of an intertie.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalSystemResourceMSSLFEngy
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R7]
        formula: SettlementIntervalMSSLFOAEnergy + SettlementIntervalFMMMSSLFSelfSchdEngy
