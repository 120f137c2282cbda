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
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &apnode {name: apnode, description: "{{ doc('apnode') }}"}
  - &apnode_type {name: apnode_type, description: "{{ doc('apnode_type') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}

models:
  - name: da_pumping_energy
    description: Day-ahead energy that a pump is scheduled to consume. Negative.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: DAPumpingEnergy
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        rulings: [K3]
        calculated_by: shadow_market
        formula: None in a cleared market

  - name: ba_res_base_schedule_energy
    description: Base schedule of a WEIM generator, intertie or pump in one interval.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAResBaseScheduleEnergy
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems

  - name: ba_res_base_load_schedule
    description: Base schedule of a WEIM load for the hour. Negative.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *penalty_resource, *mss_emission_flag, *ruc_participation_flag,
       *load_following_flag, *apnode, *apnode_type, *pnode, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAResBaseLoadSchedule
        frequency: hourly
        unit: MWh
        section: Inputs - External Systems

  - name: ba_hourly_resource_cas_tagged_da_energy_mw
    description: Day-ahead intertie energy that had an e-tag when HASP ran. Positive for exports too.
    columns: [*business_associate, *resource, *resource_type, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceCASTaggedDAEnergyMW
        frequency: hourly
        unit: MW
        section: CAISO Formulas
        rulings: [R1, R12]
        requirements: [RTE-8.8]

  - name: ba_hourly_resource_da_balanced_total_contract_usage
    description: Day-ahead schedule covered by balanced ETC or TOR contracts. Negative for exports.
    columns: [*business_associate, *resource, *resource_type, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceDABalancedTotalContractUsage
        frequency: hourly
        unit: MW
        section: CAISO Formulas
        rulings: [R1, R12]

  - name: hourly_predispatch_flag
    description: 1 where the resource is dispatched by the hour only.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: HourlyPredispatchFlag
        frequency: hourly
        unit: flag
        section: Inputs - External Systems

  - name: ba_hourly_resource_intertie_bid_options_flag
    description: >-
      How an intertie bid: 1 dynamic, 2 fifteen-minute, 3 hourly block, 4 block with one change, 5 self-scheduled
      block, 6 variable resource forecast.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceIntertieBidOptionsFlag
        frequency: hourly
        unit: code
        section: Inputs - External Systems
        rulings: [G7]
        minimum: 1
        maximum: 6

  - name: fmm_self_schedule_quantity_15m
    description: Fifteen-minute self-schedule of a load-following MSS intertie.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *ruc_participation_flag, *load_following_flag, *trading_hour,
       *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: 15MFMMSelfScheduleQuantity
        frequency: 15min
        unit: MW
        section: Inputs - External Systems

  - name: fmm_lap_forecast_quantity_15m
    description: Fifteen-minute market load forecast of a load aggregation point. Negative.
    columns: [*apnode, *apnode_type, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: 15MFMMLAPForecastQuantity
        frequency: 15min
        unit: MW
        section: Inputs - External Systems
        rulings: [R10]

  - name: rtd_lap_forecast_quantity_5m
    description: >-
      Five-minute dispatch load forecast of a load aggregation point, as energy of the interval. Negative.
    columns: [*apnode, *apnode_type, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: 5MRTDLAPForecastQuantity
        frequency: 5min
        unit: MWh
        section: Inputs - External Systems
        rulings: [R10]
