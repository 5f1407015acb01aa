-- The gateway's tables. All of them follow from the facts streams, and are written in the same transaction.

-- One row for each registered tail. Locking it makes a transaction the one writer of the tail's facts stream.
create table tails (
    tail text collate "C" primary key,
    match_key text collate "C" not null unique,
    aircraft text,                                  -- its definition as JSON; null once withdrawn
    cycles_per_year float8 not null,
    facts_version bigint not null default 0,
    catalogue_revision bigint not null default 0,
    counters_agree boolean not null default false,  -- if so, a new counter need only be checked against its neighbours
    latest_day date,                                -- of the latest counter that is not held
    latest_cycles int,
    retired_on date,
    changed_at timestamptz not null
) with (fillfactor = 50);

-- The present state of each fact. Its key is what makes a resend harmless.
create table facts (
    type text collate "C" not null,
    id text collate "C" not null,
    tail text collate "C" not null,
    version bigint not null,                        -- of the event that holds its present content
    digests uuid[] not null,                        -- of every content that it has had, the present one last
    sent_by text not null,
    received_at timestamptz not null,
    day date,
    cycles int,
    hours float8,
    withdrawn boolean not null default false,
    confirmed boolean not null default false,
    held_because text,
    primary key (type, id)
);
create index facts_counters on facts (tail, day, cycles) where cycles is not null and not withdrawn;
create index facts_held on facts (tail) where held_because is not null;

-- The facts stream cut by element, so that a report costs what it touches. A row stands from its version until it is
-- superseded, so any past version can be read.
create table tail_index (
    tail text collate "C" not null,
    scope smallint not null,
    element text collate "C" not null,
    day date,
    version bigint not null,
    superseded_at bigint,
    fact_type text collate "C" not null,
    fact_id text collate "C" not null,
    received_at timestamptz not null,
    body text not null
);
create index tail_index_by_element on tail_index (tail, scope, element, day);
create index tail_index_by_version on tail_index (tail, version);
create index tail_index_superseded on tail_index (tail, superseded_at) where superseded_at is not null;
