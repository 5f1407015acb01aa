-- An element's standing today is decided in code, from its plan's limits. So due_dates holds each of them, where it held
-- only the first: due_date, due_cycles and driver are now always those of the next inspection.
drop function due_list;

alter table due_dates
    add column ground_date date,
    add column ground_cycles bigint,
    add column ground_cause text collate "C",
    add column review_date date,
    add column review_cycles bigint,
    add column review_cause text collate "C";

-- Plans from before this script give the end of a life as safeUntil, and are read as PlanLimits reads them. The other rows
-- hold their inspection already. A jsonb value cannot hold a NUL.
with plans as materialized (
    select s.tail, s.element, replace(s.body, '\u0000', '\u0020')::jsonb as plan
    from schedules s join due_dates d using (tail, element)
    where d.status = 'Repair' or d.verdict = 'LifeLimited' or s.body like '%"lifeLimits":[%'),
limits as (
    select tail, element, plan, plan -> 'safeUntil' as life,
           coalesce(nullif(plan -> 'nextInspection', 'null'), plan -> 'ifStillInService') as inspection
    from plans where plan ->> 'safeUntil' is not null)
update due_dates d set
    due_date = (inspection ->> 'dueDate')::date,
    due_cycles = (inspection ->> 'dueCycles')::bigint,
    driver = upper(left(inspection ->> 'driver', 1)) || substr(inspection ->> 'driver', 2),
    ground_date = (life ->> 'dueDate')::date,
    ground_cycles = (life ->> 'dueCycles')::bigint,
    ground_cause = case
        when (plan #>> '{lifeLimits,0,cycles}')::bigint <= (life ->> 'dueCycles')::bigint then 'PartLife'
        when exists (
            select from jsonb_array_elements(plan -> 'sites') site
            where site ->> 'kind' in ('crack', 'intergranular', 'stressCorrosion')) then 'CrackLife'
        else 'DamageLife' end
from limits l where l.tail = d.tail and l.element = d.element;
