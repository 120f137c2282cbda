-- Where CC 8080 is not settled, the loaded surcharges stand in for it: they fund what CC 8088 pays out.
with surcharges as (
    {{ align(
        per=ref('edam_rse_upward_daily_pool_amount'),
        upward=ref('edam_rse_upward_daily_pool_amount'),
        downward=ref('edam_rse_downward_daily_pool_amount'),
        upward_waived=ref('edam_rse_upward_hourly_uncollected_amount'),
        downward_waived=ref('edam_rse_downward_hourly_uncollected_amount')
    ) }}
),

parts as (
    select
        business_associate,
        baa,
        charge_code,
        unrounded_amount
    from {{ ref('market_amounts') }}
    union all
    select
        business_associate,
        baa,
        '8088' as charge_code,
        -value as unrounded_amount
    from {{ ref('ptb_ba_rse_surcharge_alloc_amount') }}
    union all
    select
        '' as business_associate,
        '' as baa,
        '8080' as charge_code,
        upward + downward - upward_waived - downward_waived as unrounded_amount
    from surcharges
    where not {{ is_settled('rse_surcharge') }}
)

select
    business_associate,
    baa,
    charge_code,
    sum(unrounded_amount) as unrounded_amount
from parts
group by business_associate, baa, charge_code
