-- Real-time prices, transfers and awards. Each price is exactly the sum of its components.

create view transfer_flows as
select
    sides.*,
    'NODE_' || resource as pnode,
    trading_interval,
    if(baa = 'CISO', 1, -1) * fmm as fmm,
    if(baa = 'CISO', 1, -1) * rtd as rtd,
    inflow + 12 * if(baa = 'CISO', 1, -1) * (changes.fmm + changes.rtd) as tagged
from transfer_sides as sides
inner join transfer_changes as changes using (area, trading_hour)
order by resource, trading_hour, trading_interval;
create view inputs."BABAAFMMEnergyTSRDeviationToQuantity" as select *, fmm as value from transfer_flows where fmm > 0;
create view inputs."BABAAFMMEnergyTSRDeviationFromQuantity" as select *, -fmm as value from transfer_flows where fmm < 0;
create view inputs."BABAARTDEnergyTSRScheduleToQuantity" as select *, rtd as value from transfer_flows where rtd > 0;
create view inputs."BABAARTDEnergyTSRScheduleFromQuantity" as select *, -rtd as value from transfer_flows where rtd < 0;
create view inputs."BABAATransferSystemResourceRTDEnergyToQty" as select *, tagged as value from transfer_flows where tagged > 0;
create view inputs."BABAATransferSystemResourceRTDEnergyFromQty" as select *, -tagged as value from transfer_flows where tagged < 0;

create table nodes as
select distinct area, pricing_node as pnode from resources
union
select if(baa = 'CISO', 0, area), 'NODE_' || resource from transfer_sides
order by pnode;

-- Real-time prices wander around the day-ahead ones. The area that is only in WEIM joins a GHG area in real time.
create macro real_time_areas(market, intervals) as table
select
    * replace (
        price(energy + 8 * noise(market, area, trading_hour * 12 + trading_interval)) as energy,
        if(area = 3, 'GHG_A', ghg_area) as ghg_area
    ),
    price(11 + 3 * noise(market || case area when 1 then 'GHG_B' when 3 then 'GHG_A' else ghg_area end, trading_hour, trading_interval)) as ghg_price,
    chance(market || ' binds', area, trading_hour * 12 + trading_interval) < 0.15 as binds
from area_prices, range(1, intervals + 1) as numbers(trading_interval)
order by area, trading_hour, trading_interval;

create macro real_time_nodes(prices) as table
select
    pnode, baa, if(is_in_split_area(pnode), 'GHG_B', ghg_area) as ghg_area, trading_hour, trading_interval,
    price(energy * loss_factor) as losses,
    if(binds, price(12 * shift_factor), 0) as congestion,
    if(ghg_area is not null or is_in_split_area(pnode), ghg_price, 0) as carbon,
    energy + losses + congestion + carbon as lmp
from (select *, 0.03 * noise('loss', pnode, 0) as loss_factor, noise('shift', pnode, 0) as shift_factor from nodes)
inner join query_table(prices) using (area)
order by pnode, trading_hour, trading_interval;

create table fmm_areas as from real_time_areas('fmm', 4);
create table fmm_nodes as from real_time_nodes('fmm_areas');
create view inputs."Nodal15MFMMLMP" as select *, lmp as value from fmm_nodes;
create view inputs."Nodal15MFMMMCLPrice" as select *, losses as value from fmm_nodes;
create view inputs."BAANodal15MFMMMCCPrice" as select *, congestion as value from fmm_nodes where value <> 0;
create view inputs."GHGAreaNodal15MFMMMGCPrice" as select *, carbon as value from fmm_nodes where value <> 0;
create view inputs."BAA15MFMMMECPrice" as select *, energy as value from fmm_areas;
create view inputs."GHGArea15MFMMPrice" as select *, ghg_price as value from fmm_areas where area in (0, 2);
create view inputs."BA15MResourceFMMGHGAttributionMW" as
select * replace (mwh(value * (1 + 0.2 * noise('fmm ghg', number, trading_hour * 12 + trading_interval))) as value)
from (select *, unnest(range(1, 5)) as trading_interval from attributed);

create table rtd_areas as from real_time_areas('rtd', 12);
create table rtd_nodes as from real_time_nodes('rtd_areas');
create view inputs."Nodal5MRTDLMP" as select *, lmp as value from rtd_nodes;
create view inputs."Nodal5MRTDMCLPrice" as select *, losses as value from rtd_nodes;
create view inputs."BAANodal5MRTDMCCPrice" as select *, congestion as value from rtd_nodes where value <> 0;
create view inputs."GHGAreaNodal5MRTDMGCPrice" as select *, carbon as value from rtd_nodes where value <> 0;
create view inputs."BAA5MRTDMECPrice" as select *, energy as value from rtd_areas;
create view inputs."GHGArea5MRTDPrice" as select *, ghg_price as value from rtd_areas where area in (0, 2);
create view inputs."BA5MResourceRTDGHGAttributionMW" as
select * replace (mwh(value * (1 + 0.2 * noise('rtd ghg', number, trading_hour * 12 + trading_interval))) as value)
from (select *, unnest(range(1, 13)) as trading_interval from attributed);

