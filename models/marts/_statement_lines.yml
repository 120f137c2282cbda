anchors:
  - &trade_date {name: trade_date, description: "{{ doc('trade_date') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &charge_code {name: charge_code, description: "{{ doc('charge_code') }}"}
  - &amount {name: amount, description: "{{ doc('amount') }}"}
  - &charge_name {name: charge_name, description: "{{ doc('charge_name') }}"}
  - &statement {name: statement, description: "{{ doc('statement') }}"}
  - &run_id {name: run_id, description: "{{ doc('run_id') }}"}
  - &is_scenario {name: is_scenario, description: "{{ doc('is_scenario') }}"}

models:
  - name: statement_lines
    description: >-
      The statement: one row per coordinator, area and charge code, with pass-through bills, rounded to cents.
      The area is blank where the charge code has none. A line of zero is left out. Its views in tieout.duckdb add
      iso_codes, the ISO's numbers for the charge code.
    config:
      meta:
        rulings: [G6, G9]
        key: [business_associate, baa, charge_code]
    columns:
      - *trade_date
      - *business_associate
      - *baa
      - *charge_code
      - *amount
      - *charge_name
      - *statement
      - *run_id
      - *is_scenario
      - name: status
        description: >-
          settled; estimated, where it may rest on an estimated meter; or not_verifiable, where participant scope
          lacks a reported total that the line needs. The amount is then null.
      - {name: note, description: The reported totals that a not_verifiable line lacks. Null on a settled line.}
