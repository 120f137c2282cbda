{# What sqlfluff sees in place of the macros in macros/, which need dbt's graph. #}
{% macro align(per=none) %}select * from aligned{{ '' if kwargs }}{% endmacro %}
{% macro billed(relation) %}select * from billed{% endmacro %}
{% macro settled_price(amount, quantity, node_price) %}settled_price({{ amount }}){% endmacro %}
{% macro demand_share(demand, area_demand, by_demand=none) %}select * from shares{% endmacro %}
{% macro group_share(members, demand, group_demand) %}select * from shares{% endmacro %}
{% macro divide(numerator, denominator) %}divide({{ numerator }}, {{ denominator }}){% endmacro %}
{% macro grain(relation=none) %}grain{% endmacro %}
{% macro has_row(relation, where=none) %}{% endmacro %}
{% macro hours_in_day() %}hours_in_day(){% endmacro %}
{% macro in_market_scope() %}in_market_scope(){% endmacro %}
{% macro is_material(expression) %}is_material({{ expression }}){% endmacro %}
{% macro loaded_rows() %}select * from inputs{% endmacro %}
{% macro looked_up(relation, where=none, missing=0) %}{% endmacro %}
{% macro nothing_is_pinned() %}nothing_is_pinned(){% endmacro %}
{% macro quarter_of(interval) %}quarter_of({{ interval }}){% endmacro %}
{% macro rows_of(relation, where=none) %}{% endmacro %}
{% macro ruling(switch) %}ruling('{{ switch }}'){% endmacro %}
{% macro run_value(column) %}run_value('{{ column }}'){% endmacro %}
{% macro to_cents(amount) %}to_cents({{ amount }}){% endmacro %}
{% macro without_trace(expression) %}without_trace({{ expression }}){% endmacro %}
{% macro comma_separated(column) %}comma_separated({{ column }}){% endmacro %}
{% macro missing_total(charge_code, total, needed_by, when='true') %}select * from {{ needed_by }}{% endmacro %}
{% macro is_settled(family) %}is_settled('{{ family }}'){% endmacro %}
{% macro lacking(needed, quantity, where='true', only_if=none, unless=none) %}select * from lacking{% endmacro %}
{% macro unallocated(amount, shares) %}select * from unallocated{% endmacro %}
{% macro unpaired(transfers) %}select * from unpaired{% endmacro %}
{% macro latest_value(relation) %}select * from latest{% endmacro %}
{% macro as_text(column) %}as_text({{ column }}){% endmacro %}
{% macro by_service() %}select * from stacked{{ '' if varargs or kwargs }}{% endmacro %}
{% macro both_sides(relation) %}select * from sides{% endmacro %}
{% macro exceeds(found, allowed) %}exceeds({{ found }}, {{ allowed }}){% endmacro %}
{% macro findings_of(relation) %}select * from findings{% endmacro %}
{% macro declared_checks() %}select * from declared{% endmacro %}
{% macro missing_price(charge_code, price, quantity, only_if=none, unless=none) %}select * from missing{% endmacro %}
{% macro missing_share(charge_code, amount, by, when='true') %}select * from missing{% endmacro %}
{% macro resting_on_estimate(charge_codes, loaded, applied, priced, where='') %}select * from estimated{% endmacro %}
{% macro priced_nodes(lmp, energy) %}select priced.pnode from priced{% endmacro %}
{% macro area_energy_price(loaded, resource_nodes, lmp, energy) %}select * from prices{% endmacro %}
{% macro area_load_price(loaded, resource_nodes, lmp, energy) %}select * from prices{% endmacro %}
{% macro ghg_area_price(loaded, resource_nodes, members, lmp, energy, ghg) %}select * from prices{% endmacro %}
{% macro nodal_ghg_component(loaded, total, quantity, members, more_quantity=none) %}select * from prices{% endmacro %}
{% macro missing_note(column) %}missing_note({{ column }}){% endmacro %}
{% macro absent(needed, partner) %}select * from absent{{ '' if kwargs }}{% endmacro %}
{% macro joined_price(rows, price) %}left join prices on {{ rows }}.resource = prices.resource{% endmacro %}
{% macro row_count(relation, over=none) %}{% endmacro %}
{% macro transfer_residue(transfers, price) %}select residue.dollars from residue{% endmacro %}
{% macro covers_only_meters(loaded, energy, estimated) %}covers_only_meters({{ loaded }}, {{ energy }}, {{ estimated }}){% endmacro %}
{% macro hourly_mean(fmm, rtd) %}select * from prices{% endmacro %}
{% macro wholly_inside(flag) %}{% endmacro %}
{% macro hourly_energy_prices() %}select * from prices{% endmacro %}
{% macro unit_slip(metered, expected, factors) %}unit_slip({{ metered }}, {{ expected }}){% endmacro %}
{% macro price_inputs() %}('price'){% endmacro %}
{% macro input_rows() %}inputs{% endmacro %}
{% macro name_of(relation) %}name{% endmacro %}
{% macro history(relation) %}{{ relation }}{% endmacro %}
{% macro in_force(guide, version) %}in_force('{{ guide }}'){% endmacro %}
{% macro every_repeated_key() %}select * from repeated{% endmacro %}
{% macro env_var(name, default) %}{% endmacro %}
{% macro detail_rows(billed, rows) %}select * from {{ rows }}{{ '' if kwargs }}{% endmacro %}
{% macro amount_details(billed, component, amounts) %}select * from details{{ '' if kwargs }}{% endmacro %}
{% macro priced_details(billed, component, quantity, price) %}select * from details{{ '' if kwargs }}{% endmacro %}
{% macro shared_details(billed, component, pool) %}select * from details{{ '' if kwargs }}{% endmacro %}
{% macro ghg_offset_details(billed, area_pool, ghg_area_pool, ghg_area_demand) %}select * from details{% endmacro %}
{% macro contract_details(billed, hours, daily) %}select * from {{ hours }}{% endmacro %}
{% macro pathway2_details(billed, daily, hourly, revenues) %}select * from details{% endmacro %}
{% macro is_pinned(relation) %}is_pinned(){% endmacro %}
{% macro portion(amount, part, whole) %}portion({{ amount }}, {{ part }}, {{ whole }}){% endmacro %}
{% macro or_calculated(relation, where='', sign=1) %}union all
select * from calculated{% endmacro %}
{% macro with_shift_factors(prices) %}select * from factors{% endmacro %}
{% macro penalty_price(contract_type) %}penalty_price({{ contract_type }}){% endmacro %}
{% macro gaps() %}{% for gap in varargs %}select * from {{ gap[1] }}{{ '\nunion all\n' if not loop.last }}{% endfor %}{% endmacro %}
{% macro charge_codes_of(families) %}'codes'{% endmacro %}
