data_tests:
  - name: shadow_schedules_meet_requirements
    description: >-
      The shadow evaluation's schedules and deficiencies do not add up to the requirement, so do not rely on them.
    config:
      meta:
        requirements: [BRQ-12090, BRQ-12180]
