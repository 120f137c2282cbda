-- What the entity sees of the settled market, and its customers.
create table market_rows as
select
    *,
    filename like '%totals-__________.parquet' as is_total
from read_parquet([{{ inputs }}, {{ totals }}], union_by_name = true, filename = true);

create table own as
select distinct resource, pnode, apnode, contract from market_rows
where business_associate = {{ entity }};

create table seen as
select * exclude (filename) from market_rows
where
    business_associate = {{ entity }}
    or (
        coalesce(business_associate, '') = ''
        and coalesce(baa, '') in ('', {{ area }})
        and (coalesce(resource, '') = '' or resource in (select resource from own))
        and (coalesce(pnode, '') = '' or pnode in (select pnode from own))
        and (coalesce(apnode, '') = '' or apnode in (select apnode from own))
        and (coalesce(contract, '') = '' or contract in (select contract from own))
    );

-- The entity's own name stands for what it keeps.
create table shares as
select * from (
    values
    ('LOAD_2', 'East Co-op', 0.25), ('LOAD_2', 'North Town', 0.15), ('LOAD_2', {{ entity }}, 0.6),
    ('LOAD_14', 'West Mill', 1),
    ('SOLAR_15', 'East Co-op', 0.6), ('SOLAR_15', 'North Town', 0.4),
    ('WIND_16', 'North Town', 0.5), ('WIND_16', {{ entity }}, 0.5),
    ('BATTERY_17', 'West Mill', 1),
    ('THERMAL_3', {{ entity }}, 1),
    ('XFER1_AREA', {{ entity }}, 1)
) as given (resource, customer, share);

create view demand as
select
    trade_date,
    trading_hour,
    business_associate,
    customer,
    cast(-sum(value * share) as decimal(18, 4)) as metered_demand
from seen
inner join shares using (resource)
where determinant = 'BASettlementIntervalResEIMEntityMeterLoadQuantity'
group by all;
