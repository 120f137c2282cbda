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
        '{{ tieout.name_of(total) }}' as determinant
    from {{ needed_by }} as needs
    where ({{ when }}) and not exists (
        select 1 from {{ total }} as total
        {%- for column in tieout.declaration(total).columns %}
        {{ 'where' if loop.first else 'and' }} total.{{ column }} = needs.{{ column }}
        {%- endfor %}
    )
{%- endmacro %}


{# Rows for missing_totals: the lines with a quantity that lacks an area's price. The arguments are those of lacking(). #}
{% macro missing_price(charge_code, price, quantity, only_if=none, unless=none) -%}
    {%- if not execute %}{{ return('select 1') }}{% endif -%}
    select distinct business_associate, baa, '{{ charge_code }}' as charge_code, '{{ tieout._name_to_load(price) }}' as determinant
    from {{ tieout._rows_without(price, quantity, 'not ' ~ tieout.in_market_scope(), only_if, unless) }}
{%- endmacro %}


{#
    Rows for missing_totals, for a line that is a share of an area's amount (D1). It needs that amount, and what decides
    the share: in the ISO's area the coordinator's demand and the area's, and elsewhere the entity flag.
#}
{% macro missing_share(charge_code, amount, by, when='true') -%}
    {%- set measured, metered = 'BASettlementIntervalEIMAreaMeasuredDemand', 'BABAAMeteredDemandQuantity' -%}
    {%- set ratio, area_demand, own_demand = {
        'measured': ('ba_hourly_measured_demand_allocation_ratio', 'baa_hourly_measured_demand_quantity', measured),
        'measured_5m': ('ba_5m_measured_demand_allocation_ratio', 'baa_5m_measured_demand_quantity', measured),
        'metered': ('ba_hourly_metered_demand_allocation_ratio', 'baa_hourly_metered_demand_quantity', metered),
        'metered_in_any_area': ('ba_hourly_area_metered_demand_ratio', 'baa_hourly_metered_demand_quantity', metered),
        'entity': ('ba_hourly_entity_allocation_ratio', none, none),
    }[by] -%}
    {%- set by_demand = {'metered_in_any_area': 'true', 'entity': 'false'}.get(by, "baa = 'CISO'") -%}
    {{ tieout.missing_total(charge_code, amount, ref(ratio), when) }}
    {%- if area_demand %}
    union all
    {{ tieout.missing_total(charge_code, ref(area_demand), ref(ratio), when ~ ' and ' ~ by_demand) }}
    {%- endif %}
    union all
    select business_associate, baa, '{{ charge_code }}' as charge_code, determinant
    from {{ ref('missing_share_inputs') }}
    where {{ when }} and determinant = case when {{ by_demand }} then '{{ own_demand or '' }}' else 'BAAEntitySCFlag' end
{%- endmacro %}


{# An aggregate: the note of a line that lacks these determinants, which need not all be totals. #}
{% macro missing_note(column) -%}
    {%- if not execute %}{{ return("''") }}{% endif -%}
    {%- set totals = graph.nodes.values() | map(attribute='config.meta') | selectattr('market_wide') | map(attribute='determinant') -%}
    case
        when count(case when {{ column }} in ('{{ totals | sort | join("', '") }}') then 1 end) = count(*)
            then 'Missing reported totals: '
        else 'Missing inputs or totals: '
    end || {{ tieout.comma_separated(column) }}
{%- endmacro %}


{% macro as_text(column) -%}
    cast({{ column }} as {{ dbt.type_string() }})
{%- endmacro %}
