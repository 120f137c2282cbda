with operands as (
    {{ align(
        per=ref('ba_hourly_resource_import_hasp_reversal_mw'),
        import_reversal=ref('ba_hourly_resource_import_hasp_reversal_mw'),
        export_reversal=ref('ba_hourly_resource_export_hasp_reversal_mw')
    ) }}
)

select
    business_associate,
    resource,
    trading_hour,
    import_reversal,
    export_reversal
from operands
where least(import_reversal, export_reversal) < 0 and {{ nothing_is_pinned() }}
