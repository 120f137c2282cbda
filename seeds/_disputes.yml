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
      - {name: disputable, description: "all, changes (only what differs from the version before) or nothing."}
      - {name: confirmation, description: "What the row was checked against, or unconfirmed."}

  - name: business_holidays
    description: >-
      The weekdays that are not business days. Only six major US holidays are shipped, because a missing holiday makes
      a deadline early and a wrong one makes it late. To be checked against the ISO's payments calendar.
    config:
      column_types: {holiday_date: date}
    columns:
      - {name: holiday_date, description: "{{ doc('holiday_date') }}"}
      - {name: holiday_name, description: Its name.}

  - name: ledger_accounts
    description: The accounts to which the journal books each charge code. They are neutral examples, to be replaced.
    columns:
      - {name: charge_code, description: "{{ doc('charge_code') }}"}
      - {name: resource, description: "{{ doc('resource') }}"}
      - {name: account, description: "The account that a charge debits, and a payment credits."}
      - {name: offset_account, description: The account that takes the other side.}
