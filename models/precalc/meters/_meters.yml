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
  - name: ba_5m_resource_unmetered_quantity
    description: Scheduled and instructed energy of an interval in which the resource has no meter row.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceUnmeteredQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E1, E12]
        requirements: [BRQ-19220]
        formula: >-
          SettlementIntervalResouceDayAheadEnergy + SettlementIntervalResourceBaseSchedule +
          SettlementIntervalTotalFMMPart1Qty + SettlementIntervalTotalIIEPart1 +
          SettlementIntervalTotalExceptionalIIE + SettlementIntervalResidualIIE + SettlementIntervalMSSIIE +
          SettlementIntervalStandardRampingEnergy + SettlementIntervalTotalManualDispatchIIE WHERE NOT
          EXISTS(BAResourceBAARTMeterQuantity)

  - name: ba_5m_resource_estimated_meter_quantity
    description: Under the version label `estimate`, a missing meter is taken to equal expected energy.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MResourceEstimatedMeterQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E1]
        requirements: [BRQ-19220]
        formula: BA5MResourceUnmeteredQuantity, in the version estimate only

  - name: ba_5m_estimated_demand_quantity
    description: >-
      Under the version label `estimate`, what the loaded measured demand lacks of a coordinator's load and exports.
    columns: [*business_associate, *resource_type, *baa, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MEstimatedDemandQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        rulings: [E1, D18, D19]
        requirements: [BRQ-19220]
        formula: >-
          SettlementIntervalMeteredEnergy where BASettlementIntervalEIMAreaMeasuredDemand has no row;
          BA5MResourceEstimatedMeterQuantity where that covers only the resources with meters; in the version estimate
          only
        operand_filters:
          ba_5m_resource_estimated_meter_quantity: resource_type in ('LOAD', 'ETIE')
          settlement_interval_metered_energy: resource_type in ('LOAD', 'ETIE')

  - name: ba_hourly_estimated_metered_demand_quantity
    description: Under the version label `estimate`, what the loaded metered demand lacks of a coordinator's load.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyEstimatedMeteredDemandQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [E1, D18, D19]
        requirements: [BRQ-19220]
        formula: >-
          SettlementIntervalMeteredEnergy where BABAAMeteredDemandQuantity has no row;
          BA5MResourceEstimatedMeterQuantity where that covers only the resources with meters; in the version estimate
          only
        operand_filters:
          ba_5m_resource_estimated_meter_quantity: resource_type = 'LOAD'
          settlement_interval_metered_energy: resource_type = 'LOAD'
