{#
    Rows for missing_totals: those of `needed_by` that meet `when`, and for whose key `total` has no row.
    `needed_by` is a table or CTE with business_associate, baa and the total's key columns. A row of 0 is not missing.
#}
{% macro missing_total(charge_code, total, needed_by, when='true') -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    select
        business_associate,
        baa,
        '{{ charge_code }}' as charge_code,
        '{{ graph.nodes['model.tieout.' ~ total.identifier].config.meta.determinant }}' as determinant
    from {{ needed_by }} as needs
    where ({{ when }}) and not exists (
        select 1 from {{ total }} as total
        {%- for column in declaration(total).columns %}
        {{ 'where' if loop.first else 'and' }} total.{{ column }} = needs.{{ column }}
        {%- endfor %}
    )
{%- endmacro %}


{% macro as_text(column) -%}
    cast({{ column }} as {{ dbt.type_string() }})
{%- endmacro %}
