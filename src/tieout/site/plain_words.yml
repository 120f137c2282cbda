# What each charge code is, and who pays or is paid. Written from the models' formulas: change the two together.
"4560":
  what: The ISO's fee for running its markets. It is one rate times the size of a coordinator's scheduled and instructed
    energy, virtual awards, ancillary services, imbalance reserves and reliability capacity. Energy under an ownership
    right is deducted, and an EDAM area has a ramp-in discount in its first years.
  who: Coordinators in the ISO's area and in EDAM areas pay it to the ISO, on supply and demand alike.
"4563":
  what: The ISO's fee on energy that flows under a transmission ownership right (TOR). It is a rate times the lesser of a
    coordinator's TOR supply and TOR demand in each interval.
  who: The coordinator that schedules the right pays it to the ISO.
"8088":
  what: Pays out the surcharges of areas that failed the resource sufficiency evaluation (RSE), the test of whether an
    area has brought enough supply. They go to the areas that passed all day or, if none did, to those that passed each hour.
  who: The entity of a passing area is paid. In the ISO's area, coordinators share the payment by metered demand.
"4989":
  what: Rounding each line to cents leaves the market's charges and payments slightly out of balance. This brings their
    sum back to zero, on any day on which a family that the market shares out is settled.
  who: Coordinators pay or are paid by measured demand (load and exports). The last cents go to the entity of the ISO's
    area or, without one, to the coordinator with the largest charges.
"6011":
  what: The energy that cleared in the day-ahead market. Each resource's hourly schedule settles at the day-ahead price of
    its node.
  who: At a positive price, load and exports pay, and generators and imports are paid.
"6013":
  what: A virtual award buys or sells day-ahead energy with no resource behind it. It settles here at the node's
    day-ahead price, and is reversed in real time under VIRTUAL_LIQUIDATION.
  who: At a positive price, virtual demand pays and virtual supply is paid.
DA_GHG:
  what: The day-ahead market attributes some resources' energy to an area that regulates greenhouse gas (GHG). This is the
    attributed MW times that regulation area's GHG price.
  who: The coordinator of the attributed resource is paid.
DA_CONTRACT_CREDIT:
  what: Gives back the day-ahead congestion on the balanced schedule of an existing transmission contract or an ownership
    right. It also gives back losses where the contract provides for that.
  who: &contract The contract's financial coordinator is paid, or is charged where the congestion was in its favour.
DA_TRANSFER_REVENUE:
  what: What a day-ahead transfer of energy between two areas earns. It is the quantity times the importing less the
    exporting area's energy price, and may be negative.
  who: &transfer Each side's half is paid to its area's entity, or to the holder of the rights if the transfer is on
    pathway 2. In the ISO's area, coordinators share the area's half by measured demand (load and exports).
DA_CONGESTION:
  what: What the congestion component of day-ahead prices collects, less what contracts get back. It belongs to the area
    whose constraint caused it.
  who: &congestion The area's entity is paid, or is charged if the revenue is negative. In the ISO's area, that
    coordinator stands for the balancing account of congestion revenue rights.
DA_LOSS_OFFSET:
  what: The loss component of day-ahead prices collects a different sum from demand than it pays to supply. This clears
    the difference in each area, after what contracts get back.
  who: &offset A surplus is paid out and a shortfall is charged. In the ISO's area, coordinators share it by measured
    demand (load and exports); elsewhere it all goes to the area's entity.
DA_GHG_OFFSET:
  what: Clears the difference between what the greenhouse gas (GHG) component of day-ahead prices collects and what
    DA_GHG pays to resources.
  who: &ghg_offset Coordinators share it by their metered demand in the GHG regulation area. A surplus is paid out and a
    shortfall is charged.
DA_ENERGY_OFFSET:
  what: Clears what is left of an area's day-ahead energy charges and payments once congestion, losses and greenhouse gas
    are taken out. The area's transfers are valued at its own energy price.
  who: *offset
ANCILLARY:
  what: Day-ahead awards of regulation and of spinning and non-spinning reserve in the ISO's area, each at its price.
    Capacity that was not available is paid back, which is called no-pay.
  who: &awarded The coordinator of the awarded resource is paid.
