-- Schedules, dispatch and meters. In every hour each area's schedules balance its transfers.

-- One of several equal parts of a total. The first takes the rounding, so that the parts add up.
create macro part(total, parts, number) as
mwh(total / parts) + case when number = 1 then total - parts * mwh(total / parts) else 0 end;

create table schedules as
with wanted as (
    select
        resources.*,
        trading_hour,
        mwh(round(capacity * case kind
            when 'load' then -(0.75 + 0.2 * cos((clock - 18) * pi() / 12) + 0.02 * noise('load', number, trading_hour))
            when 'solar' then greatest(0, sin((clock - 5.5) * pi() / 14))
            when 'wind' then 0.35 + 0.3 * noise('wind', number, trading_hour // 3)
            when 'battery' then case when clock between 10 and 13 then -0.8 when clock between 17 and 20 then 0.7 else 0 end
            when 'pump' then case when clock < 5 then -0.9 when clock between 18 and 20 then 0.8 else 0 end
            when 'import' then 0.5 * (chance('flows', number, trading_hour // 6) < 0.8)::integer
            when 'export' then -0.5 * (chance('flows', number, trading_hour // 6) < 0.7)::integer
            else 0
        end, 2)) as fixed,
        -- Thermal units share what is left. Each area's first one always runs, and takes the rounding.
        number = 2 * area + 1 as is_first_unit,
        case
            when kind = 'thermal' and (is_first_unit or special <> '' or chance('runs', number, trading_hour // 8) < 0.9) then capacity
            else 0
        end as weight
    from resources, hours
),

sent as (
    select area, trading_hour, megawatts as sent from transfers
    union all
    select 0, trading_hour, -sum(megawatts) from transfers group by trading_hour
),

shared as (
    select
        *,
        sent - sum(fixed) over area_hour as to_cover,
        fixed + mwh(round(to_cover * weight / sum(weight) over area_hour, 2)) as share
    from wanted
    inner join sent using (area, trading_hour)
    window area_hour as (partition by area, trading_hour)
)

select
    * exclude (fixed, weight, sent, to_cover, share),
    mwh(share + case when is_first_unit then sent - sum(share) over (partition by area, trading_hour) else 0 end)
        as megawatts
from shared
order by number, trading_hour;

-- What real time adds to each area's transfer to the ISO's, in MWh. Areas that are only in WEIM take part too.
create table transfer_changes as
select
    area,
    trading_hour,
    trading_interval,
    mwh(round(moves * 2 * noise('fmm transfer', area, trading_hour * 4 + trading_quarter), 2)) as fmm,
    mwh(round(moves * noise('rtd transfer', area, trading_hour * 12 + trading_interval), 2)) as rtd
-- A transfer that elects settlement would carry no uplift, so it holds still while units are kept on.
from (select *, (area % 2 = 0 or trading_hour not between 15 and 18)::integer as moves from areas, intervals)
where area > 0
order by all;

create table energy as
with moved as (
    select
        schedules.*,
        trading_quarter,
        trading_interval,
        trading_hour * 12 + trading_interval as slot,
        mwh(part(megawatts, 12, trading_interval)) as scheduled,
        case
            when kind <> 'load' and megawatts <> 0 and chance('fmm?', number, trading_hour) < 0.8
                then mwh(scheduled * 0.1 * noise('fmm', number, trading_hour * 4 + trading_quarter))
            else 0
        end as fmm,
        -- The third party's unit is derated in one evening hour, and dispatched up by the operator in the next.
        if(special = 'third party' and trading_hour = 18, mwh(-abs(scheduled) * 0.4), 0) as derate,
        if(special = 'third party' and trading_hour = 19, mwh(1.5), 0) as exceptional,
        derate + exceptional + case
            when resource_type = 'GEN' and megawatts <> 0 and chance('rtd?', number, trading_hour) < 0.85
                then mwh(scheduled * 0.05 * noise('rtd', number, slot))
            else 0
        end as rtd,
        case
            when kind = 'thermal' and megawatts <> 0 and trading_interval in (1, 2, 11, 12)
                then mwh(scheduled * 0.02 * noise('ramp', number, slot))
            else 0
        end as ramp
    from schedules
    inner join intervals using (trading_hour)
),

sent as (
    select area, trading_hour, trading_interval, fmm as fmm_sent, rtd as rtd_sent from transfer_changes
    union all
    select 0, trading_hour, trading_interval, -sum(fmm), -sum(rtd) from transfer_changes group by all
),

-- In both markets, each area's first unit brings the dispatch into balance with the transfers.
balanced as (
    select * replace (
        mwh(fmm + if(is_first_unit, fmm_sent - area_fmm, 0)) as fmm,
        mwh(rtd + if(is_first_unit, rtd_sent - area_rtd, 0)) as rtd
    )
    from moved
    inner join sent using (area, trading_hour, trading_interval)
    inner join (select area, slot, sum(fmm) as area_fmm, sum(rtd) as area_rtd from moved group by all) using (area, slot)
)

select
    *,
    scheduled + fmm + rtd + ramp as expected,
    case
        -- The exempt plant draws station power at night, and while it is tripped.
        when special = 'exempt' and (megawatts = 0 or (trading_hour = 9 and trading_quarter = 2)) then mwh(-0.02)
        when intertie is null then expected + mwh(scheduled * 0.02 * noise('meter', number, slot))
        else expected
    end as metered
from balanced
order by number, slot;
