data_tests:
  - name: energy_balances
    description: >-
      Metered energy is not the sum of schedules, instructed energy, regulation and uninstructed energy. No input
      should cause this: check any change to the models, or report it as a bug.
    config:
      meta:
        requirements: [RTE-2.0, RTE-2.1, RTE-2.2]
        rulings: [R3]

  - name: regulation_is_within_capacity
    description: >-
      Regulation energy is beyond the resource's regulation capacity. No input should cause this: check any change to
      the models, or report it as a bug.
    config:
      meta:
        requirements: [RTE-3.0]

  - name: hasp_reversal_is_never_negative
    description: >-
      A HASP reversal quantity is negative, which would turn a charge into a payment. No input should cause this:
      check any change to the models, or report it as a bug.
    config:
      meta:
        requirements: [RTE-8.7]
        rulings: [R12]

  - name: transfer_in_shares_sum_to_one
    description: >-
      Energy is transferred in, but the areas' shares of it do not sum to 1. No input should cause this: check any
      change to the models, or report it as a bug.
    config:
      meta:
        requirements: [RTE-6.0]

  - name: lap_forecasts_are_negative
    description: >-
      A LAP forecast is positive. Forecasts carry the sign of load: load 15MFMMLAPForecastQuantity and
      5MRTDLAPForecastQuantity as negative numbers.
    config:
      meta:
        rulings: [R10]

  - name: rtd_forecast_is_in_mwh
    description: >-
      5MRTDLAPForecastQuantity is over four times the FMM forecast's energy, so it looks like MW. Load it as MWh per
      interval (MW / 12), and 15MFMMLAPForecastQuantity as MW.
    config:
      meta:
        rulings: [R10]

  - name: tagged_transfers_are_in_mw
    description: >-
      A transfer's tags are under a quarter of its schedules, so they look like MWh per interval. Load
      BABAATransferSystemResourceRTDEnergyToQty and BABAATransferSystemResourceRTDEnergyFromQty as MW.
    config:
      meta:
        requirements: [RTE-9.2]
        rulings: [R10]

  - name: tagged_energy_has_a_shape
    description: >-
      Tagged transfer energy is lost, because the hour's RTD schedule that should shape it sums to 0. Load
      BABAATransferSystemResourceRTDScheduleToQty or BABAATransferSystemResourceRTDScheduleFromQty for the hour.
    config:
      meta:
        requirements: [RTE-9.4, RTE-9.5]
        rulings: [R14]

  - name: energy_has_exactly_one_node
    description: >-
      A resource's energy has no node, and is left out of the nodal totals, or has several, and counts at each. Nodes
      come from the pnode of meter rows, such as BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity (for
      FMM energy, also from BA5MResourceTotalExpectedEnergy): load one node for each resource and interval.
    config:
      meta:
        rulings: [R15]

  - name: ebtmp_counts_once
    description: >-
      Excess behind-the-meter production matches several load meter rows of a resource and, as the guide prints it,
      counts on each. Check that BAResEntitySettlementIntervalOMARChannel1LoadQuantity should be split.
    config:
      meta:
        requirements: [RTE-11.0]
        rulings: [K1, R4]

  - name: regulation_capacity_counts_once
    description: >-
      Several rows of a resource draw on the same regulation capacity and, as the guide prints it, each gets all of
      it. Check that the resource's rows agree on area, UDC and MSS attributes.
    config:
      meta:
        requirements: [RTE-3.0]
        rulings: [K1]

  - name: predispatched_resources_have_no_uie
    description: >-
      A predispatched resource that is no intertie has uninstructed energy. The printed formula gives it some,
      although rule 4.0 does not. Check its HourlyPredispatchFlag.
    config:
      meta:
        requirements: [RTE-4.0]
        rulings: [K2, R3]

  - name: pumping_energy_is_on_generators
    description: >-
      DAPumpingEnergy is loaded for a resource that is not GEN, so it is left out of day-ahead energy. Check the
      resource type.
    config:
      meta:
        rulings: [K3]

  - name: self_provided_regulation_counts_once
    description: >-
      A resource outside CISO has both HourlyTotalRegUpQSP and DARegUpQSP, or both of their downward twins, and the
      guide adds them. Check that they are not the same capacity.
    config:
      meta:
        rulings: [K4]

  - name: transfers_have_an_election_flag
    description: >-
      A transfer resource has no ResourceETSRElectSettlementFlag. The flag defaults to 1, which leaves the resource
      out of its area's transfer totals. Load ResourceETSRElectSettlementFlag as 0 to count it there, or as 1 to
      confirm.
    config:
      meta:
        requirements: [RTE-7.1]
        rulings: [K7, R13]

  - name: schedules_fit_the_resource_type
    description: >-
      A day-ahead schedule is on a resource of another type, so it is left out of day-ahead energy and is not
      billed. Give it the type GEN, LOAD, ITIE or ETIE that fits the schedule.
    config:
      meta:
        rulings: [G8]
