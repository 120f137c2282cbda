# What `tieout template` calls required, and what the rule tests demand beyond a charge code's own formulas.
#
# for     Charge codes, or families: those stand for their own codes and the codes of the families that need them.
# scope   Leave it out for both.
# inputs  In "A or B", any one will do.
# when    Leave it out if they are required.
#
# Whatever else the formulas read is listed without an entry: a reported total as required, an input where it applies.

# Fees
- for: [4560, 4563, system_operations, allocation]
  inputs: [CAISOGMCMarketServicesChargeRate]
- for: [4560, 4563, system_operations, allocation]
  inputs: [BAEDAMEntityFlag]
  when: for the fees outside CISO
- for: [4560, 6011, ifm_bid_cost_recovery]
  inputs: [&schedule DAGenSchedule or DALoadSchedule or DAImportSchedule or DAExportSchedule or DAPumpingEnergy]
- for: [WEIM_ADMIN]
  inputs: [BAEDAMEntityFlag or BAResBaseScheduleEnergy or BAResBaseLoadSchedule]
- for: [4563]
  inputs: [CAISOGMCTORChargeRate, BASettlementIntervalResourceFinalBalancedContractCRNQuantity]
- for: [system_operations, 6460, 64600, 6470, 64700, 6475, 64750, RTM_BCR]
  inputs:
    - &meter >-
      BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity or
      BAResEntitySettlementIntervalOMARChannel1LoadQuantity or BASettlementIntervalResEIMEntityMeterLoadQuantity or
      SettlementIntervalDeemedDeliveredInterchangeEnergyQuantity
- for: [system_operations]
  inputs: [CAISOGMCSystemOperationsChargeRate, CAISOWEIMMarketServicesChargeRate, CAISOWEIMSystemOperationsChargeRate]

# Resource sufficiency
- for: [8080]
  inputs:
    - BAEDAMRSEUpwardDeficiencyMW or BAEDAMRSEDownwardDeficiencyMW
    - BAEDAMRSEIRURequirementMW
    - MidCOnPeakHubPrice
    - PaloVerdeOnPeakHubPrice
    - BAAHourlyDayAheadLAPPrice
    - BAAHourlyDayAheadMECPrice
- {for: [8080], scope: market, inputs: [BABAAMeteredDemandQuantity]}
- for: [8088]
  scope: market
  inputs:
    - BAEDAMRSEHourlyUpPassFlag
    - BAEDAMRSEHourlyDownPassFlag
    - >-
      BAEDAMRSEOnPeakUpwardFailureSurchargeAmount or BAEDAMRSEOffPeakUpwardFailureSurchargeAmount or
      BAEDAMRSEDownwardFailureSurchargeAmount
    - BABAAMeteredDemandQuantity
- for: [8088]
  scope: participant
  inputs: [BABAAMeteredDemandQuantity or BAEDAMRSEHourlyUpPassFlag or BAEDAMRSEHourlyDownPassFlag]

# A coordinator's own energy and awards
- for: [6011, ifm_bid_cost_recovery]
  inputs: [HourlyNodalDayAheadLMP, BAResourcePricingNodeFlag]
- for: [6013, VIRTUAL_LIQUIDATION]
  inputs: [BAHourlyNodalVirtualAwardMW, BAHourlyDAVirtualSupplyAwardQuantity or BAHourlyDAVirtualDemandAwardQuantity]
- for: [6013, 4989]
  inputs: [HourlyNodalDayAheadLMP]
- for: [DA_GHG]
  inputs: [BAHourlyResourceDayAheadGHGAttributionMW, GHGAreaHourlyDayAheadPrice]
- for: [6460, 64600, RTM_BCR]
  inputs: [DispatchIntervalFMMOptimalIIE]
- for: [6470, 64700, RTM_BCR]
  inputs: [DispatchIntervalOptimalIIE]
- for: [6460, 64600, RTM_BCR, VIRTUAL_LIQUIDATION]
  inputs: [Nodal15MFMMLMP]
- for: [6460, 64600, 6470, 64700, 6475, 64750, RTM_BCR]  # A meter seldom equals the instructed energy.
  inputs: [Nodal5MRTDLMP]
- for: [6460, 64600, 6470, 64700, 6475, 64750, RTM_BCR, 8071, 8081, 8800, 8810]
  inputs: [BAResourcePricingNodeFlag]
