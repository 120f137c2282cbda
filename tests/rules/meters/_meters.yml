data_tests:
  - name: scheduled_resources_have_meters
    description: >-
      A resource has scheduled or instructed energy but no meter row, and would be billed as if it had delivered
      nothing. Load the determinant that is named as missing, with 0 where that is the reading, or settle the version
      `estimate`.
    config:
      meta:
        requirements: [BRQ-19220]
        rulings: [E1]
