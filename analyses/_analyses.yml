version: 2

analyses:
  - name: largest_uie_by_resource
    description: The 20 resources with the most absolute uninstructed imbalance energy.
    columns:
      - name: business_associate
        description: "{{ doc('business_associate') }}"
      - name: resource
        description: "{{ doc('resource') }}"
      - name: baa
        description: "{{ doc('baa') }}"
      - name: absolute_mwh
        description: The sum of the five-minute UIE's absolute values.
      - name: net_mwh
        description: The sum of the UIE. Positive is more supply, or less load, than instructed.
      - name: largest_interval_mwh
        description: The largest absolute five-minute UIE.
      - name: trade_dates
        description: The number of days with UIE.

  - name: month_to_date_charges
    description: Each month's charges so far, by coordinator, area and charge code.
    columns:
      - name: trade_month
        description: The first day of the month.
      - name: business_associate
        description: "{{ doc('business_associate') }}"
      - name: baa
        description: "{{ doc('baa') }}"
      - name: charge_code
        description: The ISO's charge code.
      - name: amount
        description: The month's total in dollars. Null if a day is not verifiable.
      - name: verifiable_amount
        description: The total of the days that are verifiable.
      - name: days_not_verifiable
        description: The number of days whose line has no amount.
      - name: trade_dates
        description: The number of days with a line.
      - name: last_trade_date
        description: The latest day with a line.

  - name: cost_of_ramp_in_ending
    description: What each EDAM entity's CC 4560 would be without the ramp-in discount, by month.
    columns:
      - name: trade_month
        description: The first day of the month.
      - name: business_associate
        description: "{{ doc('business_associate') }}"
      - name: baa
        description: "{{ doc('baa') }}"
      - name: trade_dates
        description: The number of days with market services charges.
      - name: amount_with_ramp_in
        description: CC 4560 as settled, in dollars, without pass-through bills.
      - name: amount_without_ramp_in
        description: The same with a ramp-in factor of 0.
      - name: added_cost
        description: The discount that ends, in dollars.
