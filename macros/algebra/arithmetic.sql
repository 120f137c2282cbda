{# Division by zero gives 0 (G4). Both sides become doubles first, so that every engine divides alike. #}
{% macro divide(numerator, denominator) -%}
    coalesce(cast(cast({{ numerator }} as double) / nullif(cast({{ denominator }} as double), 0) as decimal(28, 15)), 0)
{%- endmacro %}


{# Dollars times a part of a whole. The decimals would overflow, so the product is a double first. #}
{% macro portion(amount, part, whole) -%}
    cast(cast({{ amount }} as double) * cast({{ part }} as double) / cast({{ whole }} as double) as decimal(28, 11))
{%- endmacro %}


{#
    Twelfths are kept to eleven decimals, so terms that cancel exactly can leave a trace such as 1e-11.
    Use this where a trace would matter: a share of a total that should be 0 would come out as 100%.
#}
{% macro without_trace(expression) -%}
    case when abs({{ expression }}) < 0.00000001 then 0 else {{ expression }} end
{%- endmacro %}


{#
    Cents, half away from zero (G9). The first rounding only removes the trace that twelfths leave,
    which would otherwise decide an amount that is exactly half a cent.
#}
{% macro to_cents(amount) -%}
    cast(round(round({{ amount }}, 7), 2) as decimal(18, 2))
{%- endmacro %}
