{# True where the run settles this family. Where it does not, the family's tables are empty. #}
{% macro is_settled(family) -%}
    exists (select 1 from {{ source('store', 'families') }} where family = '{{ family }}')
{%- endmacro %}


{#
    Rows for a test: each key at which a quantity other than 0 has no row of what it needs, such as a price (G10).
    `where` and the flag `only_if` narrow the quantity's rows. A row of `unless` does as well as the one needed.
#}
{% macro lacking(needed, quantity, where='true', only_if=none, unless=none) -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {%- set shared = tieout.declaration(needed).columns | select('in', tieout.declaration(quantity).columns) | list -%}
    select distinct '{{ tieout._name_to_load(needed) }}' as missing, {{ tieout._place(shared) }} as place
    from {{ tieout._rows_without(needed, quantity, where, only_if, unless) }}
{%- endmacro %}


{% macro _rows_without(needed, quantity, where, only_if, unless=none) -%}
    {%- set further = {} -%}
    {%- if only_if is not none %}{% do further.update(applies=tieout.looked_up(only_if)) %}{% endif -%}
    {%- if unless is not none %}{% do further.update(is_excused=tieout.has_row(unless)) %}{% endif -%}
    ({{ tieout.align(
        per=quantity,
        quantity=tieout.rows_of(quantity, where='value <> 0 and ' ~ where),
        is_loaded=tieout.has_row(needed, where='value = 1' if tieout.declaration(needed).unit == 'flag' and 'pnode' in tieout.declaration(needed).columns),
        **further
    ) }}) as operands
    where is_loaded = 0{{ ' and applies = 1' if 'applies' in further }}{{ ' and is_excused = 0' if 'is_excused' in further }}
{%- endmacro %}


{#
    At most one row, for a test: the dollars that rest on a price worked out from nodes, and the input that would
    replace it. `priced` is an amount, or a quantity that is valued at that price.
#}
{% macro resting_on_estimate(charge_codes, loaded, applied, priced, where='value <> 0') -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    select
        '{{ tieout.name_of(loaded) }}' as missing,
        '{{ charge_codes }}' as charge_codes,
        sum(abs(priced{{ ' * price' if tieout.declaration(priced).unit != '$' }})) as dollars
    from ({{ tieout.align(
        per=priced,
        priced=tieout.rows_of(priced, where=where),
        price=tieout.looked_up(applied),
        has_price=tieout.has_row(applied),
        is_loaded=tieout.has_row(loaded)
    ) }}) as operands
    where has_price = 1 and is_loaded = 0
    having count(*) > 0
{%- endmacro %}


{# Rows for a test: each key at which an amount other than 0 is to be shared out, but the shares do not add up to 1. #}
{% macro unallocated(amount, shares) -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    select '{{ tieout.name_of(amount) }}' as determinant, {{ tieout._place(tieout.declaration(amount).columns) }} as place, amount, shares
    from ({{ tieout.align(per=amount, amount=amount, shares=tieout.looked_up(shares)) }}) as operands
    where {{ tieout.is_material('amount') }} and {{ tieout.is_material('shares - 1') }} and {{ tieout.in_market_scope() }}
{%- endmacro %}


{# Rows for a test: transfers whose two resources do not mirror each other, in quantity and in pathway 2 holder. #}
{% macro unpaired(transfers) -%}
    {%- set holders, hourly_holders = ref('ba_transfer_pathway2_holder_flag'), ref('ba_hourly_transfer_pathway2_holder_flag') -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {%- set time = tieout.declaration(transfers).columns | select('in', ['trading_hour', 'trading_interval']) | join(', ') -%}
    select distinct '{{ tieout.name_of(transfers) }}' as determinant, resource, paired_resource, trading_hour
    from (
        {%- for own, other in [('resource, baa', 'paired_resource, counter_baa'), ('paired_resource, counter_baa', 'resource, baa')] %}
        select {{ own }}, {{ other }}, {{ time }}, coalesce(hourly_holder, daily_holder, '') as holder, value
        from {{ transfers }}
        left join (select resource, baa, min({{ tieout.as_text('business_associate') }}) as daily_holder from {{ holders }} where value = 1 group by resource, baa) as held
            using (resource, baa)
        left join (
            select resource, baa, trading_hour, max(case when value = 1 then {{ tieout.as_text('business_associate') }} else '' end) as hourly_holder
            from {{ hourly_holders }} group by resource, baa, trading_hour
        ) as held_by_hour using (resource, baa, trading_hour)
        {{ 'union all' if loop.first }}
        {%- endfor %}
    ) as sides
    where {{ tieout.in_market_scope() }}
    group by resource, baa, paired_resource, counter_baa, {{ time }}, holder
    having abs(sum(value)) > {{ tieout.transfer_tolerance() }}
{%- endmacro %}


{% macro name_of(relation) %}
    {{ return(tieout.node_of(relation).config.meta.determinant if execute else '') }}
{% endmacro %}


{# A message names what a user can load, which for a calculated determinant is its `meta.loaded_as`. #}
{% macro _name_to_load(relation) %}
    {{ return(tieout.node_of(relation).config.meta.get('loaded_as') or tieout.name_of(relation)) }}
{% endmacro %}


{# Key columns as one text, so that rows about different determinants can be stacked. #}
{% macro _place(columns) -%}
    {%- for column in columns %}'{{ ' ' if not loop.first }}{{ column }}=' || {{ tieout.as_text(column) }}{{ ' || ' if not loop.last }}{% else %}''{% endfor -%}
{%- endmacro %}
