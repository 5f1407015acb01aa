-- A new fact is taken at once, even while the rest of its tail waits to be replanned for a revised catalogue or method.
-- facts_version then stays behind, since it says how far every element has come.
alter table progress add column prompt_version bigint not null default 0;

-- Finds a tail's latest flight hours without reading its history.
create index tail_index_with_hours on tail_index (tail, day) where scope = 0 and body like '%"flightHours":%';
