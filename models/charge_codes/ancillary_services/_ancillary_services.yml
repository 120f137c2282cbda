anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}

models:
  - name: ba_hourly_resource_day_ahead_as_amount
    description: The payment for an ancillary award. Only the ISO's area settles these.
    columns: [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceDayAheadASAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D8]
        requirements: [BRQ-19060]
        formula: -BAHourlyResourceDayAheadASAwardMW * BAHourlyResourceDayAheadASPrice

  - name: ba_hourly_resource_as_no_pay_amount
    description: Takes back the payment for capacity that was not available.
    columns: [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceASNoPayAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D8]
        requirements: [BRQ-19080]
        formula: >-
          MIN(BAHourlyResourceASUnavailableMW, BAHourlyResourceDayAheadASAwardMW) *
          BAHourlyResourceDayAheadASPrice

  - name: ba_daily_ancillary_services_amount
    description: A coordinator's ancillary payments, less no-pay.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyAncillaryServicesAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19060, BRQ-19080]
        formula: BAHourlyResourceDayAheadASAmount + BAHourlyResourceASNoPayAmount
        charge_code: ANCILLARY

  - name: ba_hourly_self_provided_as_mw
    description: Ancillary services that a coordinator provided itself.
    columns: [*business_associate, *baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlySelfProvidedASMW
        frequency: hourly
        unit: MW
        section: "5.13"
        rulings: [D31]
        requirements: [BRQ-19062]
        formula: >-
          HourlyTotalRegUpQSP, HourlyTotalRegDownQSP, HourlyTotalSpinQSP or HourlyTotalNonSpinQSP, for each
          service

  - name: baa_hourly_ancillary_rate
    description: >-
      The average price of the awards of an ancillary service that were available. It is 0 where there were none.
    columns: [*baa, *service, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyAncillaryRate
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        rulings: [D31]
        requirements: [BRQ-19062]
        market_wide: true
        formula: >-
          -SUM(BAHourlyResourceDayAheadASAmount + BAHourlyResourceASNoPayAmount) / SUM(MAX(0,
          BAHourlyResourceDayAheadASAwardMW - BAHourlyResourceASUnavailableMW)) at each
          BAHourlyResourceDayAheadASAmount or BAHourlySelfProvidedASMW

  - name: ba_hourly_ancillary_self_provision_amount
    description: >-
      The credit for a coordinator's self-provided ancillary services, at each service's rate. The ISO's area
      only.
    columns: [*business_associate, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyAncillarySelfProvisionAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D31]
        requirements: [BRQ-19062]
        formula: SUM(-BAHourlySelfProvidedASMW * BAAHourlyAncillaryRate)

  - name: baa_hourly_ancillary_cost_amount
    description: >-
      An area's cost of ancillary services: its payments less no-pay, and its credits for self-provision.
    columns: [*baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAAHourlyAncillaryCostAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [D8, D31]
        requirements: [BRQ-19062]
        formula: >-
          -(BAHourlyResourceDayAheadASAmount + BAHourlyResourceASNoPayAmount + BAHourlyAncillarySelfProvisionAmount)
          at each BAAMarketAreaFlag
        market_wide: true

  - name: ba_daily_ancillary_allocation_amount
    description: >-
      A coordinator's share of the cost of ancillary services, by metered demand, less what it provided itself.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyAncillaryAllocationAmount
        frequency: daily
        unit: $
        section: "5.13"
        rulings: [D8, D31]
        requirements: [BRQ-19062]
        formula: >-
          SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyAncillaryCostAmount +
          BAHourlyAncillarySelfProvisionAmount)
        charge_code: ANCILLARY_ALLOCATION
