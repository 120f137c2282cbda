name: tieout
version: "0.1.0"
config-version: 2
profile: tieout
require-dbt-version: [">=1.10.0", "<1.12.0"]

flags:
  send_anonymous_usage_stats: false

# Nothing reads the working database's query log.
query-comment: null

on-run-start: "{{ open_run() }}"
on-run-end: "{{ close_run(results) }}"

vars:
  # The type of a determinant's value, by unit. docs/architecture.md gives the reasons.
  value_types:
    MWh: decimal(28, 11)
    MW: decimal(28, 11)
    $: decimal(28, 11)
    $/MWh: decimal(18, 9)
    ratio: decimal(28, 15)
    flag: integer
    code: integer
    count: integer
  # Five- and fifteen-minute quantities are most of the rows, so they are kept to eight bytes.
  subhourly_value_types:
    MWh: decimal(18, 11)
    MW: decimal(18, 11)

models:
  tieout:
    +materialized: settled
