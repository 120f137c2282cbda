anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &service {name: service, description: "{{ doc('service') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &BrtQ_K-hourly
    [*business_associate, *resource, *resource_type, *baa, *service, *trading_hour, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]
  - &Q_-hourly
    [*baa, *trading_hour, *value]
  - &BQ_K-hourly
    [*business_associate, *baa, *service, *trading_hour, *value]
  - &Q_K-hourly
    [*baa, *service, *trading_hour, *value]
  - &BQ_-hourly
    [*business_associate, *baa, *trading_hour, *value]

models:
  - name: ba_hourly_resource_day_ahead_as_amount
    description: The payment for an ancillary award. Only the ISO's area settles these.
    columns: *BrtQ_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceDayAheadASAmount
        subscript: B r t Q' K
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D8]
        requirements: [BRQ-19060]
        role: calculated
        formula: -BAHourlyResourceDayAheadASAwardMW * BAHourlyResourceDayAheadASPrice
        operand_filters:
          ba_hourly_resource_day_ahead_as_award_mw: baa = 'CISO'
        family: ancillary_services

  - name: ba_hourly_resource_as_no_pay_amount
    description: Takes back the payment for capacity that was not available.
    columns: *BrtQ_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceASNoPayAmount
        subscript: B r t Q' K
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D8]
        requirements: [BRQ-19080]
        role: calculated
        formula: >-
          MIN(BAHourlyResourceASUnavailableMW, BAHourlyResourceDayAheadASAwardMW) *
          BAHourlyResourceDayAheadASPrice
        operand_filters:
          ba_hourly_resource_as_unavailable_mw: baa = 'CISO'
        family: ancillary_services

  - name: ba_daily_ancillary_services_amount
    description: A coordinator's ancillary payments, less no-pay.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyAncillaryServicesAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19060, BRQ-19080]
        role: calculated
        formula: BAHourlyResourceDayAheadASAmount + BAHourlyResourceASNoPayAmount
        charge_code: ANCILLARY
        family: ancillary_services

  - name: ba_hourly_self_provided_as_mw
    description: Ancillary services that a coordinator provided itself.
    columns: *BQ_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlySelfProvidedASMW
        subscript: B Q' K
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        rulings: [D31]
        requirements: [BRQ-19062]
        role: calculated
        formula: >-
          HourlyTotalRegUpQSP, HourlyTotalRegDownQSP, HourlyTotalSpinQSP or HourlyTotalNonSpinQSP, for each
          service
        family: ancillary_services

  - name: baa_hourly_ancillary_rate
    description: >-
      The average price of the awards of an ancillary service that were available. It is 0 where there were none.
    columns: *Q_K-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyAncillaryRate
        subscript: Q' K
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        rulings: [D31]
        requirements: [BRQ-19062]
        role: calculated
        market_wide: true
        formula: >-
          -SUM(BAHourlyResourceDayAheadASAmount + BAHourlyResourceASNoPayAmount) / SUM(MAX(0,
          BAHourlyResourceDayAheadASAwardMW - BAHourlyResourceASUnavailableMW))
        family: ancillary_services

  - name: ba_hourly_ancillary_self_provision_amount
    description: >-
      The credit for a coordinator's self-provided ancillary services, at each service's rate. The ISO's area
      only.
    columns: *BQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyAncillarySelfProvisionAmount
        subscript: B Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D31]
        requirements: [BRQ-19062]
        role: calculated
        formula: SUM(-BAHourlySelfProvidedASMW * BAAHourlyAncillaryRate)
        operand_filters:
          ba_hourly_self_provided_as_mw: baa = 'CISO' and value <> 0
        family: ancillary_services

  - name: baa_hourly_ancillary_cost_amount
    description: >-
      An area's cost of ancillary services: its payments less no-pay, and its credits for self-provision.
    columns: *Q_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAAHourlyAncillaryCostAmount
        subscript: Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D8, D31]
        requirements: [BRQ-19062]
        role: calculated
        formula: >-
          -(BAHourlyResourceDayAheadASAmount + BAHourlyResourceASNoPayAmount +
          BAHourlyAncillarySelfProvisionAmount)
        market_wide: true
        family: ancillary_services

  - name: ba_daily_ancillary_allocation_amount
    description: >-
      A coordinator's share of the cost of ancillary services, by metered demand, less what it provided itself.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyAncillaryAllocationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [D8, D31]
        requirements: [BRQ-19062]
        role: calculated
        formula: >-
          SUM(BAHourlyMeteredDemandAllocationRatio * BAAHourlyAncillaryCostAmount +
          BAHourlyAncillarySelfProvisionAmount)
        charge_code: ANCILLARY_ALLOCATION
        family: ancillary_services
