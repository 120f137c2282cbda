data_tests:
  - name: load_with_a_ghg_component_is_inside
    description: >-
      Load pays a GHG component, but its area is not flagged for that regulation area, so its share of the GHG offset
      goes to others. Load BAAGHGAreaFlag and BAARealTimeGHGAreaFlag, or BAAPartialGHGAreaFlag.
    config:
      meta:
        rulings: [D26]
