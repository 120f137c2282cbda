sources:
  - name: published
    schema: published
    description: What a home keeps of all its runs. Each table is a view over the home's files.
    tables:
      - {name: runs, description: "One row for each published run, from its record and the loads since."}
      - {name: statement_lines, description: The statement lines of the latest run of every day and version.}
      - {name: iso_codes, description: "The seed iso_codes, or the site's copy of it."}
      - {name: run_checks, description: The test results in each run's record.}
      - {name: run_inputs, description: The input fingerprints in each run's record.}
      - {name: reconciliation, description: "The values that differ, of every run that was reconciled."}
      - {name: findings, description: Their root causes.}
      - {name: finding_effects, description: Each finding's dollars by statement line.}
      - {name: reconciliation_summary, description: The counts of compared values.}
      - {name: reconciled_lines, description: The compared statement lines.}
      - {name: reported_lines, description: The reported statement lines as they were loaded.}
      - {name: versions, description: "The seeds statement_versions and dispute_windows, or the site's copies."}
      - {name: business_calendar, description: "Each day of the years that the seed business_holidays covers."}
      - {name: code_names, description: "For each way to write a charge code, our codes that it stands for."}
      - {name: ledger_accounts, description: "The seed ledger_accounts, or the site's copy. Empty while it is faulty."}
      - {name: statement_rows, description: "The loaded statement lines of every day and version, corrections included."}
      - {name: publications, description: "The loaded dates on which the ISO published statements."}
      - {name: invoice_lines, description: "The loaded invoice lines."}
      - {name: pass_through_rules, description: "The loaded rules for passing charges on."}
      - {name: customer_shares, description: "The loaded ownership shares."}
      - {name: customer_demand, description: "The loaded hourly demand of customers."}
      - {name: disputes, description: "Each dispute and accepted variance as it was recorded."}
      - {name: dispute_lines, description: "Their dollars by statement line."}
      - {name: dispute_events, description: "Each entry in their histories."}
      - {name: closed_periods, description: "Each close."}
      - {name: closed_entries, description: "The journal entries that each close froze."}
