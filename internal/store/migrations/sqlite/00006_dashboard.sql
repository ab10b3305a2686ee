-- +goose Up

-- No foreign keys: a refusal is written after the fact, and outlives its client.
CREATE TABLE sign_in_failures (
    id          text NOT NULL PRIMARY KEY,
    reference   text NOT NULL,
    source      text NOT NULL,
    client_id   text NOT NULL,
    client_name text NOT NULL,
    org_id      text NOT NULL,
    user_id     text NOT NULL,
    endpoint    text NOT NULL,
    code        text NOT NULL,
    description text NOT NULL,
    check_name  text NOT NULL,
    sent        text NOT NULL,
    expected    text NOT NULL,
    fix         text NOT NULL,
    parameters  text NOT NULL,
    ip          text NOT NULL,
    request_id  text NOT NULL,
    search_text text NOT NULL,
    created_at  integer NOT NULL,
    expires_at  integer NOT NULL
);
CREATE UNIQUE INDEX idx_sign_in_failures_reference ON sign_in_failures (reference);
CREATE INDEX idx_sign_in_failures_source ON sign_in_failures (source, id);
CREATE INDEX idx_sign_in_failures_expires_at ON sign_in_failures (expires_at);

CREATE TABLE client_uses (
    id           text NOT NULL PRIMARY KEY,
    client_id    text NOT NULL REFERENCES oidc_clients (id) ON DELETE CASCADE,
    last_used_at integer NOT NULL
);
CREATE INDEX idx_client_uses_client_id ON client_uses (client_id);

CREATE TABLE activity_counts (
    id         text NOT NULL PRIMARY KEY,
    org_id     text NOT NULL,
    hour       integer NOT NULL,
    kind       text NOT NULL,
    total      integer NOT NULL,
    expires_at integer NOT NULL
);
CREATE INDEX idx_activity_counts_org_id ON activity_counts (org_id, hour);
CREATE INDEX idx_activity_counts_expires_at ON activity_counts (expires_at);

CREATE TABLE branding (
    id        text NOT NULL PRIMARY KEY,
    name      text NOT NULL,
    color     text NOT NULL,
    logo      blob,
    logo_type text NOT NULL,
    version   text NOT NULL
);
INSERT INTO branding (id, name, color, logo_type, version) VALUES ('instance', '', '', '', '');
