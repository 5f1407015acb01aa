-- The parts of facts that report damage or answer it, which are few among the clean results. The damage map reads only
-- their elements.
create index tail_index_damage on tail_index (tail, element)
where scope = 0 and superseded_at is null and replace(body, '"kind":"none"', '') like '%"kind":"%';
