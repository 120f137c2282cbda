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
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: hourly_total_hasp_part1_quantity
    description: An intertie's fifteen-minute market change over the hour.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyTotalHASPPart1Quantity
        frequency: hourly
        unit: MW
        section: CAISO Formulas
        requirements: [RTE-8.9]
        formula: SUM(SettlementIntervalTotalFMMPart1Qty) WHERE resource_type IN ('ITIE', 'ETIE')
        operand_filters:
          settlement_interval_total_fmm_part1_qty: resource_type in ('ITIE', 'ETIE')

  - name: resource_rcu_rcd_dev_capacity_total
    description: The day-ahead schedule moved by reliability capacity awards.
    columns:
      [*business_associate, *resource, *resource_type, *baa, *component_type, *component_subtype, *trading_hour, *value]
    config:
      meta:
        determinant: ResourceRCURCDDevCapacityTotal
        frequency: hourly
        unit: MW
        section: CAISO Formulas
        rulings: [R11]
        requirements: [RTE-8.10]
        formula: HourlyDASchedule + (BAHourlyResRCUAwardedQuantity - BAHourlyResRCDAwardedQuantity)

  - name: ba_resource_ruc_capacity_total_including_day_ahead_schedule
    description: An intertie's schedule after residual unit commitment.
    columns: [*business_associate, *resource, *resource_type, *trading_hour, *value]
    config:
      meta:
        determinant: BAResourceRUCCapacityTotalIncludingDayAheadSchedule
        frequency: hourly
        unit: MW
        section: CAISO Formulas
        rulings: [R11]
        requirements: [RTE-8.10]
        formula: >-
          SUM(ResourceRCURCDDevCapacityTotal), counting HourlyDASchedule once WHERE resource_type IN ('ITIE',
          'ETIE')

  - name: ba_hourly_resource_import_hasp_untagged_mw
    description: The part of a reduced day-ahead import that had no e-tag.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceImportHASPUntaggedMW
        frequency: hourly
        unit: MW
        section: CAISO Formulas
        requirements: [RTE-8.1, RTE-8.3]
        formula: >-
          IF HourlyTotalHASPPart1Quantity < 0 THEN MAX(0, MIN(HourlyDASchedule,
          BAResourceRUCCapacityTotalIncludingDayAheadSchedule) - BAHourlyResourceCASTaggedDAEnergyMW) ELSE 0 WHERE
          resource_type = 'ITIE'

  - name: ba_hourly_resource_import_hasp_reduction_mw
    description: How much of a day-ahead import was withdrawn, contracts aside.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceImportHASPReductionMW
        frequency: hourly
        unit: MW
        section: CAISO Formulas
        requirements: [RTE-8.1, RTE-8.2]
        formula: >-
          IF HourlyTotalHASPPart1Quantity < 0 THEN MIN(MAX(0, MIN(HourlyDASchedule,
          BAResourceRUCCapacityTotalIncludingDayAheadSchedule) - BAHourlyResourceDABalancedTotalContractUsage),
          -HourlyTotalHASPPart1Quantity) ELSE 0 WHERE resource_type = 'ITIE'

  - name: ba_hourly_resource_import_hasp_reversal_mw
    description: "The import that the HASP reversal rule charges: withdrawn and untagged."
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceImportHASPReversalMW
        frequency: hourly
        unit: MW
        section: CAISO Formulas
        requirements: [RTE-8.4]
        formula: MIN(BAHourlyResourceImportHASPReductionMW, BAHourlyResourceImportHASPUntaggedMW)

  - name: ba_hourly_resource_export_hasp_untagged_mw
    description: The part of a reduced day-ahead export that had no e-tag. Negative.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceExportHASPUntaggedMW
        frequency: hourly
        unit: MW
        section: CAISO Formulas
        rulings: [R12]
        requirements: [RTE-8.1, RTE-8.3]
        formula: >-
          IF HourlyTotalHASPPart1Quantity > 0 THEN MIN(0, MAX(HourlyDASchedule, (IF switch export_ruc_sign =
          'rule' THEN MIN(0, BAResourceRUCCapacityTotalIncludingDayAheadSchedule) ELSE
          -BAResourceRUCCapacityTotalIncludingDayAheadSchedule)) + BAHourlyResourceCASTaggedDAEnergyMW) ELSE 0
          WHERE resource_type = 'ETIE'

  - name: ba_hourly_res_export_hasp_reduction_mw
    description: How much of a day-ahead export was withdrawn, contracts aside.
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResExportHASPReductionMW
        frequency: hourly
        unit: MW
        section: CAISO Formulas
        rulings: [R12]
        requirements: [RTE-8.1, RTE-8.2]
        formula: >-
          IF HourlyTotalHASPPart1Quantity > 0 THEN MIN(-MIN(0, MAX(HourlyDASchedule, (IF switch export_ruc_sign =
          'rule' THEN MIN(0, BAResourceRUCCapacityTotalIncludingDayAheadSchedule) ELSE
          -BAResourceRUCCapacityTotalIncludingDayAheadSchedule)) - BAHourlyResourceDABalancedTotalContractUsage),
          HourlyTotalHASPPart1Quantity) ELSE 0 WHERE resource_type = 'ETIE'

  - name: ba_hourly_resource_export_hasp_reversal_mw
    description: "The export that the HASP reversal rule charges: withdrawn and untagged."
    columns:
      [*business_associate, *resource, *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup,
       *component_type, *component_subtype, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceExportHASPReversalMW
        frequency: hourly
        unit: MW
        section: CAISO Formulas
        requirements: [RTE-8.6]
        formula: MIN(BAHourlyResExportHASPReductionMW, -BAHourlyResourceExportHASPUntaggedMW)
