anchors:
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &intertie {name: intertie, description: "{{ doc('intertie') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &source_file {name: source_file, description: "{{ doc('source_file') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}

models:
  - name: constraint_shift_factor
    description: >-
      The share of an injection at a node that flows on a constraint. The constraint's name goes in `intertie`. No row
      means 0.
    columns: [*pnode, *intertie, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ConstraintShiftFactor
        frequency: daily
        unit: ratio
        section: "5.7"
        rulings: [C29]
        minimum: -10
        maximum: 10
        required: [pnode, intertie]

  - name: constraint_hourly_shift_factor
    description: A shift factor in one hour. Any row replaces all of that constraint's factors for the hour.
    columns: [*pnode, *intertie, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: ConstraintHourlyShiftFactor
        frequency: hourly
        unit: ratio
        section: "5.7"
        minimum: -10
        maximum: 10
        required: [pnode, intertie]

  - name: baa_hourly_constraint_shadow_price
    description: >-
      The ISO's day-ahead shadow price of a constraint, with its name in `intertie` and its owner in `baa`. It is
      negative where the constraint binds against its shift factors.
    columns: [*baa, *intertie, *trading_hour, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BAAHourlyConstraintShadowPrice
        frequency: hourly
        unit: $/MWh
        section: "5.7"
        rulings: [C30]
        required: [intertie]
        starts_family: [price_checks]

  - name: branch_reactance_ratio
    description: A branch's reactance, per unit. Its name goes in `intertie`. A constraint of that name limits its flow.
    columns: [*intertie, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BranchReactanceRatio
        frequency: daily
        unit: ratio
        section: "5.7"
        required: [intertie]

  - name: branch_end_code
    description: 1 for the node that a branch leaves, and -1 for the one that it reaches.
    columns: [*pnode, *intertie, *value, *source_file, *source_line]
    config:
      meta:
        determinant: BranchEndCode
        frequency: daily
        unit: code
        section: "5.7"
        minimum: -1
        maximum: 1
        required: [pnode, intertie]
