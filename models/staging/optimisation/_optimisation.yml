anchors:
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}

models:
  - name: resource_initial_output_mw
    description: A resource's output in the last hour before the day. Without it, the first hour has no ramp limit.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceInitialOutputMW
        frequency: daily
        unit: MW
        section: "5.6"
        requirements: [BRQ-12080]

  - name: resource_daily_energy_max_quantity
    description: The most energy that a resource may produce in the day.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceDailyEnergyMaxQuantity
        frequency: daily
        unit: MWh
        section: "5.6"
        requirements: [BRQ-12080, BRQ-02260]
        minimum: 0

  - name: resource_daily_energy_min_quantity
    description: The least energy that a resource must produce in the day.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceDailyEnergyMinQuantity
        frequency: daily
        unit: MWh
        section: "5.6"
        requirements: [BRQ-12080]
        minimum: 0

  - name: resource_storage_max_quantity
    description: The highest state of charge. A row makes the resource storage.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceStorageMaxQuantity
        frequency: daily
        unit: MWh
        section: "5.6"
        requirements: [BRQ-12080]
        minimum: 0

  - name: resource_storage_min_quantity
    description: The lowest state of charge.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceStorageMinQuantity
        frequency: daily
        unit: MWh
        section: "5.6"
        requirements: [BRQ-12080]
        minimum: 0

  - name: resource_storage_initial_quantity
    description: The state of charge when the day starts.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceStorageInitialQuantity
        frequency: daily
        unit: MWh
        section: "5.6"
        requirements: [BRQ-12080]
        minimum: 0

  - name: resource_storage_efficiency_factor
    description: The share of charging energy that can be discharged again. No row means 1.
    columns: [*resource, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ResourceStorageEfficiencyFactor
        frequency: daily
        unit: ratio
        section: "5.6"
        requirements: [BRQ-12080]
        minimum: 0
        maximum: 1
        when_missing: 1

  - name: solve_time_limit_count
    description: >-
      The seconds that one pass of the market, or one area's sufficiency evaluation, may take. No row means 600.
    columns: [*value, *source_file, *source_line]
    config:
      meta:
        determinant: SolveTimeLimitCount
        frequency: daily
        unit: count
        section: "5.6"
        minimum: 0
