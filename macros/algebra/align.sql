{#
    Puts determinants side by side: one row per key, one column per operand.

    - The key is the model's own. `per` widens it, for a formula that applies before a sum (G3):
      give a list of further columns, or a determinant whose key to use.
    - Rows are the union of the rows of the operands, except those wrapped in looked_up() or has_row() (G2).
    - Whatever an operand has beyond the key is summed; a flag takes its maximum (G3, G7).
    - A coarser value is repeated in each interval, never divided (G5). A missing value is 0 (G1).
#}
{% macro align(per=none) %}
    {% set given = kwargs %}
    {% if not execute %}{{ return('select 1') }}{% endif %}
    {% set key = tieout._working_key(per) %}
    {% set creating, matched = [], [] %}
    {% for name, argument in given.items() %}
        {% set operand = tieout.rows_of(argument) if argument.identifier is defined else argument %}
        {% do operand.update(tieout.declaration(operand.relation), alias=name) %}
        {% do (creating if operand.role == 'rows' else matched).append(operand) %}
    {% endfor %}
    {% if not creating %}
        {{ exceptions.raise_compiler_error('align() needs an operand that is not looked up, to give it rows.') }}
    {% endif %}
    {% set operands = [] %}
    {% for operand in creating + matched %}
        {% do operands.append({'model': operand.name, 'role': operand.role, 'where': operand.where or none, 'missing': operand.missing, 'over': operand.get('over')}) %}
    {% endfor %}
    {% do tieout.record('alignments', {'key': key.columns, 'frequency': key.frequency, 'operands': operands}) %}

    {%- set sql -%}
select
        {%- for column in key.columns %} keyed.{{ column }},{% endfor %}
        {%- for operand in creating %}
        coalesce(keyed.{{ operand.alias }}, 0) as {{ operand.alias }}{{ ',' if matched or not loop.last }}
        {%- endfor %}
        {%- for operand in matched %}
        coalesce({{ operand.alias }}_rows.value, {{ operand.missing }}) as {{ operand.alias }}{{ ',' if not loop.last }}
        {%- endfor %}
    from ({{ tieout._union_of_rows(creating, key) }}
    ) as keyed
        {%- for operand in matched %}
    {{ tieout._lookup_join(operand, key) }}
        {%- endfor %}
    {%- endset -%}
    {{ return(sql) }}
{% endmacro %}


{% macro _working_key(per) %}
    {% if per is not none and per.identifier is defined %}{{ return(tieout.declaration(per)) }}{% endif %}
    {% set key = tieout.declaration() %}
    {% for column in per or [] if column not in key.columns %}
        {% do key.columns.append(column) %}
        {% if column == 'trading_interval' %}
            {% do key.update(frequency='5min') %}
            {% if 'trading_hour' not in key.columns %}{% do key.columns.append('trading_hour') %}{% endif %}
        {% elif column == 'trading_hour' and key.frequency == 'daily' %}
            {% do key.update(frequency='hourly') %}
        {% endif %}
    {% endfor %}
    {{ return(key) }}
{% endmacro %}


{# Stacking and grouping gives the same rows as a chain of full joins, in about half the time. #}
{% macro _union_of_rows(operands, key) %}
    {% set columns = key.columns | join(', ') %}
    {% set lead = columns ~ ', ' if columns else '' %}
    {%- set stacked -%}
        {%- for operand in operands %}
            {{ 'union all ' if not loop.first }}select {{ lead }}
            {%- for other in operands %}{{ 'value' if other.alias == operand.alias else 'null' }} as {{ other.alias }}{{ ', ' if not loop.last }}{% endfor %}
            from {{ tieout._at_frequency(operand, key) }}
        {%- endfor %}
    {%- endset -%}
    {% set only = operands[0] %}
    {% set is_summed = only.columns | reject('in', key.columns) | list or (only.frequency, key.frequency) == ('5min', '15min') %}
    {% if operands | length == 1 and not is_summed %}{{ return(stacked) }}{% endif %}
    {%- set grouped %}
        select {{ lead }}
        {%- for operand in operands %}{{ 'max' if operand.unit == 'flag' else 'sum' }}({{ operand.alias }}) as {{ operand.alias }}{{ ', ' if not loop.last }}{% endfor %}
        from ({{ stacked }}
        ) as stacked
        {{ 'group by ' ~ columns if columns else 'having count(*) > 0' }}
    {%- endset -%}
    {{ return(grouped) }}
{% endmacro %}


{# An operand's rows, with the time columns of the key. #}
{% macro _at_frequency(operand, key) %}
    {% set time = ['trading_hour', 'trading_interval'] %}
    {% set absent = key.columns | reject('in', operand.columns) | reject('in', time) | list %}
    {% if absent %}
        {{ exceptions.raise_compiler_error(operand.name ~ ' has no ' ~ absent | join(', ') ~ ', so it cannot create rows here. Wrap it in tieout.looked_up().') }}
    {% endif %}
    {% set rows = operand.relation ~ (' where ' ~ operand.where if operand.where else '') %}
    {% set order = ['daily', 'hourly', '15min', '5min'] %}
    {% set attributes = operand.columns | reject('in', time) | list + ['value'] %}
    {% set step = (operand.frequency, key.frequency) %}
    {% if step == ('5min', '15min') %}
        {{ return('(select ' ~ attributes | join(', ') ~ ', trading_hour, ' ~ tieout.quarter_of('trading_interval') ~ ' as trading_interval from ' ~ rows ~ ') as quartered') }}
    {% elif order.index(operand.frequency) >= order.index(key.frequency) %}
        {{ return(rows) }}
    {% endif %}
    {% set slots = {
        'hourly': 'select distinct trading_hour',
        '15min': 'select distinct trading_hour, trading_quarter as trading_interval',
        '5min': 'select trading_hour, trading_quarter, trading_interval',
    }[key.frequency] %}
    {% set condition = {
        'daily': 'true',
        'hourly': 'slots.trading_hour = coarse.trading_hour',
        '15min': 'slots.trading_hour = coarse.trading_hour and slots.trading_quarter = coarse.trading_interval',
    }[operand.frequency] %}
    {{ return(
        '(select coarse.' ~ attributes | join(', coarse.') ~ ', slots.* from (select * from ' ~ rows ~ ') as coarse'
        ~ ' inner join (' ~ slots ~ ' from ' ~ tieout.calendar() ~ ') as slots on ' ~ condition ~ ') as repeated'
    ) }}
{% endmacro %}


{% macro _lookup_join(operand, key) %}
    {% set shared = operand.columns | select('in', key.columns) | reject('eq', operand.get('over')) | list %}
    {% set step = (operand.frequency, key.frequency) %}
    {% set alias = operand.alias ~ '_rows' %}
    {% set selected, conditions = [], [] %}
    {% for column in shared %}
        {% set is_interval = column == 'trading_interval' %}
        {% do selected.append(tieout.quarter_of(column) if is_interval and step == ('5min', '15min') else column) %}
        {% do conditions.append(alias ~ '.' ~ column ~ ' = ' ~ (tieout.quarter_of('keyed.' ~ column) if is_interval and step == ('15min', '5min') else 'keyed.' ~ column)) %}
    {% endfor %}
    {% set is_summed = shared | length < operand.columns | length or selected != shared %}
    {% set value = '1' if operand.role in ['presence', 'count'] else 'value' %}
    {% set aggregate = 'max' if operand.role == 'presence' or operand.unit == 'flag' else 'sum' %}
    {%- set sql -%}
left join (
        select {% for column in shared %}{{ selected[loop.index0] ~ ' as ' if selected[loop.index0] != column }}{{ column }}, {% endfor %}{{ aggregate ~ '(' ~ value ~ ')' if is_summed else value }} as value
        from {{ operand.relation }}{{ ' where ' ~ operand.where if operand.where }}{{ ' group by ' ~ selected | join(', ') if is_summed and shared }}
    ) as {{ alias }} on {{ conditions | join(' and ') or 'true' }}
    {%- endset -%}
    {{ return(sql) }}
{% endmacro %}
