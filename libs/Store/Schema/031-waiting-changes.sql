-- A change that waits for an engineer is an item whose fact_type is 'change' and whose fact_id is its number.
alter table review_items add column request text;   -- the event that asked for it, as JSON
