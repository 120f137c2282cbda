name: tieout
version: "0.1.0"
config-version: 2
profile: tieout
require-dbt-version: [">=1.10.0", "<1.12.0"]

flags:
  send_anonymous_usage_stats: false

# Nothing reads the working database's query log.
query-comment: null

on-run-start: "{{ tieout.open_run() }}"
on-run-end: "{{ tieout.close_run(results) }}"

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

# A folder states what all its models share. A model's own YAML adds the rest.
models:
  tieout:
    +materialized: settled
    history: {+materialized: view}
    charge_codes:
      +meta: {role: calculated}
      ancillary_services: {+meta: {guide: edam_requirements, family: ancillary_services, named_by: tieout}}
      assistance_energy: {+meta: {guide: edam_requirements, family: assistance_energy, named_by: tieout}}
      cc4560_market_services: {+meta: {guide: cc4560}}
      cc4561_system_operations: {+meta: {guide: edam_requirements, family: system_operations, named_by: tieout}}
      cc4563_tor: {+meta: {guide: cc4563}}
      cc4989_rounding: {+meta: {guide: edam_requirements, family: allocation, named_by: tieout}}
      cc8080_rse_surcharge: {+meta: {guide: edam_requirements, family: rse_surcharge, named_by: tieout}}
      cc8088_rse_allocation: {+meta: {guide: cc8088}}
      day_ahead_energy: {+meta: {guide: edam_requirements, family: day_ahead_energy, named_by: tieout}}
      flexible_ramp: {+meta: {guide: edam_requirements, family: flexible_ramp, named_by: tieout}}
      ifm_bid_cost_recovery: {+meta: {guide: edam_requirements, family: ifm_bid_cost_recovery, named_by: tieout}}
      imbalance_reserves: {+meta: {guide: edam_requirements, family: imbalance_reserves, named_by: tieout}}
      real_time_bid_cost_recovery:
        +meta: {guide: edam_requirements, family: real_time_bid_cost_recovery, named_by: tieout}
      real_time_market: {+meta: {guide: edam_requirements, family: real_time_market, named_by: tieout}}
      reliability_capacity: {+meta: {guide: edam_requirements, family: reliability_capacity, named_by: tieout}}
    decisions:
      +meta: {role: calculated, guide: edam_requirements, named_by: tieout}
      contract_checks: {+meta: {family: contract_checks}}
      flexibility_test: {+meta: {family: flexibility_test}}
      ghg_attribution_checks: {+meta: {family: ghg_attribution_checks}}
      ghg_bid_checks: {+meta: {family: ghg_bid_checks}}
      market_bids: {+meta: {family: market_bids}}
      market_checks: {+meta: {family: market_checks}}
      master_file_checks: {+meta: {family: master_file_checks}}
      mitigation: {+meta: {family: mitigation}}
      movement_checks: {+meta: {family: movement_checks}}
      must_offer_checks: {+meta: {family: must_offer_checks}}
      network: {+meta: {family: network}}
      pools: {+meta: {family: pools}}
      price_checks: {+meta: {family: price_checks}}
      real_time_ghg_checks: {+meta: {family: real_time_ghg_checks}}
      real_time_transfer_checks: {+meta: {family: real_time_transfer_checks}}
      requirements: {+meta: {family: requirements}}
      shadow_market: {+meta: {family: shadow_market}}
      sufficiency_evaluation: {+meta: {family: sufficiency_evaluation}}
      transfer_checks: {+meta: {family: transfer_checks}}
    marts:
      shadow_market: {+meta: {family: shadow_market}}
    precalc:
      +meta: {role: calculated}
      allocation: {+meta: {guide: edam_requirements, family: allocation, named_by: tieout}}
      loaded_or_calculated: {+meta: {role: input}}
      meters: {+meta: {guide: edam_requirements, family: meters, named_by: tieout}}
      prices: {+meta: {guide: edam_requirements, named_by: tieout}}
      ramp: {+meta: {guide: edam_requirements, family: allocation, named_by: tieout}}
      real_time_energy: {+meta: {guide: real_time_energy}}
      shared_inputs: {+meta: {guide: edam_requirements, family: shared_inputs, named_by: tieout}}
    staging:
      +meta: {role: input}
      allocation: {+meta: {guide: edam_requirements, family: allocation, named_by: tieout}}
      ancillary_services: {+meta: {guide: edam_requirements, family: ancillary_services, named_by: tieout}}
      assistance_energy: {+meta: {guide: edam_requirements, family: assistance_energy, named_by: tieout}}
      contract_checks: {+meta: {guide: edam_requirements, family: contract_checks, named_by: tieout}}
      day_ahead_energy: {+meta: {guide: edam_requirements, family: day_ahead_energy, named_by: tieout}}
      dispatch: {+meta: {guide: real_time_energy}}
      flexibility_test: {+meta: {guide: edam_requirements, family: flexibility_test, named_by: tieout}}
      flexible_ramp: {+meta: {guide: edam_requirements, family: flexible_ramp, named_by: tieout}}
      ghg_attribution_checks: {+meta: {guide: edam_requirements, family: ghg_attribution_checks, named_by: tieout}}
      ghg_bid_checks: {+meta: {guide: edam_requirements, family: ghg_bid_checks, named_by: tieout}}
      ifm_bid_cost_recovery: {+meta: {guide: edam_requirements, family: ifm_bid_cost_recovery, named_by: tieout}}
      imbalance_reserves: {+meta: {guide: edam_requirements, family: imbalance_reserves, named_by: tieout}}
      market_bids: {+meta: {guide: edam_requirements, family: market_bids, named_by: tieout}}
      market_checks: {+meta: {guide: edam_requirements, family: market_checks, named_by: tieout}}
      master_file_checks: {+meta: {guide: edam_requirements, family: master_file_checks, named_by: tieout}}
      meters: {+meta: {guide: real_time_energy}}
      mitigation: {+meta: {guide: edam_requirements, family: mitigation, named_by: tieout}}
      movement_checks: {+meta: {guide: edam_requirements, family: movement_checks, named_by: tieout}}
      negotiated_awards: {+meta: {guide: edam_requirements, family: negotiated_awards, named_by: tieout}}
      network: {+meta: {guide: edam_requirements, family: network, named_by: tieout}}
      optimisation: {+meta: {guide: edam_requirements, family: optimisation, named_by: tieout}}
      pools: {+meta: {guide: edam_requirements, family: pools, named_by: tieout}}
      real_time_bid_cost_recovery:
        +meta: {guide: edam_requirements, family: real_time_bid_cost_recovery, named_by: tieout}
      real_time_ghg_checks: {+meta: {guide: edam_requirements, family: real_time_ghg_checks, named_by: tieout}}
      real_time_market: {+meta: {guide: edam_requirements, family: real_time_market, named_by: tieout}}
      real_time_transfer_checks:
        +meta: {guide: edam_requirements, family: real_time_transfer_checks, named_by: tieout}
      reliability_capacity: {+meta: {guide: edam_requirements, family: reliability_capacity, named_by: tieout}}
      requirements: {+meta: {guide: edam_requirements, family: requirements, named_by: tieout}}
      rse_surcharge: {+meta: {guide: edam_requirements, family: rse_surcharge, named_by: tieout}}
      schedules: {+meta: {guide: real_time_energy}}
      shadow_market: {+meta: {guide: edam_requirements, family: shadow_market, named_by: tieout}}
      shared_inputs: {+meta: {guide: edam_requirements, family: shared_inputs, named_by: tieout}}
      sufficiency: {+meta: {guide: cc8088}}
      system_operations: {+meta: {guide: edam_requirements, family: system_operations, named_by: tieout}}
      transfer_checks: {+meta: {guide: edam_requirements, family: transfer_checks, named_by: tieout}}
      transfers: {+meta: {guide: real_time_energy}}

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
      shadow_market: {+meta: {family: shadow_market}}
      shadow_flexibility: {+meta: {family: shadow_flexibility}}
