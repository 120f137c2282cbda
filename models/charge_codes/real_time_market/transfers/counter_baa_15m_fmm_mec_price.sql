-- CounterBAA15MFMMMECPrice
select
    baa as counter_baa,
    trading_hour,
    trading_interval,
    value
from {{ ref('baa_15m_fmm_applied_mec_price') }}
