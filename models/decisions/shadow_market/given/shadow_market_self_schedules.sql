-- One row per resource, hour and priority. Contracts beyond the self-schedule share it pro rata.
with contracts as (
    {{ align(
        per=ref('ba_hourly_day_ahead_contract_schedule_mw'),
        under_contract=ref('ba_hourly_day_ahead_contract_schedule_mw'),
        has_priority=looked_up(ref('contract_hourly_priority_flag')),
        scheduled=looked_up(ref('ba_hourly_resource_applied_self_schedule_mw'))
    ) }}
),

with_priority as (
    select
        *,
        sum(under_contract) over (partition by business_associate, resource, resource_type, baa, trading_hour) as in_all
    from contracts
    where has_priority = 1 and under_contract * scheduled > 0
),

shares as (
    select
        *,
        cast(under_contract * least(1, {{ divide('scheduled', 'in_all') }}) as decimal(28, 11)) as megawatts
    from with_priority
),

parts as (
    select
        business_associate,
        resource,
        resource_type,
        baa,
        trading_hour,
        {{ penalty_price("''") }} as penalty_price,
        value as megawatts
    from {{ ref('ba_hourly_resource_applied_self_schedule_mw') }}
    {% for contract_type, sign in [("''", -1), ('contract_type', 1)] %}
        union all
        select
            business_associate,
            resource,
            resource_type,
            baa,
            trading_hour,
            {{ penalty_price(contract_type) }} as penalty_price,
            {{ sign }} * megawatts as megawatts
        from shares
    {% endfor %}
)

select
    business_associate,
    resource,
    resource_type,
    baa,
    trading_hour,
    penalty_price,
    sum(megawatts) as megawatts
from parts
group by business_associate, resource, resource_type, baa, trading_hour, penalty_price
