anchors:
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &area_group {name: area_group, description: "{{ doc('area_group') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}

models:
  - name: baa_15m_real_time_load_forecast_mw
    description: An area's demand as the real-time flexibility test forecasts it. Positive.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA15MRealTimeLoadForecastMW
        frequency: 15min
        unit: MW
        section: "5.10"
        requirements: [BRQ-16030]
        minimum: 0
        starts_family: true

  - name: baa_15m_uncertainty_requirement_mw
    description: The flexible ramp that an area must have for uncertainty.
    columns: [*baa, *service, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA15MUncertaintyRequirementMW
        frequency: 15min
        unit: MW
        section: "5.10"
        requirements: [BRQ-16032]
        minimum: 0
        codes:
          service: [FRU, FRD]

  - name: group_15m_uncertainty_requirement_mw
    description: The same for a pool, or for the assistance sub-pool. No row means the sum of its areas'.
    columns: [*service, *area_group, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: Group15MUncertaintyRequirementMW
        frequency: 15min
        unit: MW
        section: "5.10"
        requirements: [BRQ-16030]
        minimum: 0
        codes:
          service: [FRU, FRD]
          area_group: [POOL, AET]

  - name: baa_15m_tagged_net_import_mw
    description: >-
      An area's tagged imports and transfers in, less its exports and transfers out. It counts outside the pool.
    columns: [*baa, *trading_hour, *trading_interval, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAA15MTaggedNetImportMW
        frequency: 15min
        unit: MW
        section: "5.10"
        requirements: [BRQ-16032]

  - name: ba_hourly_resource_initial_output_mw
    description: A resource's output as the hour starts. No row means its day-ahead schedule for the hour.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAHourlyResourceInitialOutputMW
        frequency: hourly
        unit: MW
        section: "5.10"
        rulings: [C31]
