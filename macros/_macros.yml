# Macros whose names start with an underscore, and each engine's version of a dispatched macro, are not listed.
macros:
  - name: align
    description: >-
      Puts determinants side by side, with one row per key and one column per operand. A missing value is 0, attributes
      beyond the key are summed, and a coarser value is repeated in each interval.
  - {name: rows_of, description: An operand of `align` that keeps only some of its rows.}
  - {name: looked_up, description: "An operand of `align` that creates no rows, such as a flag, rate or total."}
  - {name: has_row, description: An operand of `align` that is 1 where the determinant has a matching row.}
  - {name: divide, description: "A quotient, or 0 where the divisor is 0."}
  - {name: without_trace, description: "An expression, or 0 where it is only the trace that twelfths leave."}
  - {name: to_cents, description: "An amount rounded to cents, half away from zero."}
  - {name: loaded_rows, description: "The loaded rows of this model's determinant, each with its file and line."}
  - {name: declaration, description: "The key columns, frequency and unit that a determinant's YAML declares."}
  - {name: grain, description: "The key columns of this model, or of another determinant, as a list for SQL."}
  - {name: value_type, description: "The SQL type of a determinant's value, by its unit and frequency."}
  - {name: calendar, description: The trade date's five-minute intervals.}
  - {name: hours_in_day, description: "The number of hours in the trade date: 23, 24 or 25."}
  - {name: quarter_of, description: "The quarter hour, 1 to 4, of a five-minute interval."}
  - {name: stored_value, description: A loaded value as its determinant's own type.}
  - {name: run_node, description: Runs the statement of a model or test.}
  - {name: family_is_unsettled, description: Whether this node belongs to a family that the run does not settle.}
  - {name: run_value, description: "A fact about the run, such as its trade date or scope."}
  - {name: ruling, description: "The reading in force for a switch: formula or rule."}
  - {name: in_market_scope, description: True where the run sees every party's rows.}
  - {name: open_run, description: Loads the day's inputs into the working database.}
  - {name: close_run, description: Publishes the run if it is whole and its tests passed.}
  - {name: nothing_is_pinned, description: True where no pin overrides a formula.}
  - {name: is_material, description: True where a difference is beyond a millionth.}
  - {name: missing_total, description: The rows of `missing_totals` for one market-wide total.}
  - {name: comma_separated, description: "An aggregate: the group's values in order, as text."}
  - {name: billed, description: "One determinant's amount for each coordinator and area, as part of a statement line."}
  - {name: materialization_settled_default, description: "Makes a model's table, unless reported values stand in for it."}
  - {name: materialization_test_default, description: "Keeps a test's failing rows, so that a message can name them."}
  - {name: is_settled, description: "True where the run settles this charge family."}
  - {name: lacking, description: "Rows for a test, one for each key at which a quantity lacks a price or another input that it needs."}
  - {name: unallocated, description: "Rows for a test, one for each key at which an amount's shares do not add up to 1."}
  - {name: unpaired, description: "Rows for a test, one for each transfer whose two resources do not mirror each other."}
  - {name: latest_value, description: "A daily value without attributes, or else its most recent earlier one."}
  - {name: as_text, description: A value as text.}
  - {name: by_service, description: "Determinants stacked into one, each under its service."}
  - {name: both_sides, description: "A transfer's value on both of its resources, from the rows of either."}
  - {name: exceeds, description: True where a value is above its limit by more than half a hundredth.}
  - {name: findings_of, description: The rows of one check of the market's decisions.}
  - {name: declared_checks, description: "Each check of the market's decisions, with its kind and message."}
  - {name: input_rows, description: The relation that holds the day's input rows on this engine.}
  - {name: python_table, description: The code that makes a Python model's table on this engine.}
