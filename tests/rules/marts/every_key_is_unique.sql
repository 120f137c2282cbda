{{ config(enabled=env_var('TIEOUT_CHECK_KEYS', '') == '1') }}

{{ every_repeated_key() }}
