{{ config(severity='warn') }}

with tags as (
    {% for sign, quantity in [
        ('', ref('ba_baa_transfer_system_resource_rtd_energy_to_qty')),
        ('-', ref('ba_baa_transfer_system_resource_rtd_energy_from_qty'))
    ] %}
        select
            least({{ as_text('resource') }}, {{ as_text('paired_resource') }}) as one_side,
            greatest({{ as_text('resource') }}, {{ as_text('paired_resource') }}) as other_side,
            trading_hour,
            {{ sign }}value as inflow
        from {{ quantity }}
        where paired_resource <> ''
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    one_side,
    other_side,
    trading_hour,
    round({{ divide('sum(inflow)', 12) }}, 3) as mwh
from tags
where {{ in_market_scope() }}
group by one_side, other_side, trading_hour
-- The tags are MW in twelve intervals, each of which may be off by a thousandth of a MWh (D20).
having abs(sum(inflow)) > 12 * 12 * 0.001
