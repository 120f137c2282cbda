{#
    Stacks determinants into this model's key, which has a `service`. A keyword gives the service of one that has
    none. Whatever a determinant has beyond the key is summed (G3).
#}
{% macro by_service() -%}
    {%- set with_service, named = varargs, kwargs -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {%- set others = tieout.declaration().columns | reject('eq', 'service') | join(', ') -%}
    {%- set parts = [] -%}
    {%- for relation in with_service %}{% do parts.append((tieout.as_text('service'), relation)) %}{% endfor -%}
    {%- for service, relation in named.items() %}{% do parts.append(("'" ~ service ~ "'", relation)) %}{% endfor -%}
select {{ tieout.grain() }}, sum(value) as value
from (
    {%- for service, relation in parts %}
    {{ 'union all ' if not loop.first }}select {{ others }}, {{ service }} as service, value from {{ relation }}
    {%- endfor %}
) as stacked
group by {{ tieout.grain() }}
{%- endmacro %}


{#
    A transfer's value on both of its resources, with opposite signs, from the rows of either or both (C5).
    Where the two sides disagree, the value nearer 0 holds.
#}
{% macro both_sides(relation) -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    {%- set pair = ['resource', 'baa', 'paired_resource', 'counter_baa'] -%}
    {%- set others = tieout.declaration().columns | reject('in', pair) | join(', ') -%}
with submitted as (
    select {{ tieout.grain() }}, sum(value) as value from {{ relation }} group by {{ tieout.grain() }}
)

select {{ tieout.grain() }}, greatest(0, min(value)) + least(0, max(value)) as value
from (
    select resource, baa, paired_resource, counter_baa, {{ others }}, value from submitted
    union all
    select paired_resource, counter_baa, resource, baa, {{ others }}, -value from submitted
) as sides
group by {{ tieout.grain() }}
{%- endmacro %}
