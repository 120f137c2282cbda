seeds:
  - name: attributes
    description: The letters of the guides' subscripts, and the column that each becomes.
    config:
      column_types: {is_code: boolean, is_confirmed: boolean}
    columns:
      - {name: letter, description: The letter in a subscript.}
      - {name: column_name, description: The column in files and models.}
      - {name: is_code, description: "Whether its values are codes, which loading turns into upper case."}
      - {name: is_confirmed, description: Whether the guides confirm what the letter means.}

  - name: guides
    description: The ISO's documents that the models follow, one row for each version.
    config:
      column_types: {version: varchar, effective_start: date}
    columns:
      - {name: guide, description: "{{ doc('guide') }}"}
      - {name: title, description: The document's title.}
      - {name: version, description: The version that was read.}
      - {name: effective_start, description: The first trade date to which it applies (G11).}

  - name: switches
    description: The places where a guide has two credible readings.
    columns:
      - {name: switch, description: The name to give to --ruling.}
      - {name: default_reading, description: "formula (as printed) or rule (as the business rules say)."}
      - {name: ruling, description: The ruling that explains it.}

  - name: statement_versions
    description: The official version labels. A run of any other label is a scenario.
    config:
      column_types: {version_rank: integer}
    columns:
      - {name: statement, description: "{{ doc('statement') }}"}
      - {name: version_rank, description: The highest rank that is published is the day's current figure.}

  - name: charge_codes
    description: The charge codes that Tieout settles.
    config:
      column_types: {charge_code: varchar}
    columns:
      - {name: charge_code, description: "{{ doc('charge_code') }}"}
      - {name: charge_name, description: "{{ doc('charge_name') }}"}
      - {name: guide, description: "{{ doc('guide') }}"}
      - name: rests_on_meters
        description: >-
          Whose estimated meter makes a line estimated (E1). Either own, market, or empty for nobody's. With
          own_exemption and any_exemption, only that of a resource that may be exempt from wholesale charges.

  - name: iso_codes
    description: >-
      The ISO's numbers for the charge codes that have a descriptive name here. One row per number and code: several
      numbers may make one code, and one number several codes. No model reads it, so a copy in the home's seeds folder
      replaces it in statements, reconciliations and the views of tieout.duckdb without settling again.
    config:
      column_types: {iso_code: varchar, charge_code: varchar}
    columns:
      - {name: iso_code, description: The number under which the ISO bills.}
      - {name: charge_code, description: "{{ doc('charge_code') }}"}
      - name: evidence
        description: >-
          What the pairing rests on: an earlier guide, a participant's queries, or unconfirmed. None has been checked
          against an ISO statement.

  - name: tolerances
    description: How far a reported value may be from ours and still count as equal. A site's settings override it.
    config:
      column_types: {tolerance: "decimal(18, 9)"}
    columns:
      - {name: unit, description: "{{ doc('unit') }}"}
      - {name: tolerance, description: The largest difference that is no difference.}

  - name: families
    description: >-
      Groups of charges that are settled only when an input marked `starts_family` is loaded. A family comes after
      those that it needs.
    columns:
      - {name: family, description: "{{ doc('family') }}"}
      - {name: family_title, description: What a run calls it. Empty for a family that bills nothing.}
      - {name: needs, description: The families that are settled along with it.}
      - {name: check_title, description: What a run calls a family that checks the market's decisions.}
      - {name: first_input, description: The input that a message suggests for starting a family that bills.}

  - name: nerc_holidays
    description: The six holidays that have no on-peak hours (S1). One that falls on a Sunday is kept on the Monday.
    config:
      column_types: {holiday_date: date}
    columns:
      - {name: holiday_date, description: "{{ doc('holiday_date') }}"}
      - {name: holiday, description: "{{ doc('holiday') }}"}
