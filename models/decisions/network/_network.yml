anchors:
  - &item {name: item, description: "{{ doc('item') }}"}
  - &intertie {name: intertie, description: "{{ doc('intertie') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: derived_shift_factors
    description: The shift factors of each branch, from reactances, and the island in which each node lies.
    columns: [*item, *intertie, *pnode, *value]
    config:
      meta:
        key: [item, intertie, pnode]

  - name: network_branches
    description: Each branch with its two ends.
    columns:
      - *intertie
      - {name: from_node, description: The node that it leaves.}
      - {name: to_node, description: The node that it reaches.}
      - {name: reactance, description: Per unit.}
      - {name: is_watched, description: "Whether it has a limit or a shadow price, and so needs shift factors."}
      - {name: is_whole, description: Whether it has two ends and a reactance other than 0.}
    config:
      meta:
        key: [intertie]

  - name: constraint_applied_shift_factor
    description: >-
      A constraint's shift factors for the day: those that are loaded, or without any, those of the branch of its name.
    columns: [*pnode, *intertie, *value]
    config:
      meta:
        determinant: ConstraintAppliedShiftFactor
        frequency: daily
        unit: ratio
        section: "5.7"
        rulings: [C29]
        formula: >-
          ConstraintShiftFactor where the constraint has a row of it, else from BranchReactanceRatio and BranchEndCode
