-- One row per coordinator, area, amount's determinant, component, resource and hour.

-- The casts are for a family that is not settled, whose empty table has only text.
with details as (
    {% for relation in [
        ref('grid_management_details'),
        ref('rse_allocation_details'),
        ref('rse_surcharge_details'),
        ref('rounding_details'),
        ref('day_ahead_energy_details'),
        ref('ancillary_services_details'),
        ref('reserve_details'),
        ref('bid_cost_recovery_details'),
        ref('real_time_energy_details'),
        ref('real_time_allocation_details'),
        ref('flexible_ramp_details'),
    ] %}
        select
            business_associate,
            baa,
            charge_code,
            billed_determinant,
            determinant,
            component,
            resource,
            resource_type,
            cast(trading_hour as integer) as trading_hour,
            cast(quantity as decimal(28, 11)) as quantity,
            quantity_unit,
            cast(pool as decimal(28, 11)) as pool,
            cast(share as decimal(28, 15)) as share,
            basis,
            cast(amount as decimal(28, 11)) as amount
        from {{ relation }}
        {% if not loop.last %}union all{% endif %}
    {% endfor %}
),

-- Only a pin can part an amount from its details.
pinned as (
    select
        {{ as_text('business_associate') }} as business_associate,
        {{ as_text('baa') }} as baa,
        charge_code,
        determinant,
        unrounded_amount as amount
    from {{ ref('billed_amounts') }}
    where not {{ nothing_is_pinned() }}
    union all
    select
        business_associate,
        baa,
        charge_code,
        billed_determinant as determinant,
        -amount as amount
    from details
    where not {{ nothing_is_pinned() }}
),

parts as (
    select * from details
    union all
    select
        business_associate,
        baa,
        charge_code,
        determinant as billed_determinant,
        determinant,
        'Pinned difference' as component,
        '' as resource,
        '' as resource_type,
        null as trading_hour,
        null as quantity,
        null as quantity_unit,
        null as pool,
        null as share,
        null as basis,
        cast({{ without_trace('sum(amount)') }} as decimal(28, 11)) as amount
    from pinned
    group by business_associate, baa, charge_code, determinant
)

select
    run.trade_date,
    parts.business_associate,
    parts.baa,
    parts.charge_code,
    codes.charge_name,
    parts.resource,
    parts.resource_type,
    parts.trading_hour,
    parts.component,
    parts.determinant,
    parts.billed_determinant,
    parts.quantity,
    case when parts.quantity is not null then parts.quantity_unit end as quantity_unit,
    case
        when parts.basis is null and {{ is_material('parts.quantity') }}
            then cast(cast(parts.amount as double) / cast(parts.quantity as double) as decimal(28, 9))
    end as price,
    parts.pool,
    case
        when parts.share is not null then parts.share
        when {{ is_material('parts.pool') }} then {{ divide('parts.amount', 'parts.pool') }}
    end as share,
    parts.basis,
    parts.amount,
    run.statement,
    run.run_id,
    run.is_scenario
from parts
left join {{ ref('charge_codes') }} as codes on parts.charge_code = codes.charge_code
cross join {{ source('store', 'run') }} as run
where
    (parts.amount <> 0 or ({{ is_material('parts.quantity') }} and parts.basis is null))
    and not exists (
        select 1 from {{ ref('missing_totals') }} as missing
        where
            {{ as_text('missing.business_associate') }} = parts.business_associate
            and {{ as_text('missing.baa') }} = parts.baa
            and missing.charge_code = parts.charge_code
    )
