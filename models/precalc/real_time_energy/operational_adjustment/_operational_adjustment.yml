anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &udc {name: udc, description: "{{ doc('udc') }}"}
  - &entity_type {name: entity_type, description: "{{ doc('entity_type') }}"}
  - &mss_election {name: mss_election, description: "{{ doc('mss_election') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &mss_subgroup {name: mss_subgroup, description: "{{ doc('mss_subgroup') }}"}
  - &component_type {name: component_type, description: "{{ doc('component_type') }}"}
  - &component_subtype {name: component_subtype, description: "{{ doc('component_subtype') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}

models:
  - name: hourly_intertie_deviation_flag
    description: 1 for an intertie that is held to its schedule; 0 for a dynamic or variable one.
    columns: [*business_associate, *resource, *resource_type, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyIntertieDeviationFlag
        frequency: hourly
        unit: flag
        section: CAISO Formulas
        rulings: [R5, G7]
        formula: >-
          MAX((IF BAHourlyResourceIntertieBidOptionsFlag IN (1, 6) THEN 0 ELSE 1)) WHERE resource_type IN ('ITIE',
          'ETIE')
        operand_filters:
          ba_hourly_resource_intertie_bid_options_flag: resource_type in ('ITIE', 'ETIE')

  - name: ba_hourly_intertie_rt_meter_ddevengy
    description: Hourly tagged energy of an intertie in the ISO's area that is not dynamic.
    columns: [*business_associate, *resource, *resource_type, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyIntertieRTMeterDDEVENGY
        frequency: hourly
        unit: MWh
        section: CAISO Formulas
        rulings: [R5]
        formula: >-
          SUM(BAHourlyInterchangeDeemedDeliveredEnergyQuantity) WHERE resource_type IN ('ITIE', 'ETIE') AND baa =
          'CISO' AND energy_type <> 'DYN'
        operand_filters:
          ba_hourly_interchange_deemed_delivered_energy_quantity: >-
            resource_type in ('ITIE', 'ETIE') and baa = 'CISO' and energy_type <> 'DYN'

  - name: ba_hourly_resource_unbid_tag_flag
    description: 1 for an intertie that was tagged without having bid.
    columns: [*business_associate, *resource, *resource_type, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceUnbidTagFlag
        frequency: hourly
        unit: flag
        section: CAISO Formulas
        rulings: [R5]
        formula: 1 WHERE EXISTS(BAHourlyIntertieRTMeterDDEVENGY) AND NOT EXISTS(HourlyIntertieDeviationFlag)

  - name: settlement_interval_ciso_oa_energy
    description: What an intertie of the ISO's area delivered beyond its schedules and instructions.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalCISOOAEnergy
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R5]
        requirements: [RTE-2.7]
        formula: >-
          IF HourlyPredispatchFlag = 1 OR HourlyIntertieDeviationFlag = 1 OR BAHourlyResourceUnbidTagFlag = 1 THEN
          SettlementIntervalMeteredEnergy - SettlementIntervalResouceDayAheadEnergy -
          SettlementIntervalTotalFMMPart1Qty - DispatchIntervalOptimalIIE - SettlementIntervalTotalExceptionalIIE
          ELSE 0 WHERE resource_type IN ('ITIE', 'ETIE') AND baa = 'CISO'

  - name: settlement_interval_eim_oa_energy
    description: What an intertie of a WEIM or EDAM area delivered beyond its schedules and instructions.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalEIMOAEnergy
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R5, R6]
        requirements: [RTE-2.7]
        formula: >-
          SettlementIntervalMeteredEnergy - SettlementIntervalResourceBaseSchedule -
          SettlementIntervalTotalFMMPart1Qty - DispatchIntervalOptimalIIE -
          SettlementIntervalTotalManualDispatchIIE - (IF switch eim_oa_day_ahead = 'rule' THEN
          SettlementIntervalResouceDayAheadEnergy ELSE 0) WHERE resource_type IN ('ITIE', 'ETIE') AND baa <>
          'CISO' AND component_type = 'INTERTIE'

  - name: settlement_interval_oa_energy
    description: Operational adjustment of an intertie in any area.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalOAEnergy
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        requirements: [RTE-2.7]
        formula: SettlementIntervalCISOOAEnergy + SettlementIntervalEIMOAEnergy
