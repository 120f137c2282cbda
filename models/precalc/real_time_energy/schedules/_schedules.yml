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
  - name: da_pumping_energy_filtered
    description: Day-ahead pumping energy per resource.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: DAPumpingEnergyFiltered
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(DAPumpingEnergy)

  - name: settlement_interval_resouce_day_ahead_energy
    description: >-
      A resource's day-ahead energy in the interval, from the schedule that fits its type. The misspelling is the
      guide's.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalResouceDayAheadEnergy
        other_spellings:
          - SettlementIntervalResourceDayAheadEnergy
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [K3]
        requirements: [RTE-2.3]
        formula: >-
          DAGenSchedule + DAPumpingEnergyFiltered + DALoadSchedule / 12 + DAImportSchedule + DAExportSchedule

  - name: settlement_interval_day_ahead_energy
    description: Day-ahead energy under the name that the charge codes use.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalDayAheadEnergy
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        requirements: [RTE-2.3]
        formula: SettlementIntervalResouceDayAheadEnergy

  - name: ba_res_base_schedule_energy_conversion
    description: Base schedule per resource, for generators, interties and pumps.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResBaseScheduleEnergyConversion
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: SUM(BAResBaseScheduleEnergy)

  - name: ba_res_base_load_schedule_conversion
    description: A twelfth of a load's hourly base schedule.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAResBaseLoadScheduleConversion
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        rulings: [R2]
        formula: BAResBaseLoadSchedule / 12

  - name: baa_interval_resource_base_schedule
    description: The base schedule that fits the resource type.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BAAIntervalResourceBaseSchedule
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        formula: BAResBaseScheduleEnergyConversion + BAResBaseLoadScheduleConversion

  - name: weim_pumped_storage_interval_resource_base_schedule
    description: Base schedule of pumped storage while it pumps, when it appears as a load.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: WEIMPumpedStorageIntervalResourceBaseSchedule
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        requirements: [RTE-9.6]
        formula: BAResBaseScheduleEnergyConversion WHERE resource_type = 'LOAD' AND component_subtype = 'PL'
        operand_filters:
          ba_res_base_schedule_energy_conversion: resource_type = 'LOAD' and component_subtype = 'PL'

  - name: settlement_interval_resource_base_schedule
    description: A resource's whole base schedule in the interval.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: SettlementIntervalResourceBaseSchedule
        frequency: 5min
        unit: MWh
        section: CAISO Formulas
        requirements: [RTE-9.6]
        formula: BAAIntervalResourceBaseSchedule + WEIMPumpedStorageIntervalResourceBaseSchedule
