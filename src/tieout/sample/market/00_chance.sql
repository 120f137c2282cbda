-- What every synthetic day is drawn with. Variables hold its size and seed; `intervals` has the day.

-- A number from 0 to 1 that depends only on the seed, on what is drawn, and on what it is drawn for.
create macro chance(topic, a, b) as (hash(concat_ws('/', getvariable('seed'), topic, a, b)) % 1000003) / 1000003;
create macro noise(topic, a, b) as 2 * chance(topic, a, b) - 1;
create macro mwh(x) as cast(x as decimal(18, 4));

create table hours as select distinct trading_hour, hour(start_local) as clock from intervals order by 1;
