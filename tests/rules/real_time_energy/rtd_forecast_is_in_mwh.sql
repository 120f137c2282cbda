{{ config(severity='warn') }}

with operands as (
    {{ align(
        per=ref('rtd_lap_forecast_quantity_5m'),
        rtd=ref('rtd_lap_forecast_quantity_5m'),
        fmm=looked_up(ref('fmm_lap_forecast_quantity_5m'))
    ) }}
)

select
    apnode,
    sum(abs(rtd)) as rtd_mwh,
    sum(abs(fmm)) as fmm_mwh
from operands
where fmm <> 0
group by apnode
-- The wrong unit gives a factor of 12. No forecast moves by a factor of 4.
having sum(abs(rtd)) > 4 * sum(abs(fmm))
