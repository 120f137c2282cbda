anchors:
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}

models:
  - name: market_daily_rounding_amount
    description: >-
      What rounding, the ISO's and that of each line to cents, adds to the market's total. It is no plug: a larger
      imbalance stays visible.
    columns: [*value]
    config:
      meta:
        determinant: MarketDailyRoundingAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D14, D48]
        requirements: [BRQ-19500]
        formula: >-
          The sum of the market's rounded statement lines, less their unrounded sum if that is beyond
          MarketDailyImbalanceBoundAmount
        market_wide: true

  - name: market_daily_measured_demand_quantity
    description: The whole market's measured demand of the day.
    columns: [*value]
    config:
      meta:
        determinant: MarketDailyMeasuredDemandQuantity
        frequency: daily
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19500]
        formula: SUM(BAAHourlyMeasuredDemandQuantity)
        market_wide: true

  - name: ba_daily_rounding_share_amount
    description: A coordinator's share of the rounding, by measured demand, in whole cents.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRoundingShareAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D14]
        requirements: [BRQ-19500]
        formula: >-
          ROUND(-MarketDailyRoundingAmount * BAHourlyMeasuredDemandQuantity / MarketDailyMeasuredDemandQuantity,
          2) WHERE BAHourlyMeasuredDemandQuantity > 0

  - name: market_daily_rounding_leftover_amount
    description: The cents that the shares of the rounding leave over.
    columns: [*value]
    config:
      meta:
        determinant: MarketDailyRoundingLeftoverAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D14]
        requirements: [BRQ-19500]
        formula: -MarketDailyRoundingAmount - BADailyRoundingShareAmount
        market_wide: true

  - name: ba_daily_rounding_adjustment_amount
    description: Brings the market's rounded lines to zero. The ISO's own account takes the leftover cents.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRoundingAdjustmentAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D14, D49]
        requirements: [BRQ-19500]
        formula: >-
          BADailyRoundingShareAmount + (BAAEntitySCFlag + BADailyLargestChargesFlag) *
          MarketDailyRoundingLeftoverAmount
        charge_code: "4989"

  - name: market_daily_imbalance_bound_amount
    description: The most that the ISO's rounding can leave in the trial balance, before lines are rounded to cents.
    columns: [*value]
    config:
      meta:
        determinant: MarketDailyImbalanceBoundAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D48]
        requirements: [BRQ-19500]
        formula: >-
          A tenth of a cent, plus what the two sides of each transfer differ by, up to a kilowatt-hour, at the higher
          of the two areas' prices: BAHourlyTSRDayAheadEnergyQuantity at BAAHourlyDayAheadAppliedMECPrice,
          BA5MTSRFMMEnergyQuantity at BAA15MFMMAppliedMECPrice, BA5MTSRRTDEnergyQuantity at BAA5MRTDAppliedMECPrice,
          BAHourlyTSRIRUTransferMW at BAAHourlyIRUPrice, BAHourlyTSRIRDTransferMW at BAAHourlyIRDPrice,
          BAHourlyTSRRCUTransferMW at BAAHourlyRCUPrice, BAHourlyTSRRCDTransferMW at BAAHourlyRCDPrice

  - name: ba_daily_largest_charges_flag
    description: 1 for the coordinator with the largest charges, in its largest area, if the ISO's area has no entity.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyLargestChargesFlag
        frequency: daily
        unit: flag
        section: "5.13"
        rulings: [D49]
        requirements: [BRQ-19500]
        formula: 1 for the coordinator whose statement lines hold the largest charges, where CISO has no BAAEntitySCFlag
        market_wide: true
