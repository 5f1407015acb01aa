-- Browsers that have signed in. Only the SHA-256 digest of a cookie is stored.
create table sessions (
    digest bytea primary key,
    name text not null,
    role text not null,
    tails text[],                                   -- null for the whole fleet
    key_digest bytea,                               -- of the key that it ends with; null for a provider's token
    is_link boolean not null,                       -- a link's code, good only for starting one session
    expires_at timestamptz not null
);
