-- Day-ahead prices and awards. Each price is exactly the sum of its components.

create macro price(x) as cast(x as decimal(18, 2));

create view inputs."CAISOGMCSystemOperationsChargeRate" as select 0.2 as value;
create view inputs."CAISOWEIMMarketServicesChargeRate" as select 0.08 as value;
create view inputs."CAISOWEIMSystemOperationsChargeRate" as select 0.12 as value;
create view inputs."BAAEntitySCFlag" as select entity as business_associate, baa, 1 as value from areas;
create view inputs."BAResourcePricingNodeFlag" as select * replace (pricing_node as pnode), 1 as value from resources;

create table ghg_areas as select area, baa, if(area = 0, 'GHG_A', 'GHG_B') as ghg_area from areas where area in (0, 2);
create view inputs."BAAGHGAreaFlag" as select *, 1 as value from ghg_areas;
-- Area 1 lies partly in GHG_B: its first load is inside, and the rest is not.
create view inputs."BAAPartialGHGAreaFlag" as select baa, 'GHG_B' as ghg_area, 1 as value from areas where area = 1;
create macro is_in_split_area(node) as node = 'LAP1_2';
create macro ghg_price(ghg_area, hour) as price(10 + 4 * noise('ghg', ghg_area, hour));

-- Solar pushes prices below zero at noon.
create table area_prices as
select
    areas.*,
    trading_hour,
    ghg_area,
    price(28 - 38 * cos((clock - 12) * pi() / 7) * (abs(clock - 12) < 10)::integer + 6 * noise('mec', area, trading_hour))
        as energy,
    if(ghg_area is null, 0, ghg_price(ghg_area, trading_hour)) as ghg
from areas
left join ghg_areas using (area, baa)
cross join hours
order by area, trading_hour;

-- A node is congested by its own area's constraints, and now and then by the ISO's.
create table node_prices as
select
    *,
    energy + losses + own_congestion + iso_congestion + ghg as lmp
from (
    select
        area_prices.* replace (
            if(is_in_split_area(pnode), 'GHG_B', ghg_area) as ghg_area,
            if(is_in_split_area(pnode), ghg_price('GHG_B', trading_hour), ghg) as ghg
        ),
        pnode,
        price(energy * 0.03 * noise('loss', pnode, 0)) as losses,
        if(chance('binds', area, trading_hour) < 0.4, price(9 * noise('shift', pnode, 0)), 0) as own_congestion,
        if(area > 0 and chance('binds', 0, trading_hour) < 0.2, price(3 * noise('loop', pnode, 0)), 0) as iso_congestion
    from (select distinct area, pricing_node as pnode from resources)
    inner join area_prices using (area)
)
order by pnode, trading_hour;

create view day_ahead_nodes as from node_prices where is_day_ahead;
create view inputs."HourlyNodalDayAheadLMP" as select *, lmp as value from day_ahead_nodes;
create view inputs."HourlyNodalDayAheadMCLPrice" as select *, losses as value from day_ahead_nodes;
create view inputs."BAAHourlyNodalDayAheadMCCPrice" as
select baa, pnode, trading_hour, own_congestion as value from day_ahead_nodes where value <> 0
union all
select 'CISO', pnode, trading_hour, iso_congestion as value from day_ahead_nodes where value <> 0;
create view inputs."GHGAreaHourlyNodalDayAheadMGCPrice" as select *, ghg as value from day_ahead_nodes where ghg <> 0;
create view inputs."BAAHourlyDayAheadMECPrice" as select *, energy as value from area_prices where is_day_ahead;
create view inputs."BAAHourlyDayAheadLAPPrice" as select *, energy + ghg as value from area_prices where is_day_ahead;
create view inputs."GHGAreaHourlyDayAheadPrice" as select *, ghg as value from area_prices where ghg_area is not null;

