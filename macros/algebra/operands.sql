{# An operand of align() that keeps only some of its rows. #}
{% macro rows_of(relation, where=none) %}
    {{ return({'relation': relation, 'where': where, 'role': 'rows', 'missing': 0}) }}
{% endmacro %}


{# An operand that creates no rows (G2): a flag, rate or total, matched on the columns that it shares. #}
{% macro looked_up(relation, where=none, missing=0) %}
    {{ return({'relation': relation, 'where': where, 'role': 'lookup', 'missing': missing}) }}
{% endmacro %}


{# 1 where the determinant has a matching row, even one whose value is 0; otherwise 0. #}
{% macro has_row(relation, where=none) %}
    {{ return({'relation': relation, 'where': where, 'role': 'presence', 'missing': 0}) }}
{% endmacro %}


{# How many matching rows the determinant has, whatever their `over` column holds. #}
{% macro row_count(relation, over=none) %}
    {{ return({'relation': relation, 'where': none, 'role': 'count', 'missing': 0, 'over': over}) }}
{% endmacro %}


{# An operand of align(): the areas that lie wholly in a GHG regulation area. The partial flag wins (D29). #}
{% macro wholly_inside(flag) %}
    {% set partly = "select concat(baa, ' ', ghg_area) from " ~ ref('baa_partial_ghg_area_flag') ~ ' where value = 1' %}
    {{ return(tieout.rows_of(flag, where="concat(baa, ' ', ghg_area) not in (" ~ partly ~ ')')) }}
{% endmacro %}
