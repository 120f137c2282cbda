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