ANCILLARY_ALLOCATION:
  what: Recovers what the ISO's area paid for ancillary services, less no-pay. Capacity that a coordinator provided
    itself is credited at the service's average price.
  who: Coordinators in the ISO's area pay by metered demand. One that provided more than its share is paid.
"8071":
  what: Imbalance reserve up is capacity that is held day-ahead in case real time needs more energy. The award is paid at
    its price, and capacity that was not available is charged back.
  who: *awarded
IRU_ALLOCATION:
  what: Recovers an area's cost of imbalance reserve up in two tiers. Tier 1 is charged at no more than the average cost,
    and tier 2 is the rest.
  who: In the ISO's area, resources that the fifteen-minute market moved below their day-ahead schedules pay tier 1, and
    metered demand pays tier 2. Elsewhere the area's entity pays.
"8081":
  what: Imbalance reserve down is capacity that is held day-ahead in case real time needs less energy. The award is paid
    at its price, and capacity that was not available is charged back.
  who: *awarded
IRD_ALLOCATION:
  what: Recovers an area's cost of imbalance reserve down in two tiers. Tier 1 is charged at no more than the average
    cost, and tier 2 is the rest.
  who: In the ISO's area, resources that the fifteen-minute market moved above their day-ahead schedules pay tier 1, and
    metered demand pays tier 2. Elsewhere the area's entity pays.
IR_TRANSFER_REVENUE:
  what: What a transfer of imbalance reserve between two areas earns. It is the MW times the importing less the exporting
    area's reserve price, and may be negative.
  who: *transfer
IR_CONGESTION:
  what: What the congestion component of imbalance reserve prices collects between the nodes of the awards and the hub of
    the requirement. It belongs to the area whose constraint caused it.
  who: *congestion
"8800":
  what: Reliability capacity up is bought day-ahead when the supply that cleared falls short of the demand forecast. The
    award is paid at its price, and capacity that was not available is paid back.
  who: *awarded
RCU_ALLOCATION:
  what: Recovers an area's cost of reliability capacity up in two tiers. Tier 1 is charged at no more than the average
    cost, and tier 2 is the rest.
  who: Net virtual supply pays tier 1, as does under-scheduled load in the ISO's area or in one with virtual awards.
    Tier 2 goes by metered demand in the ISO's area, and to the area's entity elsewhere.
"8810":
  what: Reliability capacity down is bought day-ahead when the supply that cleared exceeds the demand forecast. The award
    is paid at its price, and capacity that was not available is paid back.
  who: *awarded
RCD_ALLOCATION:
  what: Recovers an area's cost of reliability capacity down in two tiers. Tier 1 is charged at no more than the average
    cost, and tier 2 is the rest.
  who: Net virtual demand pays tier 1, as does over-scheduled load in the ISO's area or in one with virtual awards.
    Tier 2 goes by metered demand in the ISO's area, and to the area's entity elsewhere.
RC_TRANSFER_REVENUE:
  what: What a transfer of reliability capacity between two areas earns. It is the MW times the importing less the
    exporting area's capacity price, and may be negative.
  who: *transfer
IFM_BCR:
  what: Makes a resource whole when the day-ahead market (IFM) committed it and its revenue fell short of its bid costs.
    Costs and revenue are netted over the day's committed hours.
  who: &uplift The resource's coordinator is paid. It is never a charge.
IFM_BCR_ALLOCATION:
  what: Recovers what IFM_BCR pays. An area that exports day-ahead energy first passes a part of its cost to the areas
    that import.
  who: In the ISO's area, day-ahead demand beyond a coordinator's self-scheduled supply pays tier 1, and measured demand
    (load and exports) pays the rest. Elsewhere the area's entity pays.
"4561":
  what: The ISO's fee for operating the grid. It is a rate times the size of each interval's metered energy, less energy
    under transmission ownership rights in the ISO's area.
  who: Coordinators in the ISO's area and in EDAM areas pay it to the ISO, on supply and demand alike.
