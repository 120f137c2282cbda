data_tests:
  - name: market_inputs_are_whole
    description: The market cannot be cleared from these inputs. `tieout template shadow_market` lists them.
    config:
      meta:
        rulings: [C20]

  - name: market_clears
    description: >-
      The market has no solution. Correct the bids or limits. To let an area stay short or in surplus instead, load
      PowerBalanceRelaxationPrice.
    config:
      meta:
        requirements: [BRQ-13070]

  - name: market_clears_without_cuts
    description: >-
      The market cut a self-schedule or relaxed a power balance. The bid floor, the bid cap or
      PowerBalanceRelaxationPrice then sets prices, and the energy offset takes what the IFM left unbalanced.
    config:
      meta:
        rulings: [C22]
        requirements: [BRQ-13080, BRQ-13095]

  - name: rents_equal_limits_times_prices
    description: >-
      The settled congestion and transfer revenue are not the limits times their shadow prices. Energy that is exempt
      from wholesale charges can explain that. Otherwise the market or its settlement is wrong.
    config:
      meta:
        rulings: [C26]
        requirements: [BRQ-13160, BRQ-13162]

  - name: scheduled_resources_bid
    description: >-
      The ISO scheduled these resources, but no bid or self-schedule of theirs is loaded. The market is cleared without
      them.
    config:
      meta:
        rulings: [C1]

  - name: ghg_areas_have_bids
    description: >-
      Nobody bids for this GHG regulation area, so the market lets it import nothing. Load BAHourlyResourceGHGBidMW, or
      clear the day without the area's flags.
    config:
      meta:
        rulings: [C27]
        requirements: [BRQ-17080]

  - name: market_clears_in_time
    description: The market was not cleared in time. Raise SolveTimeLimitCount or MarketGapRatio.
    config:
      meta:
        requirements: [BRQ-13070]

  - name: market_uses_its_inputs
    description: These inputs are loaded, but the market is cleared without them. Check their names.
    config:
      meta:
        rulings: [C20]
