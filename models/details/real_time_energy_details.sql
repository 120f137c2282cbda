-- Real-time energy of resources, transfers and virtual awards, its GHG attribution, and contract credits.
{% set changes = ref('ba_5m_real_time_contract_change_quantity') %}
{% set fmm_ghg = ref('ba_15m_resource_fmm_ghg_attribution_mw') %}

with contract_intervals as (
    {{ align(
        per=changes,
        hedged=rows_of(changes, where="contract_type in ('TOR', 'ETC')"),
        in_rtd=looked_up(ref('ba_5m_real_time_contract_rtd_change_quantity')),
        fmm_price=looked_up(ref('nodal_15m_fmm_mcc_price')),
        rtd_price=looked_up(ref('nodal_5m_rtd_mcc_price'))
    ) }}
),

-- No determinant holds this credit by hour. Its quantity is the change at the contract's sources.
contract_hours as (
    select
        contract,
        contract_type,
        trading_hour,
        sum(case when resource_type in ('GEN', 'ITIE') then -hedged end) as quantity,
        cast(sum((hedged - in_rtd) * fmm_price + in_rtd * rtd_price) as decimal(28, 11)) as amount
    from contract_intervals
    group by contract, contract_type, trading_hour
)

{% for prefix, areas in [('ba_daily_', "baa = 'CISO'"), ('ba_daily_eim_', "baa <> 'CISO'")] %}
    {% for market in ['fmm', 'rtd'] %}
        {{ amount_details(
            ref(prefix ~ market ~ '_iie_amount'), market | upper ~ ' instructed energy',
            ref('ba_5m_resource_' ~ market ~ '_iie_amount'),
            supplied=[ref('ba_5m_resource_settled_' ~ market ~ '_iie_quantity')], where=areas
        ) }}
        union all
        {{ amount_details(
            ref(prefix ~ market ~ '_iie_amount'), market | upper ~ ' transfer', ref('ba_5m_tsr_' ~ market ~ '_amount'),
            supplied=[ref('ba_5m_tsr_settled_' ~ market ~ '_quantity')], where=areas
        ) }}
        union all
    {% endfor %}
    {{ amount_details(
        ref(prefix ~ 'fmm_iie_amount'), 'HASP reversal', ref('ba_hourly_resource_hasp_reversal_amount'),
        taken=[ref('ba_hourly_resource_nodal_hasp_reversal_mw')], where=areas
    ) }}
    union all
    {{ amount_details(
        ref(prefix ~ 'uie_amount'), 'Uninstructed energy', ref('ba_5m_resource_uie_amount'),
        supplied=[ref('ba_5m_resource_settled_uie_quantity')], where=areas
    ) }}
    union all
{% endfor %}
{% for market in ['fmm', 'rtd'] %}
    {{ amount_details(
        ref('ba_daily_real_time_transfer_value_amount'), 'Energy value of ' ~ market | upper ~ ' transfer',
        ref('ba_5m_tsr_' ~ market ~ '_energy_value_amount'), taken=[ref('ba_5m_tsr_settled_' ~ market ~ '_quantity')]
    ) }}
    union all
{% endfor %}
{% for words, side in [('Virtual supply bought back', 'quantity < 0'), ('Virtual demand sold back', 'quantity > 0')] %}
    {{ priced_details(
        ref('ba_daily_virtual_liquidation_amount'), words,
        ref('ba_5m_nodal_virtual_liquidation_quantity'), ref('nodal_15m_fmm_lmp'), sign=-1, where=side
    ) }}
    union all
{% endfor %}
{{ amount_details(
    ref('ba_daily_real_time_ghg_amount'), 'FMM GHG attribution', ref('ba_15m_resource_fmm_ghg_amount'),
    supplied=[fmm_ghg], taken=[ref('ba_hourly_resource_day_ahead_ghg_attribution_mw')]
) }}
union all
{{ amount_details(
    ref('ba_daily_real_time_ghg_amount'), 'RTD GHG attribution', ref('ba_5m_resource_rtd_ghg_amount'),
    supplied=[ref('ba_5m_resource_rtd_ghg_attribution_mw')], taken=[fmm_ghg]
) }}
union all
{{ contract_details(
    ref('ba_daily_real_time_contract_credit_amount'), 'contract_hours', ref('contract_daily_real_time_credit_amount')
) }}