WEIM_ADMIN:
  what: The ISO's fee for an area that is only in the real-time Western Energy Imbalance Market (WEIM). One rate falls on
    the size of instructed energy, and another on the size of the real-time imbalance.
  who: Coordinators in such an area pay it to the ISO, until the area joins EDAM.
"8080":
  what: The surcharge for failing the resource sufficiency evaluation (RSE), the day-ahead test of whether an area has
    brought enough supply. It grows with the deficiency, and an upward failure on peak is priced for the whole on-peak block.
  who: The entity of the failing area pays, and CC 8088 passes the money on.
"8470":
  what: What a real-time transfer of energy between two areas earns, from the difference of their energy prices. Where a
    transfer settles at its node, this code also takes back the energy component, so that the revenue is shared only once.
  who: *transfer
VIRTUAL_LIQUIDATION:
  what: Reverses each day-ahead virtual award of CC 6013 at the fifteen-minute prices of its node.
  who: At a positive price, virtual supply pays and virtual demand is paid.
"6460":
  what: Energy by which the fifteen-minute market (FMM) moved a resource in the ISO's area from its day-ahead schedule, at
    the fifteen-minute price of its node. It includes transfers that settle at their nodes, and the hour-ahead (HASP)
    reversal of intertie schedules.
  who: &imbalance At a positive price, a coordinator is paid for more supply or less demand, and pays for less supply or
    more demand.
"64600":
  what: Energy by which the fifteen-minute market (FMM) moved a resource outside the ISO's area from its day-ahead or base
    schedule, at the fifteen-minute price of its node. It includes transfers that settle at their nodes, and the
    hour-ahead (HASP) reversal of intertie schedules.
  who: *imbalance
"6470":
  what: Energy by which five-minute dispatch (RTD) moved a resource in the ISO's area from its fifteen-minute schedule, at
    the five-minute price of its node. It includes transfers that settle at their nodes.
  who: *imbalance
"64700":
  what: Energy by which five-minute dispatch (RTD) moved a resource outside the ISO's area from its fifteen-minute
    schedule, at the five-minute price of its node. It includes transfers that settle at their nodes.
  who: *imbalance
"6475":
  what: The gap between a resource's meter and what it was scheduled and instructed to do, in the ISO's area. It settles
    at the node's five-minute price or, for load that does not participate in the market, at an hourly real-time price.
  who: *imbalance
"64750":
  what: The gap between a resource's meter and what it was scheduled and instructed to do, outside the ISO's area. It
    settles at the node's five-minute price or, for load that does not participate in the market, at an hourly real-time price.
  who: *imbalance
"491":
  what: Real-time changes in the energy that is attributed to an area that regulates greenhouse gas (GHG). The
    fifteen-minute and five-minute markets each settle their change from the market before, at their own GHG price.
  who: The resource's coordinator is paid when its attribution rises, and pays when it falls.
"6474":
  what: Energy that entered the ISO's area and that no meter or loaded loss accounts for. It settles at the area's hourly
    real-time load price.
  who: Coordinators share it by metered demand. At a positive price, they pay when more energy came in than was accounted for.
"64740":
  what: Energy that entered an area other than the ISO's and that no meter or loaded loss accounts for. It settles at the
    area's hourly real-time load price, if the area has elected that.
  who: At a positive price, the area's entity pays when more energy came in than was accounted for, and is otherwise paid.
"6788":
  what: Gives back the real-time congestion on changes to the schedule of an existing transmission contract or an
    ownership right.
  who: *contract
"6774":
  what: Clears what the congestion component of real-time prices collects for the ISO's area, less what contracts get back.
  who: Coordinators share it by measured demand (load and exports), less demand under contracts. A surplus is paid out and
    a shortfall is charged.
"67740":
  what: Clears what the congestion component of real-time prices collects for an area other than the ISO's, less what
    contracts get back.
  who: &entity_offset The area's entity is paid a surplus, and is charged a shortfall.
RT_LOSS_OFFSET:
  what: Clears what the loss component of fifteen- and five-minute prices collects in each area.
  who: *offset
