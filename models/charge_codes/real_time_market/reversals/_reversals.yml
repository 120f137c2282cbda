anchors:
  - &edam_requirements {guide: edam_requirements, version: "2023"}
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}
  - &p-hourly
    [*pnode, *trading_hour, *value]
  - &BrtQ_p-hourly
    [*business_associate, *resource, *resource_type, *baa, *pnode, *trading_hour, *value]
  - &BrtQ_-hourly
    [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
  - &BQ_p-interval
    [*business_associate, *baa, *pnode, *trading_hour, *trading_interval, *value]
  - &BQ_-daily
    [*business_associate, *baa, *value]

models:
  - name: hourly_nodal_average_fmm_lmp
    description: The mean of the hour's four fifteen-minute prices.
    columns: *p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: HourlyNodalAverageFMMLMP
        subscript: p
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19290, BRQ-19296]
        role: calculated
        formula: Nodal15MFMMLMP / 4
        family: real_time_market

  - name: ba_hourly_resource_nodal_hasp_reversal_mw
    description: A reversed import, or as a negative number a reversed export, at the node that prices it.
    columns: *BrtQ_p-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceNodalHASPReversalMW
        subscript: B r t Q' p
        frequency: hourly
        unit: MW
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19296]
        role: calculated
        formula: >-
          BAHourlyResourceImportHASPReversalMW - BAHourlyResourceExportHASPReversalMW WHERE
          BAHourlyResourceImportHASPReversalMW + BAHourlyResourceExportHASPReversalMW <> 0
        operand_filters:
          ba_resource_pricing_node_flag: value = 1 and resource_type in ('ITIE', 'ETIE')
        family: real_time_market

  - name: ba_hourly_resource_hasp_reversal_amount
    description: Takes away the gain from withdrawing an untagged day-ahead schedule. Never a payment.
    columns: *BrtQ_-hourly
    config:
      meta:
        <<: *edam_requirements
        determinant: BAHourlyResourceHASPReversalAmount
        subscript: B r t Q'
        frequency: hourly
        unit: $
        section: "5.13"
        named_by: tieout
        rulings: [E5]
        requirements: [BRQ-19296, RTE-8.4, RTE-8.6, RTE-8.7]
        role: calculated
        formula: >-
          SUM(MAX(0, BAHourlyResourceNodalHASPReversalMW * (BAHourlyResourceDayAheadAppliedLMP -
          HourlyNodalAverageFMMLMP)))
        family: real_time_market

  - name: ba_5m_nodal_virtual_liquidation_quantity
    description: A virtual award, reversed in each interval.
    columns: *BQ_p-interval
    config:
      meta:
        <<: *edam_requirements
        determinant: BA5MNodalVirtualLiquidationQuantity
        subscript: B Q' p
        frequency: 5min
        unit: MWh
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19290]
        role: calculated
        formula: -BAHourlyNodalVirtualAwardMW / 12
        family: real_time_market

  - name: ba_daily_virtual_liquidation_amount
    description: A coordinator's virtual awards, reversed at fifteen-minute prices.
    columns: *BQ_-daily
    config:
      meta:
        <<: *edam_requirements
        determinant: BADailyVirtualLiquidationAmount
        subscript: B Q'
        frequency: daily
        unit: $
        section: "5.13"
        named_by: tieout
        requirements: [BRQ-19290]
        role: calculated
        formula: SUM(-BA5MNodalVirtualLiquidationQuantity * Nodal15MFMMLMP)
        charge_code: VIRTUAL_LIQUIDATION
        family: real_time_market
