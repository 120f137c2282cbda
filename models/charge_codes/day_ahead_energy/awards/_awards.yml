anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}

models:
  - name: ba_hourly_resource_day_ahead_quantity
    description: >-
      A resource's day-ahead energy of the hour, without the intervals that are exempt from wholesale charges.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceDayAheadQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19060]
        rulings: [D24]
        formula: SUM((1 - ResourceWholesaleExemptionFlag) * SettlementIntervalDayAheadEnergy)

  - name: ba_hourly_resource_nodal_day_ahead_quantity
    description: A resource's day-ahead energy, at the node that prices it.
    columns: [*business_associate, *resource, *resource_type, *baa, *pnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceNodalDayAheadQuantity
        frequency: hourly
        unit: MWh
        section: "5.13"
        rulings: [D2]
        requirements: [BRQ-19060]
        formula: BAHourlyResourceDayAheadQuantity at the node of BAResourcePricingNodeFlag

  - name: ba_hourly_resource_day_ahead_energy_amount
    description: "A resource's day-ahead energy at its price: supply is paid, demand is charged."
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceDayAheadEnergyAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D2]
        requirements: [BRQ-19060, BRQ-19175]
        formula: SUM(-BAHourlyResourceNodalDayAheadQuantity * BAHourlyResourceDayAheadAppliedLMP)

  - name: ba_daily_day_ahead_energy_amount
    description: A coordinator's day-ahead energy.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyDayAheadEnergyAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19060]
        formula: SUM(BAHourlyResourceDayAheadEnergyAmount)
        charge_code: "6011"

  - name: ba_hourly_nodal_virtual_award_amount
    description: A virtual award at the day-ahead price.
    columns: [*business_associate, *baa, *pnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyNodalVirtualAwardAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19060]
        formula: -BAHourlyNodalVirtualAwardMW * HourlyNodalDayAheadLMP

  - name: ba_daily_virtual_award_amount
    description: A coordinator's virtual awards at day-ahead prices.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyVirtualAwardAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19060]
        formula: SUM(BAHourlyNodalVirtualAwardAmount)
        charge_code: "6013"

  - name: ba_hourly_resource_day_ahead_ghg_amount
    description: The payment for energy attributed to a GHG regulation area.
    columns: [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceDayAheadGHGAmount
        frequency: hourly
        unit: $
        section: "5.13"
        requirements: [BRQ-19070]
        formula: -BAHourlyResourceDayAheadGHGAttributionMW * GHGAreaHourlyDayAheadAppliedPrice

  - name: ba_daily_day_ahead_ghg_amount
    description: A coordinator's day-ahead GHG payments.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyDayAheadGHGAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19070]
        formula: SUM(BAHourlyResourceDayAheadGHGAmount)
        charge_code: DA_GHG

  - name: ba_hourly_resource_day_ahead_applied_lmp
    description: >-
      The day-ahead price at which a resource settles: its own where that is loaded, or else its node's.
    columns: [*business_associate, *resource, *resource_type, *baa, *pnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceDayAheadAppliedLMP
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [D21]
        requirements: [BRQ-19010, BRQ-19060]
        formula: >-
          BAHourlyResourceDayAheadLMP where it has a row, else HourlyNodalDayAheadLMP at the BAResourcePricingNodeFlag
        loaded_as: HourlyNodalDayAheadLMP
