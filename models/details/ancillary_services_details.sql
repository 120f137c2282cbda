-- Ancillary services, each apart, and their cost.
{% set billed = ref('ba_daily_ancillary_services_amount') %}
{% set allocation = ref('ba_daily_ancillary_allocation_amount') %}
{% set payments = ref('ba_hourly_resource_day_ahead_as_amount') %}
{% set no_pay = ref('ba_hourly_resource_as_no_pay_amount') %}

with operands as (
    {{ align(
        per=payments,
        payment=payments,
        no_pay=no_pay,
        award=looked_up(ref('ba_hourly_resource_day_ahead_as_award_mw')),
        unavailable=looked_up(ref('ba_hourly_resource_as_unavailable_mw'))
    ) }}
),

services as (
    select
        *,
        case {{ as_text('service') }}
            when 'REG_UP' then 'Regulation up'
            when 'REG_DOWN' then 'Regulation down'
            when 'SPIN' then 'Spinning reserve'
            when 'NON_SPIN' then 'Non-spinning reserve'
            else {{ as_text('service') }}
        end as words
    from operands
)

{{ detail_rows(
    billed, 'services', key=payments, read_from=payments, unit='MW',
    component='words', quantity='-award', amount='payment'
) }}
union all
{{ detail_rows(
    billed, 'services', key=no_pay, read_from=no_pay, unit='MW',
    component="words || ' not available'", quantity='least(unavailable, award)', amount='no_pay'
) }}
union all
{{ shared_details(
    allocation, 'Cost of ancillary services', ref('baa_hourly_ancillary_cost_amount'), by='metered_demand'
) }}
union all
{{ amount_details(
    allocation, 'Credit for self-provision', ref('ba_hourly_ancillary_self_provision_amount'),
    supplied=[ref('ba_hourly_self_provided_as_mw')]
) }}
