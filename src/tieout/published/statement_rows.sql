with stored as (
    select
        *,
        cast(regexp_extract(filename, '.*[/\\](\d+)[/\\]rows[/\\]', 1) as integer) as load_number
    from {{ rows }}
)

select
    members.*,
    coalesce(stored.business_associate, '') as business_associate,
    coalesce(stored.baa, '') as baa,
    stored.charge_code as reported_code,
    codes.code,
    stored.value as amount,
    files.file_number,
    files.name as source_file,
    stored.source_line
from stored
inner join ({{ members }}) as members
    on stored.load_number = members.load_number and stored.trade_date = members.trade_date
inner join ({{ files }}) as files on stored.load_number = files.load_number and stored.source_file = files.place
inner join ({{ codes }}) as codes on stored.charge_code = codes.written
