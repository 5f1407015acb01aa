-- Each stay of an element or a held fact in the review queue. A row is closed, and never deleted.
-- The planner writes the elements' rows, from the schedules streams, and the gateway the facts', from the facts streams.
create table review_items (
    tail text collate "C" not null,
    element text collate "C" not null,              -- empty for a held fact
    fact_type text collate "C" not null,            -- empty for an element
    fact_id text collate "C" not null,
    kind smallint not null,                         -- follows the ReviewKind enum
    why text not null,
    opened_at timestamptz not null,
    closed_at timestamptz,
    closed_after bigint,                            -- what closed it lies after this facts version,
    closed_version bigint,                          -- and up to this one
    closed_status text
);
create unique index review_items_open on review_items (tail, element, fact_type, fact_id) where closed_at is null;
create index review_items_closed on review_items (closed_at) where closed_at is not null;