create view attributed as
select *, 'GHG_A' as ghg_area, mwh(round(megawatts * 0.05, 1)) as value
from schedules
where area > 0 and area <> 2 and kind = 'thermal' and megawatts > 0 and (is_first_unit or number % 5 = 0);
create view inputs."BAHourlyResourceDayAheadGHGAttributionMW" as from attributed where is_day_ahead;

-- Virtual supply clears at the ISO's first unit, and virtual demand at its first load.
create view inputs."BAHourlyNodalVirtualAwardMW" as
select *, (select pricing_node from resources where number = 1) as pnode from virtual_awards
union all
select * replace (-value as value), (select pricing_node from resources where number = 0) from virtual_awards;

-- A contract runs from each area's first unit to its first load, whose coordinator holds it. In hour 19 it asks for
-- more than most of them clear.
create view contracts as
select
    * replace (pricing_node as pnode),
    'CRN' || area as contract,
    ['TOR', 'ETC', 'OATT1'][1 + area % 3] as contract_type
from schedules
where is_day_ahead and number // 2 = area and area <> 4;
create view inputs."BAHourlyDayAheadContractScheduleMW" as
select *, round(if(kind = 'load', -1, 1) * if(trading_hour = 19, 900, 10 + 20 * chance('contract', number, trading_hour))) as value
from contracts;
create view inputs."BAContractFinancialSCFlag" as select *, 1 as value from contracts where kind = 'load' and trading_hour = 1;
create view inputs."ContractLossProvisionFlag" as from inputs."BAContractFinancialSCFlag" where area = 0;
create view inputs."BATransferPathway2HolderFlag" as
select 'SUPPLIER2' as business_associate, resource, baa, 1 as value from transfer_sides where area = 2 and trading_hour = 1;

-- Thermal units that run are committed by the market. Bids rise by segment, from the second. Storage is committed too,
-- but has no commitment cost, and bids only its last segment: the rest is self-scheduled, also at negative prices.
create view committed as from schedules where is_day_ahead and kind = 'thermal' and megawatts > 0 and number % 2 = 1;
create view storing as from schedules where special in ('storage', 'pumped storage') and megawatts <> 0;
create view inputs."BAHourlyResourceIFMCommitmentFlag" as select *, 1 as value from (from committed union all from storing);
create view inputs."BAHourlyResourceIFMStartUpCostAmount" as select *, 12 * capacity as value from committed where trading_hour = 1;
create view inputs."BAHourlyResourceIFMMinimumLoadCostAmount" as
select *, price(megawatts / segments * 45) as value from committed;
create view inputs."BAHourlyResourceIFMEnergyBidPrice" as
select *, price(10 + 35 * chance('cost', number, 0) + 2 * bid_segment) as value
from (select *, unnest(range(2, segments + 1)) as bid_segment from committed)
union all
select *, segments, if(megawatts > 0, -60, 150) from storing where kind = 'battery' or megawatts > 0;
create view inputs."BAHourlyResourceIFMGHGBidPrice" as select * replace (4 as value) from attributed where is_day_ahead;

-- One EDAM area is short on the evening peak, and another has too much in the morning.
create view evaluations as
select area, entity as business_associate, baa, trading_hour, clock from areas, hours where is_day_ahead order by all;
create view inputs."BAEDAMRSEIRURequirementMW" as select *, 200 as value from evaluations;
create view inputs."BAEDAMRSEUpwardDeficiencyMW" as
select *, 'IRU' as service, round(20 + 60 * chance('short', clock, 0)) as value from evaluations where area = 1 and clock in (18, 19);
create view inputs."BAEDAMRSEDownwardDeficiencyMW" as
select *, 'ENERGY' as service, 25 as value from evaluations where area = 2 and clock = 8;
create view inputs."BAAEDAMRSEPriorFailureCount" as select baa, 1 as value from areas where area = 1;
create view inputs."MidCOnPeakHubPrice" as select price(70 + 10 * noise('mid-c', 0, 0)) as value;
create view inputs."PaloVerdeOnPeakHubPrice" as select price(70 + 10 * noise('palo verde', 0, 0)) as value;
