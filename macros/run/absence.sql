{#
    Rows for a test: each coordinator that has rows of `partner`, but not one row of `needed` (D26). With `anyone`, a
    row of any coordinator will do, and only the ISO's market in market scope is tested. `at_stake` is the amount that rests on it.
#}
{% macro absent(needed, partner, at_stake=none, where='true', needed_where='true', anyone=false) -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {%- set party = "''" if anyone else tieout.as_text('business_associate') -%}
    select
        '{{ tieout.name_of(needed) }}' as missing,
        '{{ tieout.name_of(partner) }}' as beside,
        partners.party as business_associate,
        {{ 'cast(null as decimal(28, 11))' if at_stake is none else 'stakes.dollars' }} as dollars
    from (select distinct {{ party }} as party from {{ partner }} where value <> 0 and {{ where }}) as partners
    {%- if at_stake is not none %}
    left join (
        select party, sum(abs(value)) as dollars
        from (select {{ party }} as party, value from {{ at_stake }}) as amounts
        group by party
    ) as stakes on partners.party = stakes.party
    {%- endif %}
    where partners.party not in (select {{ party }} from {{ needed }} where {{ needed_where }})
    {%- if anyone %} and {{ tieout.in_market_scope() }} and not {{ tieout.is_settled('shadow_market') }}{% endif %}
{%- endmacro %}


{# Joins, as `prices`, an hourly or five-minute price at the node of each row's resource, to say what is at stake. #}
{% macro joined_price(rows, price) -%}
    {%- set nodes = ref('ba_resource_pricing_node_flag') -%}
    {%- if not execute %}{{ return('') }}{% endif -%}
left join {{ nodes }} as nodes
    on {{ rows }}.business_associate = nodes.business_associate and {{ rows }}.resource = nodes.resource and nodes.value = 1
left join {{ price }} as prices on nodes.pnode = prices.pnode
    {%- for column in tieout.declaration(price).columns if column != 'pnode' %} and {{ rows }}.{{ column }} = prices.{{ column }}{% endfor %}
{%- endmacro %}
