-- OnPeakHubPrice
with operands as (
    {{ align(
        mid_c=ref('mid_c_latest_on_peak_hub_price'),
        palo_verde=ref('palo_verde_latest_on_peak_hub_price')
    ) }}
)

select greatest(mid_c, palo_verde) as value
from operands
