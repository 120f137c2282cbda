-- BADailyLargestChargesFlag
with charges as (
    select
        business_associate,
        baa,
        sum(greatest(0, unrounded_amount)) as in_area,
        sum(sum(greatest(0, unrounded_amount))) over (partition by business_associate) as in_all
    from {{ ref('trial_balance_lines') }}
    where business_associate <> ''
    group by business_associate, baa
)

select
    {{ grain() }},
    1 as value
from charges
where
    not exists (
        select 1 from {{ ref('baa_entity_sc_flag') }} as entities
        where entities.baa = 'CISO' and entities.value = 1
    )
order by in_all desc, business_associate asc, in_area desc, baa asc
limit 1
