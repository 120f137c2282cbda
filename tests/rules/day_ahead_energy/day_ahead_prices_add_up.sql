with prices as (
    {{ align(
        per=ref('baa_nodal_day_ahead_quantity'),
        energy=rows_of(ref('baa_nodal_day_ahead_quantity'), where='value <> 0'),
        hedged=rows_of(ref('contract_hourly_nodal_hedged_mw'), where='value <> 0'),
        price=looked_up(ref('hourly_nodal_day_ahead_lmp')),
        energy_price=looked_up(ref('baa_hourly_day_ahead_mec_price')),
        losses=looked_up(ref('hourly_nodal_day_ahead_mcl_price')),
        congestion=looked_up(ref('hourly_nodal_day_ahead_mcc_price')),
        ghg=looked_up(ref('ghg_area_hourly_nodal_day_ahead_mgc_price'))
    ) }}
)

select
    pnode,
    trading_hour,
    price,
    energy_price + losses + congestion + ghg as components
from prices
where abs(price - (energy_price + losses + congestion + ghg)) > 0.01 and {{ in_market_scope() }}
