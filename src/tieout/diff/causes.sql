create table causes as
with paths as (select * from ({{ path_rows }})),

changes as (
    select
        determinant,
        coalesce(business_associate, '') as business_associate,
        coalesce(baa, '') as baa,
        {{ is_visible }} as is_visible,
        count(*) as input_rows,
        min((coalesce(current_file, previous_file), coalesce(current_line, previous_line))) as first_row
    from changed_inputs
    group by 1, 2, 3, 4
),

feeding as (
    select distinct
        lines.business_associate as line_ba,
        lines.baa as line_baa,
        lines.charge_code,
        changes.*
    from lines
    inner join paths on lines.charge_code = paths.charge_code
    inner join changes on paths.determinant = changes.determinant
    where
        lines.previous is distinct from lines.current
        and (not paths.keeps_ba or lines.business_associate = changes.business_associate)
        and (not paths.keeps_baa or lines.baa = changes.baa)
)

select
    line_ba as business_associate,
    line_baa as baa,
    charge_code,
    determinant,
    cast(coalesce(sum(input_rows) filter (is_visible), 0) as bigint) as input_rows,
    struct_extract(min(first_row) filter (is_visible), 1) as first_file,
    struct_extract(min(first_row) filter (is_visible), 2) as first_line,
    bool_or(not is_visible) as has_hidden_rows,
    cast(null as text) as cause,
    cast(null as text) as detail
from feeding
group by 1, 2, 3, 4
