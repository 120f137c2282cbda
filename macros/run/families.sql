{# True where the run settles this family. Where it does not, the family's tables are empty. #}
{% macro is_settled(family) -%}
    exists (select 1 from {{ source('store', 'families') }} where family = '{{ family }}')
{%- endmacro %}


{#
    Rows for a test: each key at which a quantity other than 0 has no row of what it needs, such as a price (G10).
    `where` and the flag `only_if` narrow the quantity's rows.
#}
{% macro lacking(needed, quantity, where='true', only_if=none) -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {%- set shared = declaration(needed).columns | select('in', declaration(quantity).columns) | list -%}
    select distinct '{{ _name_of(needed) }}' as missing, {{ _place(shared) }} as place
    from ({{ align(
        per=quantity,
        quantity=rows_of(quantity, where='value <> 0 and ' ~ where),
        is_loaded=has_row(needed, where='value = 1' if declaration(needed).unit == 'flag' and 'pnode' in declaration(needed).columns),
        **({} if only_if is none else {'applies': looked_up(only_if)})
    ) }}) as operands
    where is_loaded = 0{{ '' if only_if is none else ' and applies = 1' }}
{%- endmacro %}


{# Rows for a test: each key at which an amount other than 0 is to be shared out, but the shares do not add up to 1. #}
{% macro unallocated(amount, shares) -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    select '{{ _name_of(amount) }}' as determinant, {{ _place(declaration(amount).columns) }} as place, amount, shares
    from ({{ align(per=amount, amount=amount, shares=looked_up(shares)) }}) as operands
    where {{ is_material('amount') }} and {{ is_material('shares - 1') }} and {{ in_market_scope() }}
{%- endmacro %}


{# Rows for a test: transfers whose two resources do not mirror each other, in quantity and in pathway 2 holder. #}
{% macro unpaired(transfers) -%}
    {%- set holders = ref('ba_transfer_pathway2_holder_flag') -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {%- set time = declaration(transfers).columns | select('in', ['trading_hour', 'trading_interval']) | join(', ') -%}
    select distinct '{{ _name_of(transfers) }}' as determinant, resource, paired_resource, trading_hour
    from (
        {%- for own, other in [('resource, baa', 'paired_resource, counter_baa'), ('paired_resource, counter_baa', 'resource, baa')] %}
        select {{ own }}, {{ other }}, {{ time }}, holder, value
        from {{ transfers }}
        left join (select resource, baa, min(business_associate) as holder from {{ holders }} where value = 1 group by resource, baa) as held
            using (resource, baa)
        {{ 'union all' if loop.first }}
        {%- endfor %}
    ) as sides
    where {{ in_market_scope() }}
    group by resource, baa, paired_resource, counter_baa, {{ time }}, holder
    having {{ is_material('sum(value)') }}
{%- endmacro %}


{% macro _name_of(relation) %}
    {{ return(graph.nodes['model.tieout.' ~ relation.identifier].config.meta.determinant) }}
{% endmacro %}


{# Key columns as one text, so that rows about different determinants can be stacked. #}
{% macro _place(columns) -%}
    {%- for column in columns %}'{{ ' ' if not loop.first }}{{ column }}=' || {{ as_text(column) }}{{ ' || ' if not loop.last }}{% else %}''{% endfor -%}
{%- endmacro %}
