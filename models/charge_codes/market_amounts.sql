-- What participants pay each other through the ISO, as opposed to its fees. These must add up to zero.
{{ billed(ref('ba_edam_rse_surcharge_alloc_amount')) }}
