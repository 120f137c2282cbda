anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &customer {name: customer, description: "The transmission customer. Under the coordinator's own name, what is kept."}
  - &share {name: share, description: "The customer's part, from 0 to 1."}
  - &source_file {name: source_file, description: "The file that it was loaded from."}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &trade_date {name: trade_date, description: "{{ doc('trade_date') }}"}
  - &statement {name: statement, description: "{{ doc('statement') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &charge_code {name: charge_code, description: "{{ doc('charge_code') }}"}
  - &amount {name: amount, description: "{{ doc('amount') }}"}
  - &is_accrual {name: is_accrual, description: "Whether it rests on our own lines, because the ISO's are not loaded."}
  - &run_id {name: run_id, description: "{{ doc('run_id') }}"}
  - &recency {name: recency, description: "1 for the day's current bill, 2 for the one before, and so on."}
  - &method {name: method, description: "direct, measured, metered or keep. Null without a rule."}
  - &pool {name: pool, description: "The dollars that are shared."}
  - &is_rest {name: is_rest, description: "Whether it is what the line has beyond our own details: rounding, or the ISO's other amount."}
  - &is_kept {name: is_kept, description: "Whether the coordinator keeps it."}

models:
  - name: customer_shares
    description: "The ownership shares that are in force. Of those that cover a day, the latest start holds."
    columns:
      - *business_associate
      - *resource
      - *customer
      - *share
      - {name: start_date, description: "The first trade date on which it holds."}
      - {name: end_date, description: "The last one."}
      - {name: load_number, description: "The entry in `tieout loads` that holds it."}
      - *source_file
      - *source_line
    config: {meta: {key: [business_associate, resource, customer, start_date]}}
    data_tests: [unique_key]

  - name: customer_demand
    description: "The customers' hourly demand in a day's current and previous version."
    columns:
      - *trade_date
      - *business_associate
      - *statement
      - *customer
      - *baa
      - *trading_hour
      - {name: metered_demand, description: "MWh of load."}
      - {name: measured_demand, description: "MWh of load and exports."}
      - *source_file
      - *source_line
    config: {meta: {key: [trade_date, business_associate, statement, customer, baa, trading_hour]}}
    data_tests: [unique_key]

  - name: pass_through_lines
    description: "The current and previous lines of each coordinator that has customers, with the rule that holds."
    columns:
      - *trade_date
      - *business_associate
      - *statement
      - *charge_code
      - *amount
      - *is_accrual
      - *run_id
      - *recency
      - *method
      - {name: source_file, description: "The rule's file."}
      - *source_line
    config: {meta: {key: [trade_date, business_associate, statement, charge_code]}}
    data_tests: [unique_key]

  - name: pass_through_pools
    description: "Each line that is passed on, split by resource, or by area and hour. Hour 0 is the whole day."
    columns:
      - *trade_date
      - *business_associate
      - *statement
      - *charge_code
      - *method
      - *resource
      - *baa
      - *trading_hour
      - *pool
      - *is_rest
    config: {meta: {key: [trade_date, business_associate, statement, charge_code, resource, baa, trading_hour, is_rest]}}
    data_tests: [unique_key]

  - name: customer_parts
    description: "Each customer's part of each pool, unrounded."
    columns:
      - *trade_date
      - *business_associate
      - *statement
      - *charge_code
      - *customer
      - *method
      - *resource
      - *baa
      - *trading_hour
      - *is_rest
      - *pool
      - {name: demand, description: "The customer's MWh."}
      - {name: total_demand, description: "All customers' MWh."}
      - *share
      - {name: amount, description: "The pool times the share."}
      - {name: source_file, description: "The file of the share, or of a demand that is one row."}
      - *source_line
    config: {meta: {key: [trade_date, business_associate, statement, charge_code, customer, resource, baa, trading_hour, is_rest]}}
    data_tests: [unique_key]

  - name: pass_through_gaps
    description: "Dollars that cannot be passed on as their rule says."
    columns:
      - *trade_date
      - *business_associate
      - *statement
      - *charge_code
      - name: gap
        description: >-
          no_rule, no_demand or no_details, which are errors; no_owner or no_resource, which are kept; spread or
          by_daily_demand, where the ISO's line differs from our details.
      - *resource
      - *trading_hour
      - *amount
      - {name: is_error, description: "Whether it keeps the line from being passed on."}
    config: {meta: {key: [trade_date, business_associate, statement, charge_code, gap, resource, trading_hour]}}
    data_tests: [unique_key]

  - name: customer_charges
    description: "Each customer's cents of each line, and what is kept. They add up to the line."
    columns:
      - *trade_date
      - *business_associate
      - *statement
      - *charge_code
      - *customer
      - *method
      - *recency
      - *is_kept
      - *amount
    config: {meta: {key: [trade_date, business_associate, statement, charge_code, customer]}}
    data_tests: [unique_key]

  - name: customer_statements
    description: >-
      Each customer's previous, current and net amount for each day and code. A line with an error in pass_through_gaps
      is left out.
    columns:
      - *trade_date
      - *business_associate
      - *customer
      - *is_kept
      - *charge_code
      - *method
      - {name: previous_amount, description: "Dollars in the version before."}
      - {name: current_amount, description: "Dollars in the current version."}
      - {name: net_amount, description: "Current less previous."}
      - {name: previous_statement, description: "The version before. Null if there is none."}
      - *statement
      - *is_accrual
      - *run_id
      - {name: is_stale, description: "Whether the run that it rests on is stale."}
    config: {meta: {key: [trade_date, business_associate, customer, charge_code]}}
    data_tests: [unique_key]
