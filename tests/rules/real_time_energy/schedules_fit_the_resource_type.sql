{{ config(severity='warn') }}

{% for schedule, relation, resource_type in [
    ('DAGenSchedule', ref('da_gen_schedule'), 'GEN'),
    ('DALoadSchedule', ref('da_load_schedule'), 'LOAD'),
    ('DAImportSchedule', ref('da_import_schedule'), 'ITIE'),
    ('DAExportSchedule', ref('da_export_schedule'), 'ETIE'),
] %}
    select
        '{{ schedule }}' as schedule,
        business_associate,
        resource,
        resource_type,
        sum(value) as energy
    from {{ relation }}
    where resource_type <> '{{ resource_type }}' and value <> 0
    group by business_associate, resource, resource_type
    {% if not loop.last %}union all{% endif %}
{% endfor %}
