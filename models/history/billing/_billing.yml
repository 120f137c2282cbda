anchors:
  - &trade_date {name: trade_date, description: "{{ doc('trade_date') }}"}
  - &statement {name: statement, description: "{{ doc('statement') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &charge_code {name: charge_code, description: "{{ doc('charge_code') }}"}
  - &code_group {name: code_group, description: "The charge code, or the sum of ours that the ISO's numbers do not tell apart."}
  - &amount {name: amount, description: "{{ doc('amount') }}"}
  - &load_number {name: load_number, description: "The entry in `tieout loads` that holds it."}
  - &source_file {name: source_file, description: "The file that it was loaded from."}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &is_accrual {name: is_accrual, description: "Whether it rests on our own lines, because the ISO's are not loaded."}
  - &recency {name: recency, description: "1 for the day's current bill, 2 for the one before, and so on."}
  - &previous_statement {name: previous_statement, description: "The version before. Null if there is none."}

models:
  - name: code_groups
    description: What each way to write a charge code stands for.
    columns:
      - {name: code, description: "A code of ours, a number of the ISO's, or the name of a sum."}
      - *charge_code
      - *code_group
      - {name: group_size, description: How many codes of ours the group has.}
    config: {meta: {key: [code]}}
    data_tests: [unique_key]

  - name: iso_statement_lines
    description: "The ISO's statement lines of every day and version as they stand, with our names for their codes."
    columns:
      - *trade_date
      - *statement
      - *business_associate
      - *baa
      - {name: reported_code, description: "The charge code as the ISO's file spells it."}
      - *charge_code
      - *code_group
      - *amount
      - {name: is_counted, description: "False if another line states the same amount under another name."}
      - name: is_inherited
        description: "Whether the line was loaded under the version of which this one is a copy."
      - *load_number
      - *source_file
      - *source_line
    config: {meta: {key: [trade_date, business_associate, statement, baa, reported_code]}}
    data_tests: [unique_key]

  - name: billed_versions
    description: >-
      The official versions in which a coordinator was billed for a day: the ISO's statement where it is loaded, and
      otherwise ours.
    columns:
      - *trade_date
      - *business_associate
      - *statement
      - {name: version_rank, description: "The version's rank among the official ones."}
      - {name: run_id, description: "The run of this version, or else of the nearest, an earlier one first."}
      - *is_accrual
      - {name: is_stale, description: "Whether the run that it rests on is stale."}
      - *recency
    config: {meta: {key: [trade_date, business_associate, statement]}}
    data_tests: [unique_key]

  - name: billed_lines
    description: "What each of those versions bills under each code. Keep to recency 1 to sum it."
    columns:
      - *trade_date
      - *business_associate
      - *statement
      - *charge_code
      - *code_group
      - *amount
      - *is_accrual
      - {name: run_id, description: "{{ doc('run_id') }}"}
      - *recency
    config: {meta: {key: [trade_date, business_associate, statement, charge_code]}}
    data_tests: [unique_key]

  - name: compared_statements
    description: "Each of the ISO's statements beside its statement before, and beside ours."
    columns:
      - *trade_date
      - *business_associate
      - *statement
      - *code_group
      - *recency
      - *previous_statement
      - {name: reported, description: "The ISO's amount. Null if its statement has no such line."}
      - {name: previously_reported, description: "The ISO's amount in the version before."}
      - {name: calculated, description: "Ours, from the nearest run. Null without one, or if it is not verifiable."}
    config: {meta: {key: [trade_date, business_associate, statement, code_group]}}
    data_tests: [unique_key]

  - name: billing_gaps
    description: "What a reader of a day's current bill must know."
    columns:
      - *trade_date
      - *business_associate
      - name: gap
        description: >-
          stale, estimated or not_verifiable; not_billed or dropped, where the ISO's statement lacks a line of ours or
          of its version before; inherited, stated_twice or unofficial; unknown_coordinator, where it is in no run of a
          day on which another coordinator is accrued; unknown_area, where a code is also billed in an area that no run has.
      - *charge_code
      - {name: amount, description: "The dollars concerned, without their signs."}
      - {name: blocks_closing, description: "Whether `tieout close` needs a reason because of it."}
    config: {meta: {key: [trade_date, business_associate, gap, charge_code]}}
    data_tests: [unique_key]

  - name: invoice_lines
    description: "The invoice lines that are in force."
    columns:
      - {name: invoice, description: "The invoice's number."}
      - {name: invoice_date, description: "The invoice's date."}
      - {name: due_date, description: "When it is to be paid."}
      - *trade_date
      - *statement
      - *business_associate
      - *baa
      - *charge_code
      - *code_group
      - *amount
      - *load_number
      - *source_file
      - *source_line
    config: {meta: {key: [invoice, trade_date, business_associate, statement, baa, charge_code]}}
    data_tests: [unique_key]

  - name: invoice_checks
    description: "What was invoiced against what each version changed."
    columns:
      - *trade_date
      - *business_associate
      - *statement
      - *charge_code
      - *previous_statement
      - {name: expected, description: "The version's amount less that of the version before."}
      - {name: invoiced, description: "The sum of the invoice lines."}
      - {name: difference, description: "Invoiced less expected."}
      - {name: status, description: "agrees, differs, invoiced_twice, not_invoiced or no_statement."}
      - *is_accrual
      - {name: first_invoice, description: "The invoice that has the line. Of several, the first by name."}
      - {name: last_invoice, description: "Of several invoices, the last by name."}
    config: {meta: {key: [trade_date, business_associate, statement, charge_code]}}
    data_tests: [unique_key]
