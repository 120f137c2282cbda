-- One view per input determinant. Columns outside a determinant's subscript are dropped when the file is written.

create view segments as select *, unnest(range(1, segments + 1)) as bid_segment from energy;

create view inputs."CAISOGMCMarketServicesChargeRate" as select 0.1 as value;
create view inputs."CAISOGMCTORChargeRate" as select 0.25 as value;

create view edam_coordinators as
select business_associate, baa from resources where is_day_ahead and area > 0 and special <> 'third party' group by all order by all;
create view inputs."BAEDAMEntityFlag" as select *, 1 as value from edam_coordinators;
-- The third party has no entity flag, and is excluded from CC 4560, so that K5 has nothing to warn of.
create view inputs."GMCMarketServicesExclusionFlag" as select *, 1 as value from resources where special = 'third party';
create view inputs."ResourceDailyApplyWholesaleChargeFlag" as select *, 1 as value from resources where special = 'exempt';
create view inputs."BAEDAMTransitionalLoadRampFactor" as
select *, 0.95 as value from edam_coordinators where business_associate like 'ENTITY%';

create view day_ahead as
select *, part(scheduled, segments, bid_segment) as value from segments where is_day_ahead and scheduled <> 0;
create view inputs."DAGenSchedule" as from day_ahead where resource_type = 'GEN' and not (kind = 'pump' and scheduled < 0);
create view inputs."DAPumpingEnergy" as select *, scheduled as value from energy where kind = 'pump' and scheduled < 0;
create view inputs."DAImportSchedule" as from day_ahead where resource_type = 'ITIE';
create view inputs."DAExportSchedule" as from day_ahead where resource_type = 'ETIE';
create view inputs."DALoadSchedule" as select *, megawatts as value from schedules where is_day_ahead and kind = 'load';
create view inputs."HourlyDASchedule" as select *, megawatts as value from schedules where is_day_ahead and megawatts <> 0;
create view inputs."BAResBaseScheduleEnergy" as
select *, scheduled as value from energy where not is_day_ahead and kind <> 'load' and scheduled <> 0;
create view inputs."BAResBaseLoadSchedule" as
select *, megawatts as value from schedules where not is_day_ahead and kind = 'load';

-- A dispatch crosses up to four of a resource's segments.
create view dispatched as select *, least(segments, 1 + (number + trading_hour) % 4) as crossed from segments;
create view inputs."DispatchIntervalFMMOptimalIIE" as
select *, part(fmm, crossed, bid_segment) as value from dispatched where fmm <> 0 and bid_segment <= crossed;
create view inputs."DispatchIntervalOptimalIIE" as
select *, part(rtd - derate - exceptional, crossed, bid_segment) as value
from dispatched
where rtd - derate - exceptional <> 0 and bid_segment <= crossed;
create view inputs."DispatchIntervalRerateEnergy" as select *, derate as value from energy where derate <> 0;
create view inputs."ExceptionalDispatchIIE" as
select *, 'SYSEMR' as exceptional_type, exceptional as value from energy where exceptional <> 0;
create view inputs."DispatchIntervalStandardRampingEnergy" as select *, ramp as value from energy where ramp <> 0;
create view inputs."DispatchIntervalTotalExpectedEnergy" as
select *, unnest(['SCHEDULED', 'INSTRUCTED']) as energy_type, unnest([scheduled, expected - scheduled]) as value
from energy
where kind <> 'load' and expected <> 0;
create view inputs."BA5MResourceTotalExpectedEnergy" as
select *, expected as value from energy where kind <> 'load' and expected <> 0;

create view meters as select *, metered as value from energy;
create view inputs."BASettlementIntervalResEntityEIMAreaMeteredGenerationQuantity" as from meters where resource_type = 'GEN';
create view inputs."BAResEntitySettlementIntervalOMARChannel1LoadQuantity" as from meters where kind = 'load' and area = 0;
create view inputs."BASettlementIntervalResEIMEntityMeterLoadQuantity" as from meters where kind = 'load' and area > 0;
create view inputs."SettlementIntervalDeemedDeliveredInterchangeEnergyQuantity" as from meters where intertie is not null;
create view inputs."BABAAMeteredDemandQuantity" as
select business_associate, baa, trading_hour, sum(metered) as value from energy where kind = 'load' group by all order by all;
create view inputs."BASettlementIntervalEIMAreaMeasuredDemand" as
select business_associate, baa, trading_hour, trading_interval, sum(metered) as value
from energy
where kind in ('load', 'export')
group by all
order by all;

