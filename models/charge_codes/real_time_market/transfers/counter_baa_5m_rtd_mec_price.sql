-- CounterBAA5MRTDMECPrice
select
    baa as counter_baa,
    trading_hour,
    trading_interval,
    value
from {{ ref('baa_5m_rtd_applied_mec_price') }}
