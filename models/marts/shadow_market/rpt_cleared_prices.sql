-- One row per node and hour.
{% set of_energy = "service = 'ENERGY'" %}

with figures as (
    {{ align(
        per=ref('hourly_nodal_cleared_loss_price'),
        lmp=rows_of(ref('hourly_nodal_cleared_price'), where=of_energy),
        energy=looked_up(ref('hourly_nodal_cleared_area_price'), where=of_energy),
        congestion=looked_up(ref('baa_hourly_nodal_cleared_congestion_price'), where=of_energy),
        losses=looked_up(ref('hourly_nodal_cleared_loss_price')),
        ghg=looked_up(ref('ghg_area_hourly_nodal_cleared_price'))
    ) }}
)

select
    run.trade_date,
    nodes.baa,
    figures.pnode,
    figures.trading_hour,
    figures.lmp,
    figures.energy as energy_component,
    figures.congestion as congestion_component,
    figures.losses as loss_component,
    figures.ghg as ghg_component,
    run.statement,
    run.run_id,
    run.is_scenario
from figures
inner join {{ ref('baa_cleared_node_flag') }} as nodes on figures.pnode = nodes.pnode
cross join {{ source('store', 'run') }} as run