create view interties as from schedules where intertie is not null and is_day_ahead and megawatts <> 0;
create view inputs."BAHourlyResourceIntertieBidOptionsFlag" as select *, 2 + number % 4 as value from interties;
create view inputs."BAHourlyResourceCASTaggedDAEnergyMW" as
select *, mwh(abs(megawatts) * if(chance('untagged', number, trading_hour) < 0.2, 0.6, 1)) as value from interties;

-- A share of the flexible units holds each kind of capacity, in most hours.
create macro held(product, share) as table
select *, mwh(round(capacity * 0.1 * (0.2 + chance(product, number, trading_hour)), 1)) as value
from schedules
where
    kind in ('thermal', 'battery') and is_day_ahead
    and (is_first_unit or chance(product, number, 0) < share) and chance(product || '?', number, trading_hour) < 0.7;
create view inputs."HourlyTotalAwardedRegUpBidCapacity" as from held('regulation up', 0.15) where area = 0;
create view inputs."HourlyTotalAwardedRegDownBidCapacity" as from held('regulation down', 0.15) where area = 0;
create view inputs."HourlyTotalAwardedSpinBidCapacity" as from held('spin', 0.2) where area = 0;
create view inputs."HourlyTotalAwardedNonSpinBidCapacity" as from held('non-spin', 0.1) where area = 0;
create view inputs."BAHourlyResIRUScheduleQuantity" as from held('reserve up', 0.4);
create view inputs."BAHourlyResIRDScheduleQuantity" as from held('reserve down', 0.4);
create view inputs."BAHourlyResRCUAwardedQuantity" as from held('capacity up', 0.15);
create view inputs."BAHourlyResRCDAwardedQuantity" as from held('capacity down', 0.1);

-- A coordinator's virtual supply and demand offset each other, which leaves the areas in balance.
create view virtual_awards as
select business_associate, baa, trading_hour, round(50 * chance('virtual', business_associate, trading_hour)) as value
from (select distinct business_associate, baa from resources where area = 0), hours
where chance('trades', business_associate, 0) < 0.5
order by all;
create view inputs."BAHourlyDAVirtualSupplyAwardQuantity" as from virtual_awards;
create view inputs."BAHourlyDAVirtualDemandAwardQuantity" as select * replace (-value as value) from virtual_awards;

create view inputs."BASettlementIntervalResourceFinalBalancedContractCRNQuantity" as
select *, 'TOR_' || business_associate as contract, 'TOR' as contract_type, mwh(scheduled / 10) as value
from energy
where area = 0 and kind in ('load', 'thermal') and scheduled <> 0 and chance('tor', business_associate, 0) < 0.15;

-- Each transfer has a resource on either side: positive flows into that side's area.
create view transfer_sides as
select entity as business_associate, 'XFER' || area || '_AREA' as resource, 'XFER' || area || '_ISO' as paired_resource,
    baa, 'CISO' as counter_baa, area, is_day_ahead, trading_hour, -megawatts as inflow
from transfers
union all
select 'ENTITY0', 'XFER' || area || '_ISO', 'XFER' || area || '_AREA',
    'CISO', baa, area, is_day_ahead, trading_hour, megawatts
from transfers;
create view inflows as select *, inflow as value from transfer_sides where inflow > 0;
create view outflows as select *, -inflow as value from transfer_sides where inflow < 0;
create view inputs."BABAATransferSystemResourceDAEnergyTransferToQty" as from inflows where is_day_ahead;
create view inputs."BABAATransferSystemResourceDAEnergyTransferFromQty" as from outflows where is_day_ahead;
create view inputs."ResourceETSRElectSettlementFlag" as
select distinct resource, area % 2 as value from transfer_sides order by 1;
