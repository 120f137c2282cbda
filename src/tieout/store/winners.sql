select {{ cells }} from (
    select * from (
        select * from ({{ rivals }})
        where trade_date = {{ day }} or (end_date is not null and trade_date < {{ day }})
        qualify row_number() over (partition by {{ keys }}, trade_date, end_date is null order by load desc) = 1
    )
    where value is not null and coalesce(end_date, trade_date) >= {{ day }}
    qualify row_number() over (partition by {{ keys }} order by end_date is null desc, trade_date desc) = 1
)