"6477":
  what: Clears what is left of real-time energy charges and payments in the ISO's area once congestion, losses and
    greenhouse gas are taken out. It also counts the value of transfers, unaccounted-for energy and the hour-ahead reversal.
  who: Coordinators share it by measured demand (load and exports). A surplus is paid out and a shortfall is charged.
"64770":
  what: Clears what is left of real-time energy charges and payments in an area other than the ISO's once congestion,
    losses and greenhouse gas are taken out. It also counts the value of transfers, unaccounted-for energy and the
    hour-ahead reversal.
  who: *entity_offset
RT_GHG_OFFSET:
  what: Clears the difference between what the greenhouse gas (GHG) component of real-time prices collects and what
    CC 491 pays to resources.
  who: *ghg_offset
FRP_MOVEMENT:
  what: Forecasted movement is the ramp that the market expects of a resource from one interval to the next. Each
    real-time market settles its change from the market before, at the flexible ramp prices.
  who: Movement up is paid the upward price and charged the downward one, and movement down the reverse.
FRU_UNCERTAINTY:
  what: Upward ramping capacity that real time holds against errors of the forecast. Each real-time market settles its
    change from the award before, and what the resource's own deviation uses up is paid back.
  who: &uncertainty The resource's coordinator is paid when its award rises, and pays when it falls.
FRP_MOVEMENT_ALLOCATION:
  what: Recovers the net amount of FRP_MOVEMENT. It is pooled over the areas that passed the real-time sufficiency test;
    areas that failed bear their own.
  who: The areas of a group pay, or are paid, by metered demand. Coordinators share the part of the ISO's area in the same
    way; elsewhere it goes to the area's entity.
FRU_ALLOCATION:
  what: Recovers what FRU_UNCERTAINTY pays, in two tiers. It is pooled over the areas that passed the real-time
    sufficiency test; areas that failed bear their own.
  who: Coordinators whose uninstructed energy left them short pay tier 1, at no more than the average cost. The rest goes
    by metered demand, and outside the ISO's area to the area's entity.
FRD_UNCERTAINTY:
  what: Downward ramping capacity that real time holds against errors of the forecast. Each real-time market settles its
    change from the award before, and what the resource's own deviation uses up is paid back.
  who: *uncertainty
FRD_ALLOCATION:
  what: Recovers what FRD_UNCERTAINTY pays, in two tiers. It is pooled over the areas that passed the real-time
    sufficiency test; areas that failed bear their own.
  who: Coordinators whose uninstructed energy ran over pay tier 1, at no more than the average cost. The rest goes by
    metered demand, and outside the ISO's area to the area's entity.
AET:
  what: An area that fails the real-time sufficiency test may elect to import assistance energy all the same. The
    surcharge falls on the lesser of its shortfall and its net real-time transfer in.
  who: The assisted area pays, and the passing areas that exported are paid. In the ISO's area, coordinators share either
    by measured demand (load and exports); elsewhere it goes to the area's entity.
RTM_BCR:
  what: Makes a resource whole when its revenue from residual unit commitment (RUC) and the real-time market fell short of
    its bid costs. A surplus in one of the two offsets a shortfall in the other, over the day.
  who: *uplift
RUC_BCR_ALLOCATION:
  what: Recovers the part of RTM_BCR that comes from residual unit commitment (RUC). An area that exports reliability
    capacity first passes a part of its cost to the areas that import.
  who: In the ISO's area, net virtual supply and under-scheduled load pay tier 1, and metered demand pays the rest.
    Elsewhere the area's entity pays.
RTM_BCR_ALLOCATION:
  what: Recovers the part of RTM_BCR that comes from the real-time market. An area that exports real-time energy first
    passes a part of its cost to the areas that import.
  who: In the ISO's area, coordinators pay by measured demand (load and exports). Elsewhere the area's entity pays.
NEGOTIATED_AWARD:
  what: An amount that was agreed in negotiations or awarded in a dispute. Tieout does not calculate it, and bills it as loaded.
  who: The coordinator that it names pays a positive amount, and is paid a negative one.
