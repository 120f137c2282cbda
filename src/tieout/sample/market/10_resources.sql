-- The areas and resources of a synthetic market.

create table areas as
select
    number as area,
    case when number = 0 then 'CISO' when number % 3 = 0 then 'WEIM' || number else 'EDAM' || number end as baa,
    number % 3 <> 0 or number = 0 as is_day_ahead,
    'ENTITY' || number as entity
from range(least(30, greatest(if(getvariable('resources') < 16, 4, 5), getvariable('resources') // 200))) as numbers(number);

-- Every area starts with a load and a thermal unit, except that area 4 has wind and no demand at all. Then comes one
-- resource for each special situation. Nearly half of the rest is in the ISO's area.
create table resources as
with drawn as (
    select
        number,
        area_count,
        ['storage', 'pumped storage', 'third party', 'exempt', 'import', 'export', 'pumping load'][
            nullif(greatest(0, number - 2 * area_count + 1), 0)
        ] as special,
        case
            when number < 2 * area_count then number // 2
            when special in ('third party', 'pumping load') then 1
            when special is not null or chance('iso', number, 0) < 0.45 then 0
            else 1 + cast(floor(chance('area', number, 0) * (area_count - 1)) as integer)
        end as area,
        case when number < 2 * area_count then 0.5 * (number % 2) else chance('kind', number, 0) end as draw
    from range(getvariable('resources')) as numbers(number), (select count(*) as area_count from areas)
),

kinds as (
    select
        *,
        case
            when special = 'storage' then 'battery'
            when special = 'pumped storage' then 'pump'
            when special = 'third party' then 'thermal'
            when special = 'exempt' then 'solar'
            when special = 'pumping load' then 'load'
            when special is not null then special
            when area = 4 and draw < 0.29 then 'wind'
            when draw < 0.16 then 'load'
            when draw < 0.24 then 'import'
            when draw < 0.29 then 'export'
            when draw < 0.41 then 'solar'
            when draw < 0.49 then 'wind'
            when draw < 0.93 then 'thermal'
            else 'battery'
        end as kind
    from drawn
)

select
    number,
    area,
    baa,
    is_day_ahead,
    kind,
    coalesce(special, '') as special,
    upper(kind) || '_' || number as resource,
    case kind when 'load' then 'LOAD' when 'import' then 'ITIE' when 'export' then 'ETIE' else 'GEN' end as resource_type,
    -- A coordinator has some 25 resources.
    case
        when special = 'third party' then 'THIRD_PARTY'
        when area > 0 and (kind = 'load' or chance('own', number, 0) < 0.6) then entity
        when area > 0 then 'SUPPLIER' || area
        else 'SC' || cast(floor(chance('sc', number, 0) * greatest(2, getvariable('resources') // 55)) as integer)
    end as business_associate,
    'UDC' || area || '_' || number % 3 as udc,
    case when kind in ('import', 'export') then 'INTERTIE' when kind = 'load' then 'LOAD' else 'GEN' end as component_type,
    case when special = 'pumping load' then 'PL' end as component_subtype,
    case when special = 'pumping load' then 'PUMPS' when kind = 'load' then 'LAP' || area || '_' || number % 3 end as apnode,
    case when kind = 'load' then 'DEFAULT' end as apnode_type,
    case when kind <> 'load' then 'NODE' || number end as pnode,
    case when kind in ('import', 'export') then 'TIE' || area || '_' || number % 5 end as intertie,
    coalesce(pnode, apnode) as pricing_node,
    round(case when kind = 'load' then 150 else 20 end * (1 + 4 * chance('size', number, 0))) as capacity,
    case when kind in ('thermal', 'battery') then 5 + number % 6 when kind = 'load' then 1 else 1 + number % 3 end
        as segments
from kinds
inner join areas using (area)
order by number;

-- Each area outside the ISO's trades with the ISO's over one pair of transfer resources.
create table transfers as
select
    area,
    baa,
    entity,
    is_day_ahead,
    trading_hour,
    -- Day-ahead MW from the area to the ISO's; negative the other way.
    mwh(round(if(area = 4, 150, 40 * noise('transfer', area, 0)) + 30 * noise('transfer', area, trading_hour // 4 + 1)))
    * is_day_ahead::integer as megawatts
from areas, hours
where area > 0
order by area, trading_hour;
