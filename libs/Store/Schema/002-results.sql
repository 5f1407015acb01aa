-- The assessment and planner services' tables. All of them follow from their streams.

-- How far each stage has brought each tail. Locking a row makes a transaction the one writer of that stage's stream.
create table progress (
    stage text collate "C" not null,
    tail text collate "C" not null,
    facts_version bigint not null default 0,
    method_version int not null default 0,
    primary key (stage, tail)
) with (fillfactor = 50);

-- A digest leaves out the result's input revisions, so that only a result that differs is appended.
create table assessments (
    tail text collate "C" not null,
    element text collate "C" not null,
    digest uuid not null,
    primary key (tail, element)
) with (fillfactor = 80);

create table schedules (
    tail text collate "C" not null,
    element text collate "C" not null,
    digest uuid not null,
    body text not null,
    primary key (tail, element)
) with (fillfactor = 80);

-- The few columns of each schedule that fleet-wide queries read, apart from the bodies so that a scan stays small.
create table due_dates (
    tail text collate "C" not null,
    element text collate "C" not null,
    status text collate "C" not null,
    verdict text collate "C" not null,
    due_date date,
    due_cycles bigint,
    driver text collate "C",
    last_inspection_date date,
    primary key (tail, element)
) with (fillfactor = 80);

create table due_notices (
    tail text collate "C" not null,
    element text collate "C" not null,
    urgency smallint not null,
    last_inspection_date date,
    due_date date not null
);
create index due_notices_by_element on due_notices (tail, element);

-- What must be done, as of a day. Urgency follows the order of the Urgency enum.
create function due_list(today date, notice_days int)
returns table (
    tail text, element text, urgency int, status text, verdict text, due_date date, due_cycles bigint, driver text,
    cycles_left bigint, last_inspection_date date)
language sql stable as $$
    select d.tail, d.element, u.urgency, d.status, d.verdict, d.due_date, d.due_cycles, d.driver,
           d.due_cycles - t.latest_cycles, d.last_inspection_date
    from due_dates d
    join tails t on t.tail = d.tail
    cross join lateral (select case
        when d.status = 'Ground' then 0
        when d.status = 'Review' then 1
        when d.due_date < today or d.due_cycles < t.latest_cycles then 2
        when d.due_date <= today + notice_days or d.due_cycles - t.latest_cycles <= t.cycles_per_year * notice_days / 365.25 then 3
        else 4 end as urgency) u
    where u.urgency <= 1
       -- A tail is in service until its retirement is recorded and it has stopped flying. Until then even a date that
       -- the plan dropped for retirement binds, and is listed once it is near.
       or d.due_date is not null
          and (t.retired_on is null or t.retired_on >= today or t.latest_day > t.retired_on)
          and (d.status <> 'RunOut' or u.urgency <= 3)
$$;
