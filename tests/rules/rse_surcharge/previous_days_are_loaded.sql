{{ config(severity='warn') }}

with failing as (
    {{ align(
        per=ref('ba_edam_rse_on_peak_factor'),
        multiplier=ref('ba_edam_rse_on_peak_factor'),
        has_count=has_row(ref('baa_edam_rse_prior_failure_count'))
    ) }}
),

absent as (
    select distinct
        failing.baa,
        {{ as_text('hours.trade_date') }} as absent_day
    from failing
    cross join {{ ref('peak_hours') }} as hours
    where
        failing.multiplier > 0 and failing.has_count = 0
        and hours.is_on_peak = 1 and hours.trade_date < {{ run_value('trade_date') }}
        and not exists (
            select 1 from {{ source('store', 'earlier_inputs') }} as earlier
            where earlier.trade_date = hours.trade_date and earlier.baa = failing.baa
        )
)

select
    baa,
    {{ comma_separated('absent_day') }} as days_not_loaded
from absent
group by baa
