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

# dbt's partial parse drops a singular test's YAML when a model changes. So whatever decides a test's outcome stands
# elsewhere: its family here, and its severity in its SQL.
data_tests:
  tieout:
    rules:
      rse_surcharge: {+meta: {family: rse_surcharge}}
      meters: {+meta: {family: meters}}
      system_operations: {+meta: {family: system_operations}}
      allocation: {+meta: {family: allocation}}
      nodal_prices: {+meta: {family: allocation}}
      day_ahead_energy: {+meta: {family: day_ahead_energy}}
      ancillary_services: {+meta: {family: ancillary_services}}
      imbalance_reserves: {+meta: {family: imbalance_reserves}}
      reliability_capacity: {+meta: {family: reliability_capacity}}
      ifm_bid_cost_recovery: {+meta: {family: ifm_bid_cost_recovery}}
      real_time_market: {+meta: {family: real_time_market}}
      sufficiency_groups: {+meta: {family: sufficiency_groups}}
      flexible_ramp: {+meta: {family: flexible_ramp}}
      assistance_energy: {+meta: {family: assistance_energy}}
      real_time_bid_cost_recovery: {+meta: {family: real_time_bid_cost_recovery}}
      market_checks: {+meta: {family: market_checks}}
      sufficiency_evaluation: {+meta: {family: sufficiency_evaluation}}
      shadow_sufficiency: {+meta: {family: shadow_sufficiency}}
      shadow_pools: {+meta: {family: shadow_pools}}