create view inputs."BAARealTimeGHGAreaFlag" as
select distinct baa, ghg_area, 1 as value from fmm_areas where ghg_area is not null order by baa;
create view inputs."BAA5MRTDLAPPrice" as select *, energy + if(ghg_area is null, 0, ghg_price) as value from rtd_areas;
create view inputs."BAAUFEElectionFlag" as select baa, 1 as value from areas where area = 1;
create view inputs."BA5MRealTimeContractChangeQuantity" as
select *, unnest(range(1, 13)) as trading_interval, if(kind = 'load', -0.5, 0.5) as value from contracts where trading_hour = 18;

-- EDAM's pool fails upward in hour 19 and downward in hour 12. The areas that are only in WEIM fail in hour 20,
-- and the area without demand fails alone in hour 21.
create view quarters as select *, unnest(range(1, 5)) as trading_interval from areas, hours order by area, trading_hour;
create view inputs."BAAHourlyEDAMUpwardPoolFlag" as select *, (area <> 4 or trading_hour <> 21)::integer as value from area_prices where is_day_ahead;
create view inputs."BAAHourlyEDAMDownwardPoolFlag" as select *, 1 as value from area_prices where is_day_ahead;
create view inputs."BAAAETElectionFlag" as select baa, 1 as value from areas where area % 2 = 1;
create view inputs."BAA15MWEIMRSEUpPassFlag" as
select *, (trading_hour <> if(is_day_ahead, 19, 20) and (area <> 4 or trading_hour <> 21))::integer as value from quarters;
create view inputs."BAA15MWEIMRSEDownPassFlag" as select *, (trading_hour <> 12 or not is_day_ahead)::integer as value from quarters;
create view inputs."BAA15MWEIMRSEUpwardShortfallMW" as
select * replace (15 as value) from inputs."BAA15MWEIMRSEUpPassFlag" where value = 0;
create view inputs."Market15MAETSurchargePrice" as select * exclude (baa), 1000 as value from quarters where area = 0;

-- A few thermal units carry the flexible ramp.
create macro ramping(topic, intervals, lowest) as table
select *, mwh(round(capacity * 0.05 * (lowest + (1 - lowest) * chance(topic, number, trading_hour * 12 + trading_interval)), 1)) as value
from (
    select *, unnest(range(1, intervals + 1)) as trading_interval
    from schedules
    where kind = 'thermal' and (is_first_unit or number % 20 = 0)
);
create view inputs."BAHourlyResourceForecastedMovementMW" as from ramping('movement', 1, -1);
create view inputs."BA15MResourceFMMForecastedMovementMW" as from ramping('fmm movement', 4, -1);
create view inputs."BA5MResourceRTDForecastedMovementMW" as from ramping('rtd movement', 12, -1);
create view inputs."BAHourlyResourceIRURampCapableMW" as
select * replace (mwh(if(kind = 'thermal' and (is_first_unit or number % 20 = 0), value / 4, 0)) as value)
from inputs."BAHourlyResIRUScheduleQuantity";
create view inputs."BA15MResourceFMMFRUAwardMW" as from ramping('fmm FRU', 4, 0);
create view inputs."BA5MResourceRTDFRUAwardMW" as from ramping('rtd FRU', 12, 0);
create view inputs."BAHourlyResourceIRDRampCapableMW" as
select * replace (mwh(if(kind = 'thermal' and (is_first_unit or number % 20 = 0), value / 4, 0)) as value)
from inputs."BAHourlyResIRDScheduleQuantity";
create view inputs."BA15MResourceFMMFRDAwardMW" as from ramping('fmm FRD', 4, 0);
create view inputs."BA5MResourceRTDFRDAwardMW" as from ramping('rtd FRD', 12, 0);

-- The real-time market keeps some units on over the afternoon, and RUC starts those that hold reliability capacity.
create view kept_on as from schedules where kind = 'thermal' and trading_hour between 15 and 18 and (is_first_unit or special <> '' or number % 7 = 0);
create view inputs."BAHourlyResourceRTMCommitmentFlag" as select *, 1 as value from kept_on;
create view inputs."BAHourlyResourceRTMMinimumLoadCostAmount" as select *, 8 * capacity as value from kept_on;
create view inputs."BAHourlyResourceRTMEnergyBidPrice" as
select *, price(20 + 35 * chance('cost', number, 0) + 2 * bid_segment) as value
from (select *, unnest(range(1, 5)) as bid_segment from kept_on);
create view inputs."BAHourlyResourceRTMGHGBidPrice" as select * replace (4 as value) from attributed;
create view started as from inputs."BAHourlyResRCUAwardedQuantity" where trading_hour between 17 and 21;
create view inputs."BAHourlyResourceRUCCommitmentFlag" as select * replace (1 as value) from started;
create view inputs."BAHourlyResourceRUCCommitmentCostAmount" as select * replace (5 * capacity as value) from started;
create view inputs."BAHourlyResourceRCUBidPrice" as select * replace (1 as value) from inputs."BAHourlyResRCUAwardedQuantity";
create view inputs."BAHourlyResourceRCDBidPrice" as select * replace (1 as value) from inputs."BAHourlyResRCDAwardedQuantity";
