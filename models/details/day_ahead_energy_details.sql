-- Day-ahead awards, contract credits, transfer revenue and offsets.
{% set virtual = ref('ba_hourly_nodal_virtual_award_amount') %}
{% set credits = ref('contract_hourly_credit_amount') %}

with virtual_awards as (
    {{ align(per=virtual, amount=virtual, award=looked_up(ref('ba_hourly_nodal_virtual_award_mw'))) }}
),

contracts as (
    {{ align(per=credits, amount=credits, balanced=looked_up(ref('contract_hourly_balanced_mw'), missing='null')) }}
),

contract_hours as (
    select
        *,
        -balanced as quantity
    from contracts
    where amount <> 0
)

{{ amount_details(
    ref('ba_daily_day_ahead_energy_amount'), 'Day-ahead energy', ref('ba_hourly_resource_day_ahead_energy_amount'),
    supplied=[ref('ba_hourly_resource_nodal_day_ahead_quantity')]
) }}
union all
{{ amount_details(
    ref('ba_daily_day_ahead_ghg_amount'), 'Day-ahead GHG attribution', ref('ba_hourly_resource_day_ahead_ghg_amount'),
    supplied=[ref('ba_hourly_resource_day_ahead_ghg_attribution_mw')]
) }}
union all
{{ detail_rows(
    ref('ba_daily_virtual_award_amount'), 'virtual_awards', key=virtual, read_from=virtual, unit='MW',
    component="case when award > 0 then 'Virtual supply' else 'Virtual demand' end", quantity='-award'
) }}
union all
{{ contract_details(ref('ba_daily_contract_credit_amount'), 'contract_hours', ref('contract_daily_credit_amount')) }}
union all
{{ shared_details(
    ref('ba_daily_day_ahead_energy_transfer_revenue_amount'), 'Transfer revenue',
    ref('baa_hourly_day_ahead_energy_transfer_revenue_amount'), by='measured_demand', sign=-1
) }}
union all
{{ pathway2_details(
    ref('ba_daily_day_ahead_energy_pathway2_revenue_amount'),
    daily=ref('tsr_daily_day_ahead_energy_pathway2_revenue_amount'),
    hourly=ref('tsr_hourly_day_ahead_energy_pathway2_revenue_amount'),
    revenues=[ref('tsr_hourly_day_ahead_energy_transfer_revenue_amount')]
) }}
union all
{{ shared_details(
    ref('ba_daily_day_ahead_congestion_amount'), 'Congestion revenue',
    ref('baa_hourly_day_ahead_congestion_amount'), by='entity', sign=-1
) }}
union all
{{ shared_details(
    ref('ba_daily_day_ahead_loss_offset_amount'), 'Loss offset',
    ref('baa_hourly_day_ahead_loss_offset_amount'), by='measured_demand', sign=-1
) }}
union all
{{ shared_details(
    ref('ba_daily_day_ahead_energy_offset_amount'), 'Energy offset',
    ref('baa_hourly_day_ahead_energy_offset_amount'), by='measured_demand', sign=-1
) }}
union all
{{ ghg_offset_details(
    ref('ba_daily_day_ahead_ghg_offset_amount'),
    area_pool=ref('baa_hourly_day_ahead_ghg_offset_amount'),
    ghg_area_pool=ref('ghg_area_hourly_day_ahead_offset_amount'),
    ghg_area_demand=ref('ghg_area_hourly_metered_demand_quantity')
) }}
