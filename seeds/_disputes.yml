seeds:
  - name: dispute_windows
    description: >-
      How long a statement may be disputed. The counts are defaults, to be checked against the ISO's tariff.
      The statement `*` stands for every label that has no row.
    config:
      column_types: {business_days: integer}
    columns:
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: business_days, description: The business days after publication on the last of which a dispute is due.}

  - name: business_holidays
    description: >-
      The weekdays that are not business days. Only six major US holidays are shipped, because a missing holiday makes
      a deadline early and a wrong one makes it late. To be checked against the ISO's payments calendar.
    config:
      column_types: {holiday_date: date}
    columns:
      - {name: holiday_date, description: "{{ doc('holiday_date') }}"}
      - {name: holiday_name, description: Its name.}
