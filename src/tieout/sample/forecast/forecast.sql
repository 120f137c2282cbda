-- The morning before a trade date: bids, limits, forecasts and assumed prices for the sufficiency evaluation.
-- Every area takes part. Every fourth one is short in the evening.

create table offers as
select
    *,
    round(capacity * case kind
        when 'solar' then greatest(0, 1 - ((clock - 12.5) / 6.5) ** 2)
        when 'wind' then 0.45 + 0.35 * noise('wind', number, trading_hour // 6)
        when 'import' then 0.4
        when 'export' then -0.3
        else 1
    end) as megawatts
from resources, hours
where kind <> 'load'
order by number, trading_hour;

create view fleet as from offers where trading_hour = 1;
create view dispatchable as from offers where kind in ('thermal', 'battery');

create view inputs."ResourceRSEEligibleFlag" as
select resource, (number % 25 <> 24)::integer as value from fleet
union all
select 'TSR_' || baa, 1 from areas where area > 0;
create view inputs."ResourceKindFlag" as
select resource, upper(kind) as component_type, 1 as value from fleet where kind in ('solar', 'wind');
create view inputs."BAHourlyResourceVERForecastMW" as select *, megawatts as value from offers where kind in ('solar', 'wind');
create view inputs."BAHourlyResourceDayAheadSelfScheduleMW" as
select *, megawatts as value from offers where kind in ('import', 'export');
create view inputs."BAHourlyResourceDayAheadBidMaxMW" as select *, capacity as value from dispatchable;
create view inputs."BAHourlyResourceDayAheadBidMinMW" as
select *, if(kind = 'battery', -capacity, round(0.2 * capacity)) as value
from dispatchable where kind = 'battery' or number % 4 = 0;
create view inputs."BAHourlyResourceCapacityBidMW" as
select *, unnest(['IRU', 'IRD']) as service, round(0.2 * capacity) as value from dispatchable;
create view inputs."BAHourlyResourceASSelfProvisionMW" as
select *, unnest(['REG_UP', 'REG_DOWN', 'SPIN']) as service, round(0.05 * capacity) as value
from dispatchable where kind = 'thermal' and number % 5 = 1 and number % 25 <> 24;

create view inputs."ResourceRampUpRateMW" as
select resource, mwh(capacity * (0.004 + 0.02 * chance('ramp', number, 0))) as value from fleet where kind = 'thermal';
create view inputs."ResourceRampDownRateMW" as from inputs."ResourceRampUpRateMW";
create view inputs."ResourceDailyEnergyMaxQuantity" as
select resource, 12 * capacity as value from fleet where kind = 'thermal' and number % 7 = 3;
create view inputs."ResourceStorageMaxQuantity" as select resource, 4 * capacity as value from fleet where kind = 'battery';
create view inputs."ResourceStorageInitialQuantity" as select resource, capacity as value from fleet where kind = 'battery';
create view inputs."ResourceStorageEfficiencyFactor" as select resource, 0.85 as value from fleet where kind = 'battery';

create table demand as
select
    baa,
    entity as business_associate,
    baa || '_ZONE' as apnode,
    trading_hour,
    round(firm * if(area % 4 = 1, 1.25, 0.8) * (0.6 + 0.4 * exp(-(((clock - 18.5) / 3.5) ** 2)))) as value
from areas
inner join (select area, sum(capacity) as firm from fleet where kind in ('thermal', 'battery') group by area) using (area)
cross join hours
order by area, trading_hour;

create view inputs."BAAZoneHourlyBaseLoadForecastMW" as from demand;
create view inputs."BAADRInclusionFlag" as select baa, 1 as value from areas;
create view inputs."BAAZoneSubmittedDRPerformanceFactor" as select baa, apnode, 0.75 as value from demand where trading_hour = 1;
create view inputs."BAAZone5MSubmittedDRAdjustmentMW" as
select * replace (round(0.01 * value) as value), unnest(range(1, 13)) as trading_interval from demand where trading_hour = 19;
create view inputs."BAAHourlyUnboundedIRRequirementMW" as
select * replace (round(0.06 * value) as value), unnest(['IRU', 'IRD']) as service from demand;
create view inputs."EDAMHourlyUnboundedIRRequirementMW" as
select service, trading_hour, round(0.7 * sum(value)) as value from inputs."BAAHourlyUnboundedIRRequirementMW"
group by all order by all;
create view inputs."BAAHourlyASRequirementMW" as
select baa, service, trading_hour, round(0.9 * sum(value)) as value from inputs."BAHourlyResourceASSelfProvisionMW"
group by all order by all;
create view inputs."TSRHourlySubmittedLimitMW" as
select
    'TSR_' || baa as resource,
    baa,
    'TSR_CISO_' || baa as paired_resource,
    'CISO' as counter_baa,
    trading_hour,
    round(0.02 * value) as value
from demand where baa <> 'CISO';

create view inputs."BAAEntitySCFlag" as select entity as business_associate, baa, 1 as value from areas;
create view inputs."BABAAMeteredDemandQuantity" as select * replace (-value as value) from demand;
create view inputs."MidCOnPeakHubPrice" as select 80 as value;
create view inputs."PaloVerdeOnPeakHubPrice" as select 95 as value;
create view inputs."BAAHourlyDayAheadLAPPrice" as select baa, trading_hour, 45 as value from demand;
create view inputs."BAAHourlyDayAheadMECPrice" as select baa, trading_hour, 42 as value from demand;
create view inputs."BAAEDAMRSEPriorFailureCount" as select baa, 0 as value from areas;
