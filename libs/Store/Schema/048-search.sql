-- Reports are searched by the start of their id or work order. No report from before this script has a work order.
alter table facts add column work_order text collate "C";

create index facts_by_report_id on facts (lower(id)) where type = 'inspection';

-- A work order may be longer than an index entry can be.
create index facts_by_work_order on facts (lower(left(work_order, 200))) where work_order is not null;
