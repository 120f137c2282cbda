data_tests:
  - name: surcharge_inputs_are_loaded
    description: An RSE deficiency lacks a price or a requirement. Load the determinant that is named as missing.
    config:
      meta:
        requirements: [BRQ-19110, BRQ-19115, BRQ-19120]
        rulings: [G10, S3]

  - name: evaluated_areas_have_one_entity
    description: >-
      With deficiency inputs, each area that has pass flags needs rows of BAEDAMRSEUpwardDeficiencyMW,
      BAEDAMRSEDownwardDeficiencyMW or BAEDAMRSEIRURequirementMW, on exactly one coordinator. For an area that passed,
      a deficiency row of 0 is enough.
    config:
      meta:
        requirements: [BRQ-19140]
        rulings: [S6]

  - name: previous_days_are_loaded
    description: >-
      Some of the 30 previous days have no RSE results for an area that failed on peak, so they count as passed and
      its surcharge may be too low. Load their BAEDAMRSEUpwardDeficiencyMW, or BAAEDAMRSEPriorFailureCount.
    config:
      meta:
        requirements: [BRQ-19130]
        rulings: [S4]

  - name: an_area_passed_each_failed_hour
    description: >-
      No loaded area passed these hours, so their RSE surcharge is not collected. If another area did pass, load
      BAEDAMRSEUpwardDeficiencyMW or BAEDAMRSEDownwardDeficiencyMW as 0 for it.
    config:
      meta:
        requirements: [BRQ-19160]
        rulings: [S5]

  - name: holidays_cover_the_day
    description: >-
      seeds/nerc_holidays.csv has no holiday of this year, so on-peak hours cannot be told. Add the year.
    config:
      meta:
        requirements: [BRQ-19020]
        rulings: [S1]
  - name: loaded_pass_flags_agree
    description: >-
      A loaded pass flag differs from the one that the deficiencies give, and the calculated one is used. Check
      BAEDAMRSEUpwardDeficiencyMW and BAEDAMRSEDownwardDeficiencyMW for these hours.
    config:
      meta:
        rulings: [S7]
