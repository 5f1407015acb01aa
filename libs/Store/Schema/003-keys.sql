-- Access keys. Only a key's SHA-256 digest is stored.
create table api_keys (
    id uuid primary key,
    digest bytea not null unique,
    name text not null,
    role text not null,
    tails text[],                                   -- null for the whole fleet
    created_at timestamptz not null,
    created_by text not null,
    revoked_at timestamptz,
    revoked_by text
);
