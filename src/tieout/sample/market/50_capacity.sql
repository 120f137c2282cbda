-- Prices, transfers and shortfalls of ancillary services, imbalance reserves and reliability capacity.

create view ancillary as
select *, 'REG_UP' as service from inputs."HourlyTotalAwardedRegUpBidCapacity"
union all
select *, 'REG_DOWN' from inputs."HourlyTotalAwardedRegDownBidCapacity"
union all
select *, 'SPIN' from inputs."HourlyTotalAwardedSpinBidCapacity"
union all
select *, 'NON_SPIN' from inputs."HourlyTotalAwardedNonSpinBidCapacity";
create view inputs."BAHourlyResourceDayAheadASAwardMW" as from ancillary;
create view inputs."BAHourlyResourceDayAheadASPrice" as
select * replace (price(3 + 9 * chance(service, trading_hour, 0)) as value) from ancillary;
create view inputs."BAHourlyResourceIFMASBidPrice" as select * replace (2 as value) from ancillary;
create view inputs."BAHourlyResourceASUnavailableMW" as
select * replace (mwh(value / 2) as value) from ancillary where chance('trips', number, trading_hour) < 0.03;

create macro area_price(product) as table
select *, price(2 + 6 * chance(product, area, trading_hour)) as value from area_prices where is_day_ahead;

-- Congestion that binds for energy shows, smaller, in the price of imbalance reserves.
create macro node_price(product, congested) as table
select nodes.*, price(own_congestion * congested) as congestion, prices.value + congestion as value
from day_ahead_nodes as nodes
inner join area_price(product) as prices using (area, trading_hour)
order by pnode, trading_hour;

create macro carried(product) as table
select *, if(baa = 'CISO', 1, -1) * round(8 * noise(product, area, trading_hour // 3)) as value
from transfer_sides
where is_day_ahead and value <> 0;

create macro unavailable(awards) as table
select * replace (mwh(value / 2) as value), unnest(range(7, 13)) as trading_interval
from query_table(awards)
where chance('trips', number, trading_hour) < 0.05;

-- An area requires what its resources hold and what it takes in, plus 2 MW that the demand curve leaves unprocured.
create macro required(awards, product) as table
select baa, pricing_node as pnode, trading_hour, greatest(0, sum(value)) + 2 as value
from (select baa, trading_hour, value from query_table(awards) union all select baa, trading_hour, value from carried(product))
inner join (from resources where number = 2 * area) using (baa)
group by all
order by all;

create view inputs."BAAHourlyIRUPrice" as from area_price('IRU');
create view inputs."HourlyNodalIRUPrice" as from node_price('IRU', 0.1);
create view inputs."BAHourlyTSRIRUTransferMW" as from carried('IRU');
create view inputs."BA5MResourceIRUUnavailableMW" as from unavailable('inputs.BAHourlyResIRUScheduleQuantity');
create view inputs."BAAHourlyNodalIRUMCCPrice" as
select * replace (congestion as value) from node_price('IRU', 0.1) where congestion <> 0;
create view inputs."BAAHourlyIRUHubRequirementMW" as from required('inputs.BAHourlyResIRUScheduleQuantity', 'IRU');
create view inputs."BAAHourlyIRUHubSurplusMW" as select * replace (2 as value) from inputs."BAAHourlyIRUHubRequirementMW";
create view inputs."BAHourlyResourceIFMIRUBidPrice" as select * replace (1 as value) from inputs."BAHourlyResIRUScheduleQuantity";

create view inputs."BAAHourlyIRDPrice" as from area_price('IRD');
create view inputs."HourlyNodalIRDPrice" as from node_price('IRD', 0.1);
create view inputs."BAHourlyTSRIRDTransferMW" as from carried('IRD');
create view inputs."BA5MResourceIRDUnavailableMW" as from unavailable('inputs.BAHourlyResIRDScheduleQuantity');
create view inputs."BAAHourlyNodalIRDMCCPrice" as
select * replace (congestion as value) from node_price('IRD', 0.1) where congestion <> 0;
create view inputs."BAAHourlyIRDHubRequirementMW" as from required('inputs.BAHourlyResIRDScheduleQuantity', 'IRD');
create view inputs."BAAHourlyIRDHubSurplusMW" as select * replace (2 as value) from inputs."BAAHourlyIRDHubRequirementMW";
create view inputs."BAHourlyResourceIFMIRDBidPrice" as select * replace (1 as value) from inputs."BAHourlyResIRDScheduleQuantity";

create view inputs."BAAHourlyRCUPrice" as from area_price('RCU');
create view inputs."HourlyNodalRCUPrice" as from node_price('RCU', 0);
create view inputs."BAHourlyTSRRCUTransferMW" as from carried('RCU');
create view inputs."BA5MResourceRCUUnavailableMW" as from unavailable('inputs.BAHourlyResRCUAwardedQuantity');

create view inputs."BAAHourlyRCDPrice" as from area_price('RCD');
create view inputs."HourlyNodalRCDPrice" as from node_price('RCD', 0);
create view inputs."BAHourlyTSRRCDTransferMW" as from carried('RCD');
create view inputs."BA5MResourceRCDUnavailableMW" as from unavailable('inputs.BAHourlyResRCDAwardedQuantity');

create macro ramp_price(product, intervals) as table
select *, price(greatest(0, 12 * noise(product, area, trading_hour * 12 + trading_interval))) as value
from area_prices, range(1, intervals + 1) as numbers(trading_interval)
order by area, trading_hour, trading_interval;
create view inputs."BAA15MFMMFRUPrice" as from ramp_price('FMM FRU', 4);
create view inputs."BAA15MFMMFRDPrice" as from ramp_price('FMM FRD', 4);
create view inputs."BAA5MRTDFRUPrice" as from ramp_price('RTD FRU', 12);
create view inputs."BAA5MRTDFRDPrice" as from ramp_price('RTD FRD', 12);
