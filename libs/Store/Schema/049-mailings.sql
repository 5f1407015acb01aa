-- How far each kind of e-mail has got. As with webhooks no event holds it, so a rebuild leaves it and an archive lacks it.
create table mailings (
    kind text primary key,
    sent_on date,                                   -- the day of the latest digest
    sequence bigint not null,                       -- the first event that has not been looked through for clocks
    failures int not null default 0,
    free_at timestamptz not null,                   -- the end of a sender's lease, or of the pause before a retry
    lease uuid                                      -- of the one gateway that may send and record now
);
