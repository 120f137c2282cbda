-- The morning's bids, limits and network, from which the market is cleared. An area has some 100 resources, and there is
-- a constraint for every ten. Each area has a dear unit at its load, off the network, so that it can always be cleared.

create table areas as
select number as area, if(number = 0, 'CISO', 'EDAM' || number) as baa, 'ENTITY' || number as entity
from range(least(30, greatest(2, getvariable('resources') // 100))) as numbers(number);

create table resources as
with drawn as (
    select number, number % area_count as area, number // area_count as place, chance('kind', number, 0) as draw
    from range(getvariable('resources')) as numbers(number), (select count(*) as area_count from areas)
),

kinds as (
    select
        *,
        case
            when place < 4 then ['load', 'backstop', 'thermal', 'battery'][place + 1]
            when draw < 0.1 then 'load'
            when draw < 0.15 then 'import'
            when draw < 0.19 then 'export'
            when draw < 0.34 then 'solar'
            when draw < 0.44 then 'wind'
            when draw < 0.54 then 'hydro'
            when draw < 0.93 then 'thermal'
            else 'battery'
        end as kind
    from drawn
)

select
    *,
    upper(kind) || '_' || number as resource,
    case kind when 'load' then 'LOAD' when 'import' then 'ITIE' when 'export' then 'ETIE' else 'GEN' end as resource_type,
    if(kind = 'load' and area > 0, entity, 'SC' || area || '_' || place % 4) as business_associate,
    if(kind in ('load', 'backstop'), 'LAP' || area, 'NODE' || number) as pnode,
    round(40 + 200 * chance('size', number, 0)) as capacity,
    case kind
        when 'thermal' then if(area = 0, 36, 18 + 8 * (area % 3)) + 35 * chance('cost', number, 0)
        when 'hydro' then 8 + 20 * chance('cost', number, 0)
        when 'import' then 35 + 20 * chance('cost', number, 0)
        else -15 * chance('cost', number, 0)
    end as cost
from kinds
inner join areas using (area)
order by number;

create table demand as
select
    area,
    baa,
    trading_hour,
    firm,
    load_count,
    round(0.85 * firm * (0.6 + 0.4 * exp(-(((clock - 18.5) / 4) ** 2)))) as peak
from (
    select area, baa, sum(capacity) filter (kind in ('thermal', 'hydro')) as firm, count_if(kind = 'load') as load_count
    from resources
    group by all
), hours
order by area, trading_hour;

create table offers as
select
    *,
    round(case kind
        when 'load' then -peak / load_count
        when 'backstop' then 1.5 * firm
        when 'solar' then capacity * greatest(0, 1 - ((clock - 12.5) / 6.5) ** 2)
        when 'wind' then capacity * (0.45 + 0.35 * noise('wind', number, trading_hour // 6))
        when 'export' then -0.3 * capacity
        when 'import' then 0.4 * capacity
        else capacity
    end) as megawatts,
    if(kind = 'thermal', round(0.3 * capacity), 0) as minimum_load
from resources
cross join hours
inner join demand using (area, baa, trading_hour)
order by number, trading_hour;

create view fleet as from offers where trading_hour = 1;
create view units as from fleet where kind = 'thermal';
create view batteries as from fleet where kind = 'battery';

create view inputs."BAAEntitySCFlag" as select entity as business_associate, baa, 1 as value from areas;
create view inputs."BAResourcePricingNodeFlag" as select *, 1 as value from resources;
create view inputs."ResourceRSEEligibleFlag" as select *, 1 as value from resources where kind not in ('load', 'backstop');
create view inputs."NodalLossFactor" as
select pnode, round(0.03 * noise('loss', number, 0), 3) as value from resources where pnode like 'NODE%';
create view inputs."CAISOGMCMarketServicesChargeRate" as select 0.1 as value;
create view inputs."BAEDAMEntityFlag" as
select distinct business_associate, baa, 1 as value
from (select business_associate, baa from resources union select entity, baa from areas)
where baa <> 'CISO'
order by all;
create view inputs."BAEDAMTransitionalLoadRampFactor" as
select entity as business_associate, baa, 0.95 as value from areas where area > 0;

-- Load schedules all but a twentieth of its demand, and bids for the rest.
create table steps as
select *, round((megawatts - minimum_load) / 3, 1) as width, cost * (1 + 0.12 * (bid_segment - 1)) as price
from (select *, unnest([1, 2, 3]) as bid_segment from offers where kind in ('thermal', 'hydro'))
union all
select *, 1, megawatts, case kind when 'backstop' then 300 when 'export' then 25 + 20 * chance('cost', number, 0) else cost end
from offers where kind in ('backstop', 'solar', 'wind', 'import', 'export')
union all
select *, 1, round(0.05 * megawatts), 60 + 200 * chance('cost', number, 0) from offers where kind = 'load'
union all
select *, unnest([1, 2]), unnest([-megawatts, megawatts]), unnest([0, 8]) from offers where kind = 'battery';

create view inputs."BAHourlyResourceEnergyBidMW" as select *, width as value from steps;
create view inputs."BAHourlyResourceDayAheadSelfScheduleMW" as
select *, megawatts - round(0.05 * megawatts) as value from offers where kind = 'load';
create view inputs."BAHourlyResourceVERForecastMW" as select *, megawatts as value from offers where kind in ('solar', 'wind');
create view inputs."BAHourlyResourceDayAheadBidMaxMW" as
select *, megawatts as value from offers where kind in ('backstop', 'thermal', 'hydro', 'battery', 'import');

create view inputs."ResourceMinimumLoadMW" as select *, minimum_load as value from units;
create view inputs."ResourceMinimumLoadCostAmount" as select *, round(1.2 * cost * minimum_load) as value from units;
create view inputs."ResourceStartUpCostAmount" as select *, round(capacity * 30 * chance('start', number, 0)) as value from units;
create view inputs."ResourceMinimumUpTimeCount" as select *, 1 + number % 5 as value from units;
create view inputs."ResourceMinimumDownTimeCount" as select *, 1 + number % 3 as value from units;
create view inputs."ResourceInitialStatusCount" as select *, if(cost < 42, 8, -8) as value from units;
create view inputs."ResourceRampUpRateMW" as select *, mwh(capacity * (0.006 + 0.02 * chance('ramp', number, 0))) as value from units;
create view inputs."ResourceRampDownRateMW" as from inputs."ResourceRampUpRateMW";
create view inputs."ResourceDailyEnergyMaxQuantity" as select *, 14 * capacity as value from fleet where kind = 'hydro';
create view inputs."ResourceStorageMaxQuantity" as select *, 4 * capacity as value from batteries;
create view inputs."ResourceStorageInitialQuantity" as select *, capacity as value from batteries;
create view inputs."ResourceStorageEfficiencyFactor" as select *, 0.85 as value from batteries;

create table capacity_bids as
select
    *,
    round(megawatts * case when kind = 'backstop' then 1 when service like 'RC%' then 0.6 else 0.2 end) as width,
    if(kind = 'backstop', 50, 0.5 + 6 * chance(service, number, 0)) as price
from offers, unnest(['IRU', 'IRD', 'RCU', 'RCD', 'REG_UP', 'REG_DOWN', 'SPIN']) as services(service)
where
    kind in ('backstop', 'thermal', 'hydro', 'battery')
    and (kind = 'backstop' or service = 'RCD' or chance(service || '?', number, 0) < 0.5)
    and (area = 0 or service in ('IRU', 'IRD', 'RCU', 'RCD'))
order by number, trading_hour, service;
create view inputs."BAHourlyResourceCapacityBidMW" as select *, width as value from capacity_bids;
create view inputs."BAHourlyResourceSubmittedBidPrice" as
select *, 'ENERGY' as service, round(price, 2) as value from steps
union all by name
select *, 1 as bid_segment, round(price, 2) as value from capacity_bids;

create view virtual_bids as
select
    'TRADER' as business_associate,
    baa,
    'LAP0' as pnode,
    trading_hour,
    unnest([1, 2]) as bid_segment,
    unnest([1, -1]) * round(0.01 * peak) as width,
    round(35 + 15 * noise('virtual', trading_hour, 0), 2) + unnest([2, -2]) as price
from demand where area = 0;
create view inputs."BAHourlyNodalVirtualBidMW" as select *, width as value from virtual_bids;
create view inputs."BAHourlyNodalVirtualBidPrice" as select *, price as value from virtual_bids;

create view inputs."BAAZoneHourlyBaseLoadForecastMW" as select *, baa || '_ZONE' as apnode, round(1.04 * peak) as value from demand;
create view inputs."BAAHourlyUnboundedIRRequirementMW" as
select *, unnest(['IRU', 'IRD']) as service, round(0.05 * peak) as value from demand;
create view inputs."EDAMHourlyUnboundedIRRequirementMW" as
select service, trading_hour, round(0.8 * sum(value)) as value from inputs."BAAHourlyUnboundedIRRequirementMW"
group by all order by all;
create view inputs."BAAHourlyIRDemandCurveMW" as
select * replace (round(0.2 * value) as value), 1 as bid_segment from inputs."BAAHourlyUnboundedIRRequirementMW";
create view inputs."BAAHourlyIRDemandCurvePrice" as select * replace (12 as value) from inputs."BAAHourlyIRDemandCurveMW";
create view inputs."BAAHourlyASRequirementMW" as
select *, unnest(['REG_UP', 'REG_DOWN', 'SPIN']) as service, round(unnest([0.01, 0.01, 0.03]) * peak) as value
from demand where area = 0;

-- Each area trades both ways with the next, and with the ISO's.
create view inputs."TSRHourlySubmittedLimitMW" as
select
    'TSR_' || sender.baa || '_' || receiver.baa as resource,
    receiver.baa,
    resource || '_OUT' as paired_resource,
    sender.baa as counter_baa,
    trading_hour,
    round(0.06 * least(sender.firm, receiver.firm)) as value
from demand as receiver
inner join demand as sender using (trading_hour)
where abs(sender.area - receiver.area) = 1 or (sender.area = 0) <> (receiver.area = 0)
order by all;
create view inputs."BAAHourlyNetExportConstraintFlag" as select *, 1 as value from demand where area % 4 = 1;
create view inputs."BAAHourlyReliabilityMarginMW" as select *, round(0.3 * firm) as value from demand where area % 4 = 1;

create view inputs."BAAGHGAreaFlag" as select 'CISO' as baa, 'GHG_A' as ghg_area, 1 as value;
create view inputs."BAHourlyResourceGHGBidMW" as
select *, 'GHG_A' as ghg_area, megawatts as value from offers where area > 0 and kind in ('thermal', 'hydro') and place % 2 = 0;
create view inputs."BAHourlyResourceSubmittedGHGBidPrice" as
select * replace (round(if(kind = 'hydro', 0, 3 + 6 * chance('adder', number, 0)), 2) as value)
from inputs."BAHourlyResourceGHGBidMW";

-- A constraint takes flow from a third of its own area's nodes, and a little from a tenth of the others.
create table shift_factors as
select
    'PATH' || path as intertie,
    owners.baa,
    pnode,
    capacity,
    round(if(owners.area = resources.area, 0.25 + 0.35 * noise('shift', path, number), 0.05 * noise('shift', path, number)), 4)
        as value
from range(greatest(1, getvariable('resources') // 10)) as paths(path)
inner join areas as owners on owners.area = path % (select count(*) from areas)
cross join resources
where
    pnode like 'NODE%'
    and if(owners.area = resources.area, place = 2 or chance('near', path, number) < 0.33, chance('near', path, number) < 0.1)
order by path, number;
create view inputs."ConstraintShiftFactor" as from shift_factors;
create view inputs."BAAConstraintLimitMW" as
select intertie, baa, round((0.25 + 0.45 * chance('limit', intertie, 0)) * sum(abs(value) * capacity)) as value
from shift_factors group by intertie, baa order by all;
