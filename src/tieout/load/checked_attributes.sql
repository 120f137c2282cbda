select
    * exclude (cells),
    coalesce(
        case
            when len(cells) <> {{ cell_count }} then 'zero_byte'
            when {{ has_foreign_key }} then 'subscript'
            when regexp_matches(concat_ws(' ', {{ codes }}), '{{ mistyped }}') then 'code'
            when name = '{{ statement_line }}' and charge_code is null then 'charge_code'
        end,
        {{ declared }}
    ) as problem
from (
    select
        name,
        packed,
        foreign_keys,
        string_split(packed, chr(0)) as cells,
        {{ attributes }}
    from (select distinct
        determinant as name,
        packed
    from {{ loaded }}) as given
    inner join (select distinct
        name,
        foreign_keys
    from known) as known_keys using (name)
)
