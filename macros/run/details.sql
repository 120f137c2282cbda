{#
    Rows of fct_charge_details for one billed determinant: `rows`, summed to coordinator, area, resource and hour as
    far as the determinant `key` has them. The arguments from `component` on are SQL over `rows`. Leave `share` out
    where an hour has several: the mart then weights them by their pools. `read_from` is the determinant that holds
    the amounts, if it is not the billed one.
#}
{% macro detail_rows(
    billed, rows, key, read_from=none, unit='MWh',
    component='component', quantity='quantity', amount='amount', pool='null', share='null', basis='null', where='true'
) -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {%- set attributes = ['business_associate', 'baa', 'resource', 'resource_type'] -%}
    {%- set kept = (attributes + ['trading_hour']) | select('in', tieout.declaration(key).columns) | list -%}
    {%- if 'baa' in kept and 'baa' not in tieout.declaration(billed).columns %}{% do kept.remove('baa') %}{% endif -%}
select
    {%- for column in attributes %}
    {{ tieout.as_text(column) if column in kept else "''" }} as {{ column }},
    {%- endfor %}
    {{ 'trading_hour' if 'trading_hour' in kept else 'cast(null as integer)' }} as trading_hour,
    '{{ tieout.node_of(billed).config.meta.charge_code }}' as charge_code,
    '{{ tieout.name_of(billed) }}' as billed_determinant,
    '{{ tieout.name_of(billed if read_from is none else read_from) }}' as determinant,
    component,
    cast(sum(quantity) as decimal(28, 11)) as quantity,
    '{{ unit }}' as quantity_unit,
    max(pool) as pool,
    max(share) as share,
    max(basis) as basis,
    cast(sum(amount) as decimal(28, 11)) as amount
from (
    select
        {{ kept | join(', ') }},
        {{ component }} as component,
        cast({{ quantity }} as decimal(28, 11)) as quantity,
        cast({{ pool }} as decimal(28, 11)) as pool,
        cast({{ share }} as decimal(28, 15)) as share,
        {{ tieout.as_text(basis) }} as basis,
        {{ amount }} as amount
    from {{ rows }}
    where {{ where }}
) as parts
group by {{ kept | join(', ') }}, component
having count(amount) > 0
{%- endmacro %}


{#
    Details whose amounts a determinant holds. Their quantity is the determinants `taken` less those `supplied`.
    Each is summed to the hour on its own, so no five-minute row is ever joined.
#}
{% macro amount_details(billed, component, amounts, taken=[], supplied=[], sign=1, where='true') -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {%- set key = ['business_associate', 'baa', 'resource', 'resource_type', 'trading_hour']
        | select('in', tieout.declaration(amounts).columns) | join(', ') -%}
    {%- set quantities = taken + supplied -%}
    {%- set rows -%}
    (
        select {{ key }}, null as quantity, {{ sign }} * sum(value) as amount
        from {{ amounts }} where {{ where }} group by {{ key }}
        {%- for relation in quantities %}
        union all
        select {{ key }}, {{ '-' if loop.index > taken | length }}{{ tieout._for_the_hour(relation) }} as quantity, null as amount
        from {{ relation }} where {{ where }} group by {{ key }}
        {%- endfor %}
    ) as stacked
    {%- endset -%}
    {{ tieout.detail_rows(
        billed, rows, key=amounts, read_from=amounts, component="'" ~ component ~ "'",
        unit=tieout.declaration(quantities[0]).unit if quantities else ''
    ) }}
{%- endmacro %}


{# Energy adds up over an hour. Megawatts are averaged. #}
{% macro _for_the_hour(relation) -%}
    {%- set declared = tieout.declaration(relation) -%}
    {%- set intervals = {'5min': 12, '15min': 4}.get(declared.frequency) if declared.unit == 'MW' -%}
    cast({{ tieout.divide('sum(value)', intervals) if intervals else 'sum(value)' }} as decimal(28, 11))
{%- endmacro %}


{# Details of a quantity at a price, where no determinant holds the product by hour. A `sign` of -1 is for supply. #}
{% macro priced_details(billed, component, quantity, price, sign=1, where='true') -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {{ tieout.detail_rows(
        billed, '(' ~ tieout.align(per=quantity, quantity=quantity, price=tieout.looked_up(price)) ~ ') as operands',
        key=quantity, unit=tieout.declaration(quantity).unit, component="'" ~ component ~ "'",
        quantity=sign ~ ' * quantity', amount=sign ~ ' * quantity * price', where=where
    ) }}
{%- endmacro %}


{#
    Details of an area's hourly pool, shared `by` one of the ratios below. A `sign` of -1 is for a pool that holds
    what the ISO collected, and so pays out.
#}
{% macro shared_details(billed, component, pool, by, sign=1, where='true') -%}
    {%- set ratio, demand, basis, by_demand = {
        'measured_demand': ('measured_demand_allocation', 'measured', 'Measured demand', "baa = 'CISO'"),
        'metered_demand': ('metered_demand_allocation', 'metered', 'Metered demand', "baa = 'CISO'"),
        'area_metered_demand': ('area_metered_demand', 'metered', 'Metered demand', 'true'),
        'entity': ('entity_allocation', 'metered', '', 'false'),
    }[by] -%}
    {%- set shares, demands = ref('ba_hourly_' ~ ratio ~ '_ratio'), ref('ba_hourly_' ~ demand ~ '_demand_quantity') -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {%- set operands = tieout.align(per=shares, share=shares, pool=tieout.looked_up(pool), demand=tieout.looked_up(demands)) -%}
    {%- set is_by_demand = by_demand ~ ' and demand > 0' -%}
    {{ tieout.detail_rows(
        billed, '(' ~ operands ~ ') as operands', key=shares, component="'" ~ component ~ "'",
        quantity='case when ' ~ is_by_demand ~ ' then demand end',
        basis='case when ' ~ is_by_demand ~ " then '" ~ basis ~ "' else 'Entity of the area' end",
        pool=sign ~ ' * pool', share='share', amount=sign ~ ' * share * pool', where='pool <> 0 and ' ~ where
    ) }}
{%- endmacro %}


{# Details of a GHG offset, in the areas that lie wholly in a GHG regulation area and in those that it splits. #}
{% macro ghg_offset_details(billed, area_pool, ghg_area_pool, ghg_area_demand) -%}
    {%- set demand = ref('ba_hourly_partial_ghg_area_demand_quantity') -%}
    {%- set operands = tieout.align(
        per=demand, demand=demand, total=tieout.looked_up(ghg_area_demand), pool=tieout.looked_up(ghg_area_pool)
    ) -%}
    {%- set share = tieout.divide('demand', 'total') -%}
{{ tieout.shared_details(billed, 'GHG offset', area_pool, by='area_metered_demand', sign=-1) }}
union all
{{ tieout.detail_rows(
    billed, '(' ~ operands ~ ') as operands', key=demand, component="'GHG offset of ' || " ~ tieout.as_text('ghg_area'),
    quantity='demand', basis="'Metered demand in the GHG area'", pool='-pool', share=share, amount='-pool * ' ~ share
) }}
{%- endmacro %}


{#
    The rows of `hours`, or for a participant the rows of `days` where its hours do not add up to them: it may have
    been given only the day's total. Both have the columns `key`, and `amount`; `hours` has `quantity` too.
#}
{% macro hours_or_day(hours, days, key) -%}
    {%- set columns = key | join(', ') -%}
select {{ columns }}, trading_hour, quantity, amount
from (
    select *, sum(case when trading_hour is null then -amount else amount end) over (partition by {{ columns }}) as gap
    from (
        select {{ columns }}, trading_hour, quantity, amount from {{ hours }}
        union all
        select {{ columns }}, null as trading_hour, null as quantity, amount from {{ days }}
    ) as stacked
) as compared
where (trading_hour is not null) = ({{ tieout.in_market_scope() }} or {{ tieout.without_trace('gap') }} = 0)
{%- endmacro %}


{# Details of a contract credit, which goes to the contract's financial coordinator. `hours` is as for hours_or_day. #}
{% macro contract_details(billed, hours, daily) -%}
    {%- set payees = ref('ba_contract_financial_sc_flag') -%}
    {%- set days = '(select contract, contract_type, value as amount from ' ~ daily ~ ') as days' -%}
    {%- set rows -%}
    (
        select payees.business_associate, payees.baa, credits.*
        from ({{ tieout.hours_or_day(hours, days, ['contract', 'contract_type']) }}) as credits
        inner join {{ payees }} as payees
            on credits.contract = payees.contract and credits.contract_type = payees.contract_type and payees.value = 1
    ) as paid
    {%- endset -%}
    {{ tieout.detail_rows(
        billed, rows, key=ref('ba_hourly_entity_allocation_ratio'),
        component="'Credit on contract ' || " ~ tieout.as_text('contract')
    ) }}
{%- endmacro %}


{# Details of the half of a transfer's `revenues` that goes to its pathway 2 holder, of the day or of the hour. #}
{% macro pathway2_details(billed, daily, hourly, revenues) -%}
    {%- set holders, hourly_holders = ref('ba_transfer_pathway2_holder_flag'), ref('ba_hourly_transfer_pathway2_holder_flag') -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {%- set hours -%}
    (
        select resource, baa, trading_hour, null as quantity, cast(-sum(value) * 0.5 as decimal(28, 11)) as amount
        from (
            {%- for relation in revenues %}
            {{ 'union all ' if not loop.first }}select resource, baa, trading_hour, value from {{ relation }}
            {%- endfor %}
        ) as revenues
        where not exists (
            select 1 from {{ hourly_holders }} as held
            where held.resource = revenues.resource and held.baa = revenues.baa and held.trading_hour = revenues.trading_hour
        )
        group by resource, baa, trading_hour
    ) as hours
    {%- endset -%}
    {%- set days = '(select resource, baa, -value as amount from ' ~ daily ~ ') as days' -%}
    {%- set rows -%}
    (
        select holders.business_associate, halves.resource, halves.baa, halves.trading_hour, halves.amount
        from ({{ tieout.hours_or_day(hours, days, ['resource', 'baa']) }}) as halves
        inner join {{ holders }} as holders
            on halves.resource = holders.resource and halves.baa = holders.baa and holders.value = 1
        union all
        select business_associate, resource, baa, trading_hour, -half as amount
        from ({{ tieout.align(per=hourly_holders, holds=hourly_holders, half=tieout.looked_up(hourly)) }}) as operands
        where holds = 1
    ) as paid
    {%- endset -%}
    {{ tieout.detail_rows(
        billed, rows, key=hourly_holders, component="'Pathway 2 transfer revenue'",
        quantity='null', pool='2 * amount', share='0.5', basis="'Holder of the transfer'"
    ) }}
{%- endmacro %}