- for: [6470, 64700, 6475, 64750]
  inputs: [Nodal15MFMMLMP]
  when: with fifteen-minute energy
- for: [491]
  inputs:
    [BA15MResourceFMMGHGAttributionMW, BA5MResourceRTDGHGAttributionMW, GHGArea15MFMMPrice, GHGArea5MRTDPrice]
- for: [ANCILLARY]
  inputs: &ancillary [BAHourlyResourceDayAheadASAwardMW, BAHourlyResourceDayAheadASPrice]
- for: [8071]
  inputs: &iru [BAHourlyResIRUScheduleQuantity, HourlyNodalIRUPrice or BAHourlyResourceSpecificIRUPrice]
- for: [8081]
  inputs: &ird [BAHourlyResIRDScheduleQuantity, HourlyNodalIRDPrice or BAHourlyResourceSpecificIRDPrice]
- for: [8800]
  inputs: &rcu [BAHourlyResRCUAwardedQuantity, HourlyNodalRCUPrice or BAHourlyResourceSpecificRCUPrice]
- for: [8810]
  inputs: &rcd [BAHourlyResRCDAwardedQuantity, HourlyNodalRCDPrice or BAHourlyResourceSpecificRCDPrice]
- for: [FRP_MOVEMENT]
  inputs: &movement
    - BA15MResourceFMMForecastedMovementMW
    - BA5MResourceRTDForecastedMovementMW
    - BAA15MFMMFRUPrice or Nodal15MFMMFRUPrice
    - BAA5MRTDFRUPrice or Nodal5MRTDFRUPrice
    - BAA15MFMMFRDPrice or Nodal15MFMMFRDPrice
    - BAA5MRTDFRDPrice or Nodal5MRTDFRDPrice
- for: [FRU_UNCERTAINTY]
  inputs: &fru
    - BA15MResourceFMMFRUAwardMW
    - BA5MResourceRTDFRUAwardMW
    - BAA15MFMMFRUPrice or Nodal15MFMMFRUPrice
    - BAA5MRTDFRUPrice or Nodal5MRTDFRUPrice
- for: [FRD_UNCERTAINTY]
  inputs: &frd
    - BA15MResourceFMMFRDAwardMW
    - BA5MResourceRTDFRDAwardMW
    - BAA15MFMMFRDPrice or Nodal15MFMMFRDPrice
    - BAA5MRTDFRDPrice or Nodal5MRTDFRDPrice
- for: [IFM_BCR]
  inputs: &ifm_costs
    - BAHourlyResourceIFMCommitmentFlag
    - >-
      BAHourlyResourceIFMStartUpCostAmount or BAHourlyResourceIFMMinimumLoadCostAmount or
      BAHourlyResourceIFMEnergyBidPrice
- for: [RTM_BCR]
  inputs: &rtm_costs
    - BAHourlyResourceRTMCommitmentFlag
    - >-
      BAHourlyResourceRTMStartUpCostAmount or BAHourlyResourceRTMMinimumLoadCostAmount or
      BAHourlyResourceRTMEnergyBidPrice
- for: [DA_CONTRACT_CREDIT, 6788]
  inputs: [BAContractFinancialSCFlag]

# A participant's shares: by its demand in CISO, and elsewhere as the area's entity
- for:
    - DA_TRANSFER_REVENUE
    - DA_LOSS_OFFSET
    - DA_ENERGY_OFFSET
    - IR_TRANSFER_REVENUE
    - RC_TRANSFER_REVENUE
    - IFM_BCR_ALLOCATION
    - RTM_BCR_ALLOCATION
    - RT_LOSS_OFFSET
    - 8470
    - AET
  scope: participant
  inputs: [BASettlementIntervalEIMAreaMeasuredDemand or BAAEntitySCFlag]
- for:
    - ANCILLARY_ALLOCATION
    - IRU_ALLOCATION
    - IRD_ALLOCATION
    - RCU_ALLOCATION
    - RCD_ALLOCATION
    - RUC_BCR_ALLOCATION
    - FRP_MOVEMENT_ALLOCATION
    - FRU_ALLOCATION
    - FRD_ALLOCATION
  scope: participant
  inputs: [BABAAMeteredDemandQuantity or BAAEntitySCFlag]
