-- Follows from the attachments streams.
create table attachments (
    id text collate "C" primary key,
    tail text collate "C" not null,
    fact_type text collate "C" not null,
    fact_id text collate "C" not null,
    sha256 text collate "C" not null,
    body text not null,
    withdrawn_because text
);
create index attachments_by_record on attachments (tail, fact_type, fact_id);
create index attachments_by_fact on attachments (fact_type, fact_id);

-- The bytes, which no event holds. They are kept once for each digest, in parts, so that no file need be in memory whole.
-- A row is never changed or deleted.
create table file_parts (
    sha256 text collate "C" not null,
    part int not null,
    bytes bytea not null,
    primary key (sha256, part)
);

-- Photographs are compressed already.
alter table file_parts alter column bytes set storage external;
