anchors:
  - &run_id {name: run_id, description: "{{ doc('run_id') }}"}
  - &trade_date {name: trade_date, description: "{{ doc('trade_date') }}"}
  - &statement {name: statement, description: "{{ doc('statement') }}"}
  - &is_scenario {name: is_scenario, description: "{{ doc('is_scenario') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &charge_code {name: charge_code, description: "{{ doc('charge_code') }}"}
  - &amount {name: amount, description: "{{ doc('amount') }}"}
  - &charge_name {name: charge_name, description: "{{ doc('charge_name') }}"}
  - &iso_codes {name: iso_codes, description: "{{ doc('iso_codes') }}"}
  - &determinant {name: determinant, description: "{{ doc('determinant') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &udc {name: udc, description: "{{ doc('udc') }}"}
  - &entity_type {name: entity_type, description: "{{ doc('entity_type') }}"}
  - &mss_election {name: mss_election, description: "{{ doc('mss_election') }}"}
  - &mss_subgroup {name: mss_subgroup, description: "{{ doc('mss_subgroup') }}"}
  - &component_type {name: component_type, description: "{{ doc('component_type') }}"}
  - &component_subtype {name: component_subtype, description: "{{ doc('component_subtype') }}"}
  - &penalty_resource {name: penalty_resource, description: "{{ doc('penalty_resource') }}"}
  - &mss_emission_flag {name: mss_emission_flag, description: "{{ doc('mss_emission_flag') }}"}
  - &ruc_participation_flag {name: ruc_participation_flag, description: "{{ doc('ruc_participation_flag') }}"}
  - &load_following_flag {name: load_following_flag, description: "{{ doc('load_following_flag') }}"}
  - &apnode {name: apnode, description: "{{ doc('apnode') }}"}
  - &apnode_type {name: apnode_type, description: "{{ doc('apnode_type') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &intertie {name: intertie, description: "{{ doc('intertie') }}"}
  - &contract {name: contract, description: "{{ doc('contract') }}"}
  - &contract_type {name: contract_type, description: "{{ doc('contract_type') }}"}
  - &exceptional_type {name: exceptional_type, description: "{{ doc('exceptional_type') }}"}
  - &bid_segment {name: bid_segment, description: "{{ doc('bid_segment') }}"}
  - &energy_type {name: energy_type, description: "{{ doc('energy_type') }}"}
  - &ptb_id {name: ptb_id, description: "{{ doc('ptb_id') }}"}
  - &pto {name: pto, description: "{{ doc('pto') }}"}
  - &tac_area {name: tac_area, description: "{{ doc('tac_area') }}"}
  - &hvac_payer {name: hvac_payer, description: "{{ doc('hvac_payer') }}"}
  - &non_pto_flag {name: non_pto_flag, description: "{{ doc('non_pto_flag') }}"}
  - &transfer_type {name: transfer_type, description: "{{ doc('transfer_type') }}"}
  - &paired_resource {name: paired_resource, description: "{{ doc('paired_resource') }}"}
  - &counter_baa {name: counter_baa, description: "{{ doc('counter_baa') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &area_group {name: area_group, description: "{{ doc('area_group') }}"}
  - &calculated {name: calculated, description: "{{ doc('calculated') }}"}
  - &reported {name: reported, description: "{{ doc('reported') }}"}
  - &difference {name: difference, description: "{{ doc('difference') }}"}
  - &unit {name: unit, description: "{{ doc('unit') }}"}
  - &finding {name: finding, description: "{{ doc('finding') }}"}
  - &dollar_effect {name: dollar_effect, description: "{{ doc('dollar_effect') }}"}
  - &source_line {name: source_line, description: "{{ doc('source_line') }}"}
  - &row_count {name: row_count, description: "{{ doc('row_count') }}"}
  - &is_latest
    name: is_latest
    description: >-
      Whether it is the last run of its day and version. A scenario does not displace the official run.
  - &is_current
    name: is_current
    description: >-
      Whether it is the day's current figure: the last run of its highest official version that has inputs.
  - &is_sample {name: is_sample, description: "Whether it settles the synthetic sample."}
  - &run_number {name: run_number, description: "Its place in the order of publication."}
  - &published_at_utc {name: published_at_utc, description: "When it was published."}
  - &published_by {name: published_by, description: "Who ran it."}
  - &reason {name: reason, description: "Why, as the user said."}
  - &scope {name: scope, description: "market or participant."}
  - &rulings {name: rulings, description: "The reading of each switch, as JSON."}
  - &pins {name: pins, description: "The determinants that it took from reported values on request."}
  - &input_fingerprint {name: input_fingerprint, description: "A digest of the stored files that it read."}
  - &code_fingerprint {name: code_fingerprint, description: "A digest of the code that made it."}
  - &tests_passed {name: tests_passed, description: "How many tests passed."}
  - &warnings {name: warnings, description: "How many tests warned."}
  - &is_stale
    name: is_stale
    description: >-
      Whether its inputs, standing data, look-back days or the site's switches have changed since.
  - &stale_reason {name: stale_reason, description: "What has changed. Null if it is not stale."}
  - &is_older_code {name: is_older_code, description: "Whether other code than the installed one made it."}
  - &status
    name: status
    description: >-
      settled; estimated, where it may rest on an estimated meter; or not_verifiable, where participant scope lacks a
      reported total that the line needs. The amount is then null.
  - &note {name: note, description: "The reported totals that a not_verifiable line lacks. Null on a settled line."}
  - &iso_code {name: iso_code, description: "The number under which the ISO bills."}
  - &evidence {name: evidence, description: "What the pairing rests on."}
  - &check_name {name: check_name, description: "The name of the test."}
  - &status_of_run_checks {name: status, description: "pass or warn. A run with a failure is not published."}
  - &failures {name: failures, description: "How many rows the test found."}
  - &message_of_run_checks {name: message, description: "What a warning means. Blank for a pass."}
  - &examples {name: examples, description: "The first rows that the test found, one on each line."}
  - &fingerprint
    name: fingerprint
    description: >-
      A SHA-256 digest that changes when the determinant's loaded rows do.
  - &root_cause {name: root_cause, description: "Whether it differs from what the ISO's own operands give."}
  - &status_of_reconciliation
    name: status
    description: >-
      equal, different, only_ours, only_theirs, not_modelled or not_verifiable. The summary also counts
      taken_as_given, not_reported and not_used.
  - &source_file_of_reconciliation
    name: source_file
    description: >-
      The file that the reported value was loaded from. Of a sum, the first line's.
  - &note_of_reconciliation
    name: note
    description: >-
      Which lines were added up or left out, and whether a difference rests on an unconfirmed number.
  - &location {name: location, description: "The attributes and time that the finding's rows have in common."}
  - &dollars_moved
    name: dollars_moved
    description: >-
      The sizes of the finding's effects on all statement lines, added up.
  - &unexplained
    name: unexplained
    description: >-
      The part of the line's difference that the findings' effects do not add up to.
  - &reported_baa {name: reported_baa, description: "The area as it was reported."}
  - &reported_code {name: reported_code, description: "The charge code as it was reported."}
  - &is_counted {name: is_counted, description: "False where another line states the same under another name."}

models:
  - name: runs
    description: Every published run.
    columns:
      [*run_id, *trade_date, *statement, *is_scenario, *is_latest, *is_current, *is_sample, *run_number,
       *published_at_utc, *published_by, *reason, *scope, *rulings, *pins, *input_fingerprint, *code_fingerprint,
       *tests_passed, *warnings, *is_stale, *stale_reason, *is_older_code]
    config:
      meta:
        key: [run_id]
    data_tests: [unique_key]

  - name: all_statement_lines
    description: Statement lines of the latest run of every day and version.
    columns:
      [*trade_date, *business_associate, *baa, *charge_code, *amount, *charge_name, *statement, *run_id, *is_scenario,
       *status, *note, *iso_codes]
    config:
      meta:
        view: statement_lines
        key: [run_id, business_associate, baa, charge_code]
    data_tests: [unique_key]

  - name: current_statement_lines
    description: Statement lines of each day's highest official version. Safe to sum.
    columns:
      [*trade_date, *business_associate, *baa, *charge_code, *amount, *charge_name, *statement, *run_id, *is_scenario,
       *status, *note, *iso_codes]
    config:
      meta:
        key: [trade_date, business_associate, baa, charge_code]
    data_tests: [unique_key]

  - name: iso_code_pairs
    description: The ISO's numbers, one row per number and charge code. A join can repeat an amount.
    columns: [*iso_code, *charge_code, *evidence]
    config:
      meta:
        view: iso_codes
        key: [iso_code, charge_code]
    data_tests: [unique_key]

  - name: run_checks
    description: The result of each business-rule test in every published run.
    columns: [*run_id, *check_name, *status_of_run_checks, *failures, *message_of_run_checks, *examples]
    config:
      meta:
        key: [run_id, check_name]
    data_tests: [unique_key]

  - name: run_inputs
    description: The determinants that were loaded when each published run was settled.
    columns: [*run_id, *determinant, *fingerprint]
    config:
      meta:
        key: [run_id, determinant]
    data_tests: [unique_key]

  - name: reconciliation
    description: Each reported or calculated value that the other side does not match.
    columns:
      [*determinant, *trade_date, *trading_hour, *trading_interval, *business_associate, *resource, *resource_type,
       *udc, *entity_type, *mss_election, *baa, *mss_subgroup, *component_type, *component_subtype, *penalty_resource,
       *mss_emission_flag, *ruc_participation_flag, *load_following_flag, *apnode, *apnode_type, *pnode, *intertie,
       *contract, *contract_type, *exceptional_type, *bid_segment, *energy_type, *ptb_id, *pto, *tac_area, *hvac_payer,
       *non_pto_flag, *transfer_type, *paired_resource, *counter_baa, *ghg_area, *service, *area_group, *charge_code,
       *calculated, *reported, *difference, *root_cause, *status_of_reconciliation, *unit, *finding, *dollar_effect,
       *source_file_of_reconciliation, *source_line, *run_id, *statement, *is_scenario, *iso_codes,
       *note_of_reconciliation,
       {name: our_file, description: "Of an input, the file that our value came from."},
       {name: our_line, description: Its line in that file.},
       {name: expected, description: "Of a root cause, what our formula gives from the ISO's own operands."}]
    config:
      meta:
        key:
          [run_id, determinant, trading_hour, trading_interval, business_associate, resource, resource_type, udc,
           entity_type, mss_election, baa, mss_subgroup, component_type, component_subtype, penalty_resource,
           mss_emission_flag, ruc_participation_flag, load_following_flag, apnode, apnode_type, pnode, intertie,
           contract, contract_type, exceptional_type, bid_segment, energy_type, ptb_id, pto, tac_area, hvac_payer,
           non_pto_flag, transfer_type, paired_resource, counter_baa, ghg_area, service, area_group, charge_code]
    data_tests: [unique_key]

  - name: findings
    description: The root causes of the differences, numbered from the one that moves the most dollars.
    columns:
      [*finding, *determinant, *trade_date, *location, *trading_hour, *trading_interval, *business_associate, *resource,
       *resource_type, *udc, *entity_type, *mss_election, *baa, *mss_subgroup, *component_type, *component_subtype,
       *penalty_resource, *mss_emission_flag, *ruc_participation_flag, *load_following_flag, *apnode, *apnode_type,
       *pnode, *intertie, *contract, *contract_type, *exceptional_type, *bid_segment, *energy_type, *ptb_id, *pto,
       *tac_area, *hvac_payer, *non_pto_flag, *transfer_type, *paired_resource, *counter_baa, *ghg_area, *service,
       *area_group, *charge_code, *row_count, *calculated, *reported, *difference, *unit, *dollar_effect,
       *dollars_moved, *run_id, *statement, *is_scenario, *iso_codes, *note_of_reconciliation,
       {name: is_input, description: "Whether the run was given this determinant, and did not calculate it."},
       {name: pattern, description: "What its rows share: offset, factor, sign, shift, missing, extra, moved or null."},
       {name: pattern_size, description: "The offset, the factor, or the minutes by which theirs is later."}]
    config:
      meta:
        key: [run_id, finding]
    data_tests: [unique_key]

  - name: finding_effects
    description: How each statement line would change if we used a finding's reported values.
    columns:
      [*trade_date, *finding, *business_associate, *baa, *charge_code, *dollar_effect, *run_id, *statement,
       *is_scenario, *iso_codes]
    config:
      meta:
        key: [run_id, finding, business_associate, baa, charge_code]
    data_tests: [unique_key]

  - name: reconciliation_summary
    description: How many values of each determinant and coordinator have each status.
    columns:
      [*determinant, *trade_date, *business_associate, *status_of_reconciliation, *row_count, *run_id, *statement,
       *is_scenario]
    config:
      meta:
        key: [run_id, determinant, business_associate, status]
    data_tests: [unique_key]

  - name: reconciled_lines
    description: Each reported statement line beside ours, equal ones too. Either may be a sum of lines.
    columns:
      [*trade_date, *business_associate, *baa, *charge_code, *calculated, *reported, *difference, *unexplained,
       *status_of_reconciliation, *run_id, *statement, *is_scenario, *iso_codes, *note_of_reconciliation,
       {name: joint_effect, description: "What the findings add together, beyond those that are priced singly."},
       {name: checked, description: "agrees, differs, rests_on_totals or not_checked."}]
    config:
      meta:
        key: [run_id, business_associate, baa, charge_code]
    data_tests: [unique_key]

  - name: reported_lines
    description: Each reported statement line as it was loaded, with the keys of its reconciled line.
    columns:
      [*trade_date, *business_associate, *baa, *charge_code, *reported_baa, *reported_code, *reported, *is_counted,
       *source_file_of_reconciliation, *source_line, *run_id, *statement, *is_scenario]
    config:
      meta:
        key: [run_id, business_associate, reported_baa, reported_code]
    data_tests: [unique_key]