- for: [4989, 6477, 6774]
  scope: participant
  inputs: [BASettlementIntervalEIMAreaMeasuredDemand]
- for: [6474, DA_GHG_OFFSET, RT_GHG_OFFSET]
  scope: participant
  inputs: [BABAAMeteredDemandQuantity]
- for: [DA_CONGESTION, IR_CONGESTION, 64740, 64770, 67740]
  scope: participant
  inputs: [BAAEntitySCFlag]
- for: [64740]
  scope: participant
  inputs: [BAAHourlyMeteredDemandQuantity]
  when: only in CISO
- for: [64770, 67740]
  scope: participant
  inputs: [BAA5MMeasuredDemandQuantity]
  when: only in CISO
- for: [ANCILLARY_ALLOCATION]
  scope: participant
  inputs: [BAAHourlyAncillaryRate]
  when: with self-provision
- for: [RCU_ALLOCATION, RCD_ALLOCATION, RUC_BCR_ALLOCATION]
  scope: participant
  inputs: [BAAVirtualAwardsFlag]
  when: with load outside CISO
- for: [DA_TRANSFER_REVENUE]
  scope: participant
  inputs: [TSRDailyDayAheadEnergyPathway2RevenueAmount]
  when: for the holder of a pathway 2 transfer
- for: [IR_TRANSFER_REVENUE]
  scope: participant
  inputs: [TSRDailyIRPathway2RevenueAmount]
  when: for the holder of a pathway 2 transfer
- for: [RC_TRANSFER_REVENUE]
  scope: participant
  inputs: [TSRDailyRCPathway2RevenueAmount]
  when: for the holder of a pathway 2 transfer
- for: [8470]
  scope: participant
  inputs: [TSRDailyRealTimePathway2RevenueAmount]
  when: for the holder of a pathway 2 transfer

# The whole market: every amount needs somebody to carry it, and every price its components
- for: [allocation]
  scope: market
  inputs: [BAAEntitySCFlag, BABAAMeteredDemandQuantity, BASettlementIntervalEIMAreaMeasuredDemand]
- for: [day_ahead_energy, 4989]
  scope: market
  inputs:
    - *schedule
    - BAResourcePricingNodeFlag
    - HourlyNodalDayAheadLMP
    - HourlyNodalDayAheadMECPrice or BAAHourlyDayAheadMECPrice
    - HourlyNodalDayAheadTotalMCCPrice or BAAHourlyNodalDayAheadMCCPrice
    - HourlyNodalDayAheadMCLPrice
- for: [day_ahead_energy, 4989]
  scope: market
  inputs: [HourlyNodalDayAheadTotalMGCPrice or GHGAreaHourlyNodalDayAheadMGCPrice, BAAGHGAreaFlag]
  when: where prices have a GHG component
- for: [real_time_market]
  scope: market
  inputs:
    - *meter
    - BAResourcePricingNodeFlag
    - Nodal15MFMMLMP
    - Nodal15MFMMMECPrice or BAA15MFMMMECPrice
    - Nodal15MFMMTotalMCCPrice or BAANodal15MFMMMCCPrice
    - Nodal15MFMMMCLPrice
    - Nodal5MRTDLMP
    - Nodal5MRTDMECPrice or BAA5MRTDMECPrice
    - Nodal5MRTDTotalMCCPrice or BAANodal5MRTDMCCPrice
    - Nodal5MRTDMCLPrice
- for: [real_time_market]
  scope: market
  inputs:
    - Nodal15MFMMTotalMGCPrice or GHGAreaNodal15MFMMMGCPrice
    - Nodal5MRTDTotalMGCPrice or GHGAreaNodal5MRTDMGCPrice
    - BAARealTimeGHGAreaFlag
  when: where prices have a GHG component
- for: [real_time_market]
  scope: market
  inputs: [BAA5MRTDLAPPrice]
  when: unless the prices of the area's loads are downloaded
- {for: [DA_GHG, DA_GHG_OFFSET], scope: market, inputs: [BAAGHGAreaFlag]}
- {for: [491, RT_GHG_OFFSET], scope: market, inputs: [BAARealTimeGHGAreaFlag]}
- {for: [64740], scope: market, inputs: [BAAUFEElectionFlag]}
- {for: [DA_CONTRACT_CREDIT], scope: market, inputs: [BAHourlyDayAheadContractScheduleMW]}
- {for: [6788], scope: market, inputs: [BA5MRealTimeContractChangeQuantity]}
- for: [DA_TRANSFER_REVENUE]
  scope: market
  inputs: [BABAATransferSystemResourceDAEnergyTransferToQty, BABAATransferSystemResourceDAEnergyTransferFromQty]
