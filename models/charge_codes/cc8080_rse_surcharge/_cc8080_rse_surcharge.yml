anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}

models:
  - name: ba_edam_rse_evaluated_flag
    description: "1 for each area that was evaluated, on the coordinator that answers for it."
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BAEDAMRSEEvaluatedFlag
        frequency: daily
        unit: flag
        section: "5.13"
        rulings: [S6]
        requirements: [BRQ-19030, BRQ-19140]
        formula: >-
          1 WHERE EXISTS(BAEDAMRSEUpwardDeficiencyMW) OR EXISTS(BAEDAMRSEDownwardDeficiencyMW) OR
          EXISTS(BAEDAMRSEIRURequirementMW)

  - name: ba_edam_rse_hourly_upward_deficiency_mw
    description: An area's upward deficiency over all services.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAEDAMRSEHourlyUpwardDeficiencyMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19110]
        rulings: [S2, S7]
        formula: >-
          SUM(BAEDAMRSEUpwardDeficiencyMW) if that is above 0.005, else 0, in every hour of each
          BAEDAMRSEEvaluatedFlag

  - name: ba_edam_rse_calculated_hourly_up_pass_flag
    description: 1 where the area had no upward deficiency at all.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAEDAMRSECalculatedHourlyUpPassFlag
        frequency: hourly
        unit: flag
        section: "5.13"
        rulings: [S2, S6]
        requirements: [BRQ-19030]
        formula: IF BAEDAMRSEHourlyUpwardDeficiencyMW > 0 THEN 0 ELSE 1

  - name: ba_edam_rse_hourly_downward_deficiency_mw
    description: An area's downward deficiency over all services.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAEDAMRSEHourlyDownwardDeficiencyMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19120]
        rulings: [S2, S7]
        formula: >-
          SUM(BAEDAMRSEDownwardDeficiencyMW) if that is above 0.005, else 0, in every hour of each
          BAEDAMRSEEvaluatedFlag

  - name: ba_edam_rse_calculated_hourly_down_pass_flag
    description: 1 where the area had no downward deficiency at all.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAEDAMRSECalculatedHourlyDownPassFlag
        frequency: hourly
        unit: flag
        section: "5.13"
        rulings: [S2, S6]
        requirements: [BRQ-19030]
        formula: IF BAEDAMRSEHourlyDownwardDeficiencyMW > 0 THEN 0 ELSE 1

  - name: hourly_on_peak_flag
    description: 1 in an on-peak hour.
    columns: [*trading_hour, *value]
    config:
      meta:
        determinant: HourlyOnPeakFlag
        frequency: hourly
        unit: flag
        section: "5.13"
        rulings: [S1]
        requirements: [BRQ-19020]
        formula: "1 from 06:00 to 22:00, Monday to Saturday, except on NERC holidays"

  - name: baa_edam_rse_failed_day_count
    description: On how many of the 30 previous loaded days the area failed upward on peak.
    columns: [*baa, *value]
    config:
      meta:
        determinant: BAAEDAMRSEFailedDayCount
        frequency: daily
        unit: count
        section: "5.13"
        rulings: [S4, S6]
        requirements: [BRQ-19130]
        formula: >-
          The number of the 30 previous days with an on-peak upward deficiency, or without deficiency inputs an
          on-peak pass flag of 0

  - name: mid_c_latest_on_peak_hub_price
    description: The hub's price of the day, or its most recent earlier one.
    columns: [*value]
    config:
      meta:
        determinant: MidCLatestOnPeakHubPrice
        frequency: daily
        unit: $/MWh
        section: "5.13"
        rulings: [S3]
        requirements: [BRQ-19042]
        formula: MidCOnPeakHubPrice, or its most recent earlier value

  - name: palo_verde_latest_on_peak_hub_price
    description: The hub's price of the day, or its most recent earlier one.
    columns: [*value]
    config:
      meta:
        determinant: PaloVerdeLatestOnPeakHubPrice
        frequency: daily
        unit: $/MWh
        section: "5.13"
        rulings: [S3]
        requirements: [BRQ-19042]
        formula: PaloVerdeOnPeakHubPrice, or its most recent earlier value

  - name: on_peak_hub_price
    description: The higher of the two hub prices.
    columns: [*value]
    config:
      meta:
        determinant: OnPeakHubPrice
        frequency: daily
        unit: $/MWh
        section: "5.13"
        rulings: [S3]
        requirements: [BRQ-19110]
        formula: MAX(MidCLatestOnPeakHubPrice, PaloVerdeLatestOnPeakHubPrice)

  - name: ba_edam_rse_largest_on_peak_deficiency_mw
    description: The day's largest upward deficiency on peak.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BAEDAMRSELargestOnPeakDeficiencyMW
        frequency: daily
        unit: MW
        section: "5.13"
        rulings: [S2]
        requirements: [BRQ-19110]
        formula: MAX(HourlyOnPeakFlag * BAEDAMRSEHourlyUpwardDeficiencyMW)

  - name: ba_edam_rse_largest_on_peak_deficiency_hour
    description: The earliest on-peak hour with that deficiency.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BAEDAMRSELargestOnPeakDeficiencyHour
        frequency: daily
        unit: code
        section: "5.13"
        rulings: [S2]
        requirements: [BRQ-19110]
        formula: >-
          MIN(trading_hour) WHERE HourlyOnPeakFlag = 1 AND BAEDAMRSEHourlyUpwardDeficiencyMW =
          BAEDAMRSELargestOnPeakDeficiencyMW AND BAEDAMRSELargestOnPeakDeficiencyMW > 0

  - name: ba_edam_rse_hourly_tier_factor
    description: "The multiplier of an hour's upward deficiency: 0 in tier 1, 1.25 in tier 2 and 2 in tier 3."
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAEDAMRSEHourlyTierFactor
        frequency: hourly
        unit: ratio
        section: "5.13"
        rulings: [S2]
        requirements: [BRQ-19110, BRQ-19115]
        formula: >-
          IF BAEDAMRSEHourlyUpwardDeficiencyMW < MAX(10, 0.01 * BAEDAMRSEIRURequirementMW) THEN 0 ELSE IF
          BAEDAMRSEHourlyUpwardDeficiencyMW <= 0.5 * BAEDAMRSEIRURequirementMW THEN 1.25 ELSE 2.0

  - name: ba_edam_rse_on_peak_factor
    description: >-
      The on-peak multiplier: the tier of the largest deficiency, raised by 1% for each earlier day of failure.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BAEDAMRSEOnPeakFactor
        frequency: daily
        unit: ratio
        section: "5.13"
        rulings: [S2, S4]
        requirements: [BRQ-19110, BRQ-19130]
        formula: >-
          SUM(IF trading_hour = BAEDAMRSELargestOnPeakDeficiencyHour THEN BAEDAMRSEHourlyTierFactor * (1 + 0.01 * (IF
          EXISTS(BAAEDAMRSEPriorFailureCount) = 1 THEN BAAEDAMRSEPriorFailureCount ELSE BAAEDAMRSEFailedDayCount))
          ELSE 0)

  - name: ba_edam_rse_on_peak_block_amount
    description: >-
      What the day's largest deficiency costs in an on-peak hour, less the credit for an hour that passed.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAEDAMRSEOnPeakBlockAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [S3]
        requirements: [BRQ-19110]
        formula: >-
          MAX(0, BAEDAMRSELargestOnPeakDeficiencyMW * OnPeakHubPrice - (IF BAEDAMRSEHourlyUpwardDeficiencyMW = 0 THEN
          BAEDAMRSELargestOnPeakDeficiencyMW * BAAHourlyDayAheadAppliedLAPPrice ELSE 0)) WHERE HourlyOnPeakFlag = 1

  - name: ba_edam_rse_calculated_on_peak_upward_failure_surcharge_amount
    description: The on-peak surcharge. None is charged in an hour that no area passed.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAEDAMRSECalculatedOnPeakUpwardFailureSurchargeAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [S3, S5]
        requirements: [BRQ-19110, BRQ-19160]
        formula: >-
          IF BAEDAMRSEHourlyUpwardDeficiencyMW = 0 OR EDAMRSEUpwardHourlyPassingAreaCount > 0 THEN
          BAEDAMRSEOnPeakFactor * BAEDAMRSEOnPeakBlockAmount ELSE 0

  - name: ba_edam_rse_off_peak_deficiency_amount
    description: An off-peak hour's upward deficiency at the area's price.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAEDAMRSEOffPeakDeficiencyAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [S5]
        requirements: [BRQ-19115]
        formula: MAX(0, BAEDAMRSEHourlyUpwardDeficiencyMW * BAAHourlyDayAheadAppliedLAPPrice) WHERE HourlyOnPeakFlag = 0

  - name: ba_edam_rse_calculated_off_peak_upward_failure_surcharge_amount
    description: The off-peak surcharge. None is charged in an hour that no area passed.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAEDAMRSECalculatedOffPeakUpwardFailureSurchargeAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [S2, S5]
        requirements: [BRQ-19115, BRQ-19160]
        formula: >-
          IF EDAMRSEUpwardHourlyPassingAreaCount > 0 THEN BAEDAMRSEHourlyTierFactor *
          BAEDAMRSEOffPeakDeficiencyAmount ELSE 0

  - name: ba_edam_rse_calculated_downward_failure_surcharge_amount
    description: The downward surcharge. Up to 10 MW is free, and none is charged in an hour that no area passed.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAEDAMRSECalculatedDownwardFailureSurchargeAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [S5]
        requirements: [BRQ-19120, BRQ-19160]
        formula: >-
          IF BAEDAMRSEHourlyDownwardDeficiencyMW > 10 AND EDAMRSEDownwardHourlyPassingAreaCount > 0 THEN MAX(0,
          BAEDAMRSEHourlyDownwardDeficiencyMW * BAAHourlyDayAheadAppliedMECPrice) ELSE 0

  - name: ba_daily_rse_failure_surcharge_amount
    description: An area's surcharges of the day, charged to its entity.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyRSEFailureSurchargeAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [S6]
        requirements: [BRQ-19140]
        formula: >-
          BAEDAMRSEOnPeakUpwardFailureSurchargeAmount + BAEDAMRSEOffPeakUpwardFailureSurchargeAmount +
          BAEDAMRSEDownwardFailureSurchargeAmount
        charge_code: "8080"
