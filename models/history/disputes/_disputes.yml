anchors:
  - &dispute {name: dispute, description: "Its number in the register."}
  - &status {name: status, description: "draft, submitted, granted, denied, closed, withdrawn, or accepted for a variance that is let stand."}
  - &case_number {name: case_number, description: "The ISO's number for the case."}
  - &load_number {name: load_number, description: "The entry in `tieout loads` that holds it."}
  - &trade_date {name: trade_date, description: "{{ doc('trade_date') }}"}
  - &statement {name: statement, description: "{{ doc('statement') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &run_id {name: run_id, description: "{{ doc('run_id') }}"}
  - &cause {name: cause, description: "The finding in words."}
  - &amount {name: amount, description: "{{ doc('amount') }}"}
  - &later_statement {name: later_statement, description: "The ISO's latest version after the disputed one. Null until one is loaded."}
  - &recovered {name: recovered, description: "How much of the amount the later version gives back."}
  - &still_open {name: still_open, description: "The rest, while the dispute is open."}
  - &is_inferred {name: is_inferred, description: "Whether other changes or variances on the line, or its absence, leave the recovery open to doubt."}

models:
  - name: dispute_history
    description: "Every entry in the register, in the order of load_number. An entry holds only what it changed."
    columns:
      - *dispute
      - *status
      - *case_number
      - {name: note, description: "What the user noted."}
      - *load_number
      - {name: recorded_at_utc, description: "When it was recorded."}
      - {name: recorded_by, description: "Who recorded it."}
    config: {meta: {key: [load_number]}}
    data_tests: [unique_key]

  - name: dispute_states
    description: "Each dispute and accepted variance, with its latest status and case number."
    columns:
      - *dispute
      - *trade_date
      - *statement
      - *business_associate
      - *run_id
      - {name: determinant, description: "{{ doc('determinant') }}"}
      - {name: location, description: "The attributes that the finding's rows share."}
      - {name: difference, description: "{{ doc('difference') }}"}
      - *cause
      - *amount
      - *status
      - *case_number
      - *load_number
      - {name: is_open, description: "Whether it is a draft, submitted or granted."}
    config: {meta: {key: [dispute]}}
    data_tests: [unique_key]

  - name: dispute_lines
    description: "Each dispute's dollars by statement line, and how much of them a later version gives back."
    columns:
      - *dispute
      - *trade_date
      - *business_associate
      - *statement
      - {name: charge_code, description: "{{ doc('charge_code') }}"}
      - *amount
      - *later_statement
      - {name: billed_change, description: "The ISO's line in the later version, less that in the disputed one."}
      - *recovered
      - *still_open
      - *is_inferred
    config: {meta: {key: [dispute, charge_code]}}
    data_tests: [unique_key]

  - name: disputes
    description: "The register. A positive amount was overbilled."
    columns:
      - *dispute
      - *trade_date
      - *statement
      - *business_associate
      - *cause
      - *amount
      - *status
      - *case_number
      - *later_statement
      - *recovered
      - *still_open
      - *run_id
      - *load_number
      - {name: may_repeat, description: An earlier open dispute on one of its lines that may claim the same dollars.}
      - *is_inferred
    config: {meta: {key: [dispute]}}
    data_tests: [unique_key]

  - name: registered_findings
    description: >-
      The findings that are disputed or accepted, also where they come up in another run or version of the day.
    columns:
      - *run_id
      - {name: finding, description: "{{ doc('finding') }}"}
      - *business_associate
      - *dispute
      - *status
    config: {meta: {key: [run_id, finding, dispute]}}
    data_tests: [unique_key]

  - name: dispute_deadlines
    description: "Each of the ISO's statements with its last day for a dispute, and the dollars at stake."
    columns:
      - *trade_date
      - *statement
      - *business_associate
      - {name: published_date, description: "When the ISO published the statement. Null if it is not recorded."}
      - {name: disputable, description: "all, changes or nothing."}
      - {name: confirmation, description: "What the window was checked against, or unconfirmed."}
      - name: deadline
        description: "The last day for a dispute. Null without a publication date, a window or the year's holidays."
      - {name: billed, description: "The ISO's lines, without their signs."}
      - name: at_stake
        description: >-
          The differences that may be disputed and are not accepted, without their signs. Null until it is reconciled.
      - {name: not_checked, description: "The dollars billed that could not be checked."}
      - {name: disputed, description: "The dollars of its disputes, without their signs."}
      - {name: is_stale, description: "Whether the run that it rests on is stale."}
    config: {meta: {key: [trade_date, business_associate, statement]}}
    data_tests: [unique_key]
