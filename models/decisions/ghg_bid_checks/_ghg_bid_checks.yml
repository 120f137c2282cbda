anchors:
  - &business_associate {name: business_associate, description: "{{ doc('business_associate') }}"}
  - &resource {name: resource, description: "{{ doc('resource') }}"}
  - &resource_type {name: resource_type, description: "{{ doc('resource_type') }}"}
  - &baa {name: baa, description: "{{ doc('baa') }}"}
  - &ghg_area {name: ghg_area, description: "{{ doc('ghg_area') }}"}
  - &trading_hour {name: trading_hour, description: "{{ doc('trading_hour') }}"}
  - &value {name: value, description: "{{ doc('value') }}"}
  - &bid_segment {name: bid_segment, description: "{{ doc('bid_segment') }}"}

models:
  - name: ba_hourly_resource_combined_bid_cap_price
    description: The most that an energy bid and a GHG bid adder may come to together.
    columns: [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceCombinedBidCapPrice
        frequency: hourly
        unit: $/MWh
        section: "5.5"
        rulings: [C10]
        requirements: [BRQ-11102]
        formula: >-
          MAX(SoftEnergyBidCapPrice, MIN(HardEnergyBidCapPrice, BAResourceMaximumGHGBidAdderPrice +
          BAResourceRevisedDEBPrice)) at each BAHourlyResourceSubmittedGHGBidPrice

  - name: ba_hourly_resource_energy_bid_limit_price
    description: The highest energy bid that all of a resource's GHG bids leave room for.
    columns: [*business_associate, *resource, *resource_type, *baa, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceEnergyBidLimitPrice
        frequency: hourly
        unit: $/MWh
        section: "5.5"
        rulings: [C10]
        requirements: [BRQ-11102]
        formula: MIN(BAHourlyResourceCombinedBidCapPrice - BAHourlyResourceSubmittedGHGBidPrice)

  - name: ba_hourly_resource_excess_energy_bid_price
    description: >-
      The energy bid and a GHG bid adder are together above the cap by this much, which makes the bid invalid.
    columns: [*business_associate, *resource, *resource_type, *baa, *bid_segment, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceExcessEnergyBidPrice
        frequency: hourly
        unit: $/MWh
        section: "5.5"
        requirements: [BRQ-11102]
        finding: violation
        formula: >-
          BAHourlyResourceSubmittedBidPrice - BAHourlyResourceEnergyBidLimitPrice WHERE
          EXISTS(BAHourlyResourceEnergyBidLimitPrice) = 1 AND BAHourlyResourceSubmittedBidPrice >
          BAHourlyResourceEnergyBidLimitPrice

  - name: ba_hourly_resource_excess_ghg_bid_price
    description: The GHG bid adder is above the resource's maximum by this much.
    columns: [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceExcessGHGBidPrice
        frequency: hourly
        unit: $/MWh
        section: "5.5"
        requirements: [BRQ-11101]
        finding: violation
        formula: >-
          BAHourlyResourceSubmittedGHGBidPrice - BAResourceMaximumGHGBidAdderPrice WHERE
          EXISTS(BAResourceMaximumGHGBidAdderPrice) = 1 AND BAHourlyResourceSubmittedGHGBidPrice >
          BAResourceMaximumGHGBidAdderPrice

  - name: ba_hourly_resource_negative_ghg_bid_flag
    description: The GHG bid adder is below 0.
    columns: [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceNegativeGHGBidFlag
        frequency: hourly
        unit: flag
        section: "5.5"
        requirements: [BRQ-11100]
        finding: violation
        formula: 1 WHERE BAHourlyResourceSubmittedGHGBidPrice < 0

  - name: ba_hourly_resource_excess_ghg_bid_mw
    description: The GHG bid is larger than the energy bid by this much.
    columns: [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceExcessGHGBidMW
        frequency: hourly
        unit: MW
        section: "5.5"
        requirements: [BRQ-11100]
        finding: violation
        formula: >-
          BAHourlyResourceGHGBidMW - BAHourlyResourceOfferedMaxMW WHERE EXISTS(BAHourlyResourceOfferedMaxMW) = 1 AND
          BAHourlyResourceGHGBidMW > BAHourlyResourceOfferedMaxMW

  - name: ba_hourly_resource_inside_ghg_bid_flag
    description: The resource bids to a GHG regulation area that it lies in or is pseudo-tied to.
    columns: [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceInsideGHGBidFlag
        frequency: hourly
        unit: flag
        section: "5.5"
        requirements: [BRQ-11100, BRQ-02141, BRQ-02145, BRQ-08020]
        finding: violation
        formula: >-
          1 WHERE BAResourceGHGInsideFlag = 1 AND (BAHourlyResourceGHGBidMW > 0 OR
          BAHourlyResourceSubmittedGHGBidPrice > 0)

  - name: ba_hourly_resource_missing_ghg_bid_input_flag
    description: >-
      A GHG bid is not fully checked. Load BAResourceMaximumGHGBidAdderPrice, and the energy bid's price and range.
    columns: [*business_associate, *resource, *resource_type, *baa, *ghg_area, *trading_hour, *value]
    config:
      meta:
        determinant: BAHourlyResourceMissingGHGBidInputFlag
        frequency: hourly
        unit: flag
        section: "5.5"
        requirements: [BRQ-11101]
        finding: gap
        formula: >-
          1 WHERE (EXISTS(BAHourlyResourceSubmittedGHGBidPrice) = 1 AND (EXISTS(BAResourceMaximumGHGBidAdderPrice) = 0
          OR EXISTS(BAHourlyResourceSubmittedBidPrice) = 0)) OR (BAHourlyResourceGHGBidMW > 0 AND
          EXISTS(BAHourlyResourceOfferedMaxMW) = 0)
