-- Webhooks. Like the keys they are configuration: no event holds them, so a rebuild leaves them and an archive lacks them.
-- The event store is each one's queue, and (sequence, part) is the first message that it has yet to deliver.
create table webhooks (
    id uuid primary key,
    url text not null,
    messages text[] not null,
    secret text not null,
    created_at timestamptz not null default now(),
    created_by text not null,
    sequence bigint not null,
    part int not null default 0,
    delivered_at timestamptz,
    failures int not null default 0,
    failing_since timestamptz,
    last_error text,
    free_at timestamptz not null default now(),     -- the end of a sender's lease, or of the pause before a retry
    lease uuid                                      -- of the one gateway that may send and record now
) with (fillfactor = 50);
