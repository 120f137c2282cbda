anchors:
  - &period {name: period, description: "The accounting period, as YYYY-MM."}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &entry {name: entry, description: "The entry's number in its period, for its coordinator."}
  - &trade_month {name: trade_month, description: "The month of the trade date, as YYYY-MM."}
  - &trade_date {name: trade_date, description: "{{ doc('trade_date') }}"}
  - &charge_code {name: charge_code, description: "{{ doc('charge_code') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &account {name: account, description: "The ledger account. Null if the code has none."}
  - &is_accrual {name: is_accrual, description: "Whether it rests on our own lines, because the ISO's are not loaded."}
  - &statement {name: statement, description: "{{ doc('statement') }}"}
  - &run_id {name: run_id, description: "{{ doc('run_id') }}"}
  - &is_stale {name: is_stale, description: "Whether the run that it rests on is stale."}

models:
  - name: closed_periods
    description: "Each close. It also locks every earlier period."
    columns:
      - *period
      - {name: next_period, description: "The period after it."}
      - {name: reason, description: "Why it was closed despite its gaps."}
      - {name: gaps, description: "The missing, stale and unverifiable days at the close."}
      - {name: load_number, description: "The entry in `tieout loads` that holds it."}
      - {name: recorded_at_utc, description: "When it was recorded."}
      - {name: recorded_by, description: "Who recorded it."}
    config: {meta: {key: [period]}}
    data_tests: [unique_key]

  - name: open_entries
    description: >-
      What is billed and not yet in a closed period. It belongs to its trade month, or to the first open period after
      it.
    columns:
      - *period
      - *business_associate
      - *entry
      - *trade_month
      - *trade_date
      - *charge_code
      - *resource
      - *account
      - {name: offset_account, description: "The account that takes the other side."}
      - {name: amount, description: "{{ doc('amount') }}"}
      - *is_accrual
      - *statement
      - *run_id
      - *is_stale
    config: {meta: {key: [period, business_associate, entry]}}
    data_tests: [unique_key]

  - name: journal
    description: "Two rows for each entry of every period, closed or open."
    columns:
      - *period
      - *trade_month
      - *charge_code
      - *account
      - {name: debit, description: "Dollars, or 0."}
      - {name: credit, description: "Dollars, or 0."}
      - *trade_date
      - *business_associate
      - *resource
      - *entry
      - {name: is_offset, description: "Whether it is the entry's other side."}
      - *is_accrual
      - *statement
      - *run_id
      - *is_stale
      - {name: is_closed, description: "Whether its period is closed."}
    config: {meta: {key: [period, business_associate, entry, is_offset]}}
    data_tests: [unique_key]
