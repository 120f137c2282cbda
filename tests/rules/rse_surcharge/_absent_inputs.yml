data_tests:
  - name: scheduled_areas_are_evaluated
    description: >-
      An area has day-ahead schedules but no row of the sufficiency evaluation, so it gets no share of the surcharges.
      Load BAEDAMRSEIRURequirementMW for it.
    config:
      meta:
        rulings: [D26]
