select distinct
    code,
    charge_code,
    code_group,
    group_size
from {{ source('published', 'code_names') }}
