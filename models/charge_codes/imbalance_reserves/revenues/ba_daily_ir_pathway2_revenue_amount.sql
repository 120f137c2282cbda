-- BADailyIRPathway2RevenueAmount
with held as (
    {{ align(
        per=ref('ba_transfer_pathway2_holder_flag'),
        holds=ref('ba_transfer_pathway2_holder_flag'),
        revenue=looked_up(ref('tsr_daily_ir_pathway2_revenue_amount'))
    ) }}
),

held_by_hour as (
    {{ align(
        per=ref('ba_hourly_transfer_pathway2_holder_flag'),
        holds=ref('ba_hourly_transfer_pathway2_holder_flag'),
        revenue=looked_up(ref('tsr_hourly_ir_pathway2_revenue_amount'))
    ) }}
),

revenues as (
    select
        {{ grain() }},
        holds * revenue as revenue
    from held
    union all
    select
        {{ grain() }},
        holds * revenue as revenue
    from held_by_hour
)

select
    {{ grain() }},
    sum(-revenue) as value
from revenues
group by {{ grain() }}