- for: [8470, AET]
  scope: market
  inputs: [BABAAFMMEnergyTSRDeviationToQuantity, BABAAFMMEnergyTSRDeviationFromQuantity]
- {for: [ANCILLARY_ALLOCATION], scope: market, inputs: *ancillary}
- {for: [imbalance_reserves, reliability_capacity], scope: market, inputs: [BAResourcePricingNodeFlag]}
- {for: [IRU_ALLOCATION, IR_CONGESTION], scope: market, inputs: *iru}
- {for: [IRD_ALLOCATION], scope: market, inputs: *ird}
- {for: [RCU_ALLOCATION], scope: market, inputs: *rcu}
- {for: [RCD_ALLOCATION], scope: market, inputs: *rcd}
- for: [IR_CONGESTION]
  scope: market
  inputs: [BAAHourlyNodalIRUMCCPrice, BAAHourlyIRUHubRequirementMW]
- for: [IR_TRANSFER_REVENUE]
  scope: market
  inputs: [BAHourlyTSRIRUTransferMW or BAHourlyTSRIRDTransferMW, BAAHourlyIRUPrice, BAAHourlyIRDPrice]
- for: [RC_TRANSFER_REVENUE]
  scope: market
  inputs: [BAHourlyTSRRCUTransferMW or BAHourlyTSRRCDTransferMW, BAAHourlyRCUPrice, BAAHourlyRCDPrice]
- {for: [IFM_BCR_ALLOCATION], scope: market, inputs: *ifm_costs}
- {for: [RTM_BCR_ALLOCATION], scope: market, inputs: *rtm_costs}
- for: [RUC_BCR_ALLOCATION]
  scope: market
  inputs: [BAHourlyResourceRUCCommitmentFlag, BAHourlyResourceRUCCommitmentCostAmount]
- for: [sufficiency_groups]
  scope: market
  inputs:
    - BAA15MWEIMRSEUpPassFlag
    - BAA15MWEIMRSEDownPassFlag
- {for: [FRP_MOVEMENT_ALLOCATION], scope: market, inputs: *movement}
- {for: [FRU_ALLOCATION], scope: market, inputs: *fru}
- {for: [FRD_ALLOCATION], scope: market, inputs: *frd}
- for: [AET]
  scope: market
  inputs: [Market15MAETSurchargePrice, BAAAETElectionFlag, BAA15MWEIMRSEUpwardShortfallMW]

- for: [4989]
  scope: participant
  inputs: [BADailyLargestChargesFlag]
  when: if CISO has no entity
- for: [DA_TRANSFER_REVENUE]
  scope: participant
  inputs: [TSRHourlyDayAheadEnergyPathway2RevenueAmount]
  when: for an hourly pathway 2 holder
- for: [IR_TRANSFER_REVENUE]
  scope: participant
  inputs: [TSRHourlyIRPathway2RevenueAmount]
  when: for an hourly pathway 2 holder
- for: [RC_TRANSFER_REVENUE]
  scope: participant
  inputs: [TSRHourlyRCPathway2RevenueAmount]
  when: for an hourly pathway 2 holder
- for: [8470]
  scope: participant
  inputs: [TSRHourlyRealTimePathway2RevenueAmount]
  when: for an hourly pathway 2 holder
- for: [NEGOTIATED_AWARD]
  inputs: [PTBNegotiatedAwardAmount]
- for: [6475, 64750]
  scope: participant
  inputs: [15MDAMLAPLoadScheduleQuantity]
  when: if forecasts weight the hourly price
- for: [DA_GHG_OFFSET]
  scope: participant
  inputs: [GHGAreaHourlyDayAheadOffsetAmount, GHGAreaHourlyMeteredDemandQuantity]
  when: in an area that is partly inside
- for: [RT_GHG_OFFSET]
  scope: participant
  inputs: [GHGAreaHourlyRealTimeOffsetAmount, GHGAreaHourlyRealTimeDemandQuantity]
  when: in an area that is partly inside
