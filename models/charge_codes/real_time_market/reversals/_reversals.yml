anchors:
  - &pnode {name: pnode, description: "{{ doc('pnode') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &trading_interval {name: trading_interval, description: "{{ doc('trading_interval') }}"}

models:
  - name: hourly_nodal_average_fmm_lmp
    description: The mean of the hour's four fifteen-minute prices.
    columns: [*pnode, *trading_hour, *value]
    config:
      meta:
        determinant: HourlyNodalAverageFMMLMP
        frequency: hourly
        unit: $/MWh
        section: "5.13"
        requirements: [BRQ-19290, BRQ-19296]
        formula: Nodal15MFMMLMP / 4

  - name: ba_hourly_resource_nodal_hasp_reversal_mw
    description: A reversed import, or as a negative number a reversed export, at the node that prices it.
    columns: [*business_associate, *resource, *resource_type, *baa, *pnode, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceNodalHASPReversalMW
        frequency: hourly
        unit: MW
        section: "5.13"
        requirements: [BRQ-19296]
        formula: >-
          BAHourlyResourceImportHASPReversalMW - BAHourlyResourceExportHASPReversalMW at each
          BAResourcePricingNodeFlag WHERE BAHourlyResourceImportHASPReversalMW + BAHourlyResourceExportHASPReversalMW
          <> 0

  - name: ba_hourly_resource_hasp_reversal_amount
    description: Takes away the gain from withdrawing an untagged day-ahead schedule. Never a payment.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceHASPReversalAmount
        frequency: hourly
        unit: $
        section: "5.13"
        rulings: [E5]
        requirements: [BRQ-19296, RTE-8.4, RTE-8.6, RTE-8.7]
        formula: >-
          SUM(MAX(0, BAHourlyResourceNodalHASPReversalMW * (BAHourlyResourceDayAheadAppliedLMP -
          HourlyNodalAverageFMMLMP)))

  - name: ba_5m_nodal_virtual_liquidation_quantity
    description: A virtual award, reversed in each interval.
    columns: [*business_associate, *baa, *pnode, *trading_hour, *trading_interval, *value]
    config:
      meta:
        determinant: BA5MNodalVirtualLiquidationQuantity
        frequency: 5min
        unit: MWh
        section: "5.13"
        requirements: [BRQ-19290]
        formula: -BAHourlyNodalVirtualAwardMW / 12

  - name: ba_daily_virtual_liquidation_amount
    description: A coordinator's virtual awards, reversed at fifteen-minute prices.
    columns: [*business_associate, *baa, *value]
    config:
      meta:
        determinant: BADailyVirtualLiquidationAmount
        frequency: daily
        unit: $
        section: "5.13"
        requirements: [BRQ-19290]
        formula: SUM(-BA5MNodalVirtualLiquidationQuantity * Nodal15MFMMLMP)
        charge_code: VIRTUAL_LIQUIDATION
