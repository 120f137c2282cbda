anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023", named_by: tieout}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &r-daily
    [*resource, *value, *source_file, *source_line]

models:
  - name: resource_ramp_up_rate_mw
    description: >-
      By how much a resource can raise its output in a minute. In the sufficiency evaluation, no row means no
      limit.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceRampUpRateMW
        subscript: r
        frequency: daily
        unit: MW
        section: "5.6"
        requirements: [BRQ-12080, BRQ-18540]
        role: input
        minimum: 0
        family: shared_inputs

  - name: resource_ramp_down_rate_mw
    description: >-
      By how much a resource can lower its output in a minute. In the sufficiency evaluation, no row means no
      limit.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceRampDownRateMW
        subscript: r
        frequency: daily
        unit: MW
        section: "5.6"
        requirements: [BRQ-12080, BRQ-18540]
        role: input
        minimum: 0
        family: shared_inputs

  - name: resource_initial_output_mw
    description: A resource's output in the last hour before the day. Without it, the first hour has no ramp limit.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceInitialOutputMW
        subscript: r
        frequency: daily
        unit: MW
        section: "5.6"
        requirements: [BRQ-12080]
        role: input
        family: sufficiency_evaluation

  - name: resource_daily_energy_max_quantity
    description: The most energy that a resource may produce in the day.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceDailyEnergyMaxQuantity
        subscript: r
        frequency: daily
        unit: MWh
        section: "5.6"
        requirements: [BRQ-12080, BRQ-02260]
        role: input
        minimum: 0
        family: sufficiency_evaluation

  - name: resource_daily_energy_min_quantity
    description: The least energy that a resource must produce in the day.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceDailyEnergyMinQuantity
        subscript: r
        frequency: daily
        unit: MWh
        section: "5.6"
        requirements: [BRQ-12080]
        role: input
        minimum: 0
        family: sufficiency_evaluation

  - name: resource_storage_max_quantity
    description: The highest state of charge. A row makes the resource storage.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceStorageMaxQuantity
        subscript: r
        frequency: daily
        unit: MWh
        section: "5.6"
        requirements: [BRQ-12080]
        role: input
        minimum: 0
        family: sufficiency_evaluation

  - name: resource_storage_min_quantity
    description: The lowest state of charge.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceStorageMinQuantity
        subscript: r
        frequency: daily
        unit: MWh
        section: "5.6"
        requirements: [BRQ-12080]
        role: input
        minimum: 0
        family: sufficiency_evaluation

  - name: resource_storage_initial_quantity
    description: The state of charge when the day starts.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceStorageInitialQuantity
        subscript: r
        frequency: daily
        unit: MWh
        section: "5.6"
        requirements: [BRQ-12080]
        role: input
        minimum: 0
        family: sufficiency_evaluation

  - name: resource_storage_efficiency_factor
    description: The share of charging energy that can be discharged again. No row means 1.
    columns: *r-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: ResourceStorageEfficiencyFactor
        subscript: r
        frequency: daily
        unit: ratio
        section: "5.6"
        requirements: [BRQ-12080]
        role: input
        minimum: 0
        maximum: 1
        when_missing: 1
        family: sufficiency_evaluation
