anchors:
  - &trade_date {name: trade_date, description: "{{ doc('trade_date') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &charge_code {name: charge_code, description: "{{ doc('charge_code') }}"}
  - &charge_name {name: charge_name, description: "{{ doc('charge_name') }}"}
  - &determinant {name: determinant, description: "{{ doc('determinant') }}"}
  - &unrounded_amount {name: unrounded_amount, description: "{{ doc('unrounded_amount') }}"}
  - &statement {name: statement, description: "{{ doc('statement') }}"}
  - &run_id {name: run_id, description: "{{ doc('run_id') }}"}
  - &is_scenario {name: is_scenario, description: "{{ doc('is_scenario') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &component {name: component, description: "{{ doc('component') }}"}
  - &quantity {name: quantity, description: "{{ doc('quantity') }}"}

models:
  - name: fct_daily_charges
    description: >-
      What each statement line is made of. One row per run, coordinator, area, charge code, billed determinant and
      component. The amounts are unrounded and add up to the line. A row with neither an amount nor a quantity is left
      out, as is a line that is not verifiable. Choose one statement version before summing across days. Its view in
      tieout.duckdb adds iso_codes, the ISO's numbers for the charge code.

      The components of CC 4560 are energy, virtual_awards, ancillary_services, reliability_capacity,
      imbalance_reserves and ramp_in_discount; of CC 4563, tor_energy; of CC 8088, upward_daily, upward_hourly,
      downward_daily and downward_hourly. Any code may have pass_through, or pinned_difference, by which a pinned
      value departs from the components beneath it. A determinant with no breakdown appears under its own name.
      Quantities are in MWh.
    config:
      meta:
        rulings: [M6, M7, T1]
        key: [business_associate, baa, charge_code, determinant, component]
    columns:
      - *trade_date
      - *business_associate
      - *baa
      - *charge_code
      - *charge_name
      - *determinant
      - *component
      - *quantity
      - {name: rate, description: Dollars per MWh. Null where the quantity is.}
      - *unrounded_amount
      - *statement
      - *run_id
      - *is_scenario

  - name: fct_charge_details
    description: >-
      Every statement line by resource and hour. One row per run, coordinator, area, determinant, component, resource
      and hour. The amount is quantity times price, or in an allocation pool times share. Amounts are unrounded and add
      up to the line. A supplier has a negative quantity and, at a positive price, a negative amount. The resource is
      blank where the charge has none, and the hour is null where the amount is daily. Give determinant to `tieout
      explain`. The component Pinned difference is by how much a pinned value departs from the rows beneath it. A line
      that is not verifiable is left out. Choose one statement version before summing across days. Its view in
      tieout.duckdb adds iso_codes, the ISO's numbers for the charge code.
    config:
      meta:
        key:
          [business_associate, baa, billed_determinant, determinant, component, resource, resource_type, trading_hour]
    columns:
      - *trade_date
      - *business_associate
      - *baa
      - *charge_code
      - *charge_name
      - *resource
      - *resource_type
      - *trading_hour
      - *component
      - *determinant
      - {name: billed_determinant, description: "{{ doc('billed_determinant') }}"}
      - *quantity
      - {name: quantity_unit, description: "{{ doc('quantity_unit') }}"}
      - {name: price, description: "{{ doc('price') }}"}
      - {name: pool, description: "{{ doc('pool') }}"}
      - {name: share, description: "{{ doc('share') }}"}
      - {name: basis, description: "{{ doc('basis') }}"}
      - {name: amount, description: "{{ doc('amount') }}"}
      - *statement
      - *run_id
      - *is_scenario

  - name: fct_resource_hour_energy
    description: >-
      Each resource's energy from schedule to meter. One row per run, coordinator, resource, resource type, area and
      hour. Supply is positive, load and exports negative. Where uninstructed energy applies, the other measures add
      up to the meter. Choose one statement version before summing across days.
    config:
      meta:
        rulings: [G6, R3]
        key: [business_associate, resource, resource_type, baa, trading_hour]
    columns:
      - *trade_date
      - *business_associate
      - *resource
      - *resource_type
      - *baa
      - *trading_hour
      - {name: day_ahead_mwh, description: 'The day-ahead schedule, with pumping.'}
      - {name: base_schedule_mwh, description: The WEIM base schedule.}
      - name: fmm_instructed_mwh
        description: >-
          Optimal, minimum load, rerate and pumping energy of the fifteen-minute market.
      - name: rtd_instructed_mwh
        description: >-
          Optimal, minimum load, rerate, pumping and ramping deviation energy of the five-minute dispatch.
      - name: other_instructed_mwh
        description: >-
          Exceptional and manual dispatch of both markets, residual imbalance, MSS load following, standard ramping,
          and the operational adjustment of interties.
      - {name: regulation_mwh, description: The deviation that regulation capacity absorbs.}
      - name: uninstructed_mwh
        description: >-
          Uninstructed imbalance energy (UIE). It is 0 where UIE does not apply, as on an intertie.
      - {name: metered_mwh, description: 'Metered energy, or an intertie''s deemed delivered energy.'}
      - *statement
      - *run_id
      - *is_scenario

  - name: fct_rse_results
    description: >-
      The resource sufficiency evaluation (RSE) and its money. One row per run, EDAM area (CISO included), hour and
      direction. Allocations are the area's, before CISO's is shared among its load, and without pass-through bills.
      Choose one statement version before summing across days.
    config:
      meta:
        rulings: [A3, A5, A6]
        key: [baa, trading_hour, direction]
    columns:
      - *trade_date
      - *baa
      - *trading_hour
      - {name: direction, description: 'The direction of the test, upward or downward.'}
      - {name: passed, description: Whether the area passed in this hour. Null if it has no pass flag.}
      - {name: passed_every_hour, description: Whether the area passed every hour of the day in this direction.}
      - {name: surcharge_amount, description: 'Dollars of failure surcharge, on-peak and off-peak together.'}
      - name: net_transfer_mwh
        description: >-
          What the allocation goes by, the net export quantity upward and the net import quantity downward.
      - name: daily_allocation_amount
        description: >-
          This hour's part of the area's daily allocation, in dollars; a payment is negative. The ISO allocates it by
          the day. It is spread here in proportion to each hour's surcharges, or evenly if the run holds none.
      - name: hourly_allocation_amount
        description: >-
          Dollars allocated for this hour, on a day when no area passed every hour. A payment is negative.
      - {name: allocation_amount, description: The daily and hourly allocations together.}
      - *statement
      - *run_id
      - *is_scenario
