-- +goose Up

-- No foreign keys: a refusal is written after the fact, and outlives its client.
CREATE TABLE sign_in_failures (
    id          varchar(36) COLLATE "C" PRIMARY KEY,
    reference   varchar(36) COLLATE "C" NOT NULL,
    source      varchar(64) COLLATE "C" NOT NULL,
    client_id   varchar(36) COLLATE "C" NOT NULL,
    client_name text NOT NULL,
    org_id      varchar(36) COLLATE "C" NOT NULL,
    user_id     varchar(36) NOT NULL,
    endpoint    varchar(32) NOT NULL,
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
    created_at  bigint NOT NULL,
    expires_at  bigint NOT NULL
);
CREATE UNIQUE INDEX idx_sign_in_failures_reference ON sign_in_failures (reference);
CREATE INDEX idx_sign_in_failures_source ON sign_in_failures (source, id);
CREATE INDEX idx_sign_in_failures_expires_at ON sign_in_failures (expires_at);

CREATE TABLE client_uses (
    id           varchar(64) COLLATE "C" PRIMARY KEY,
    client_id    varchar(36) COLLATE "C" NOT NULL REFERENCES oidc_clients (id) ON DELETE CASCADE,
    last_used_at bigint NOT NULL
);
CREATE INDEX idx_client_uses_client_id ON client_uses (client_id);

CREATE TABLE activity_counts (
    id         varchar(96) COLLATE "C" PRIMARY KEY,
    org_id     varchar(36) COLLATE "C" NOT NULL,
    hour       bigint NOT NULL,
    kind       varchar(32) NOT NULL,
    total      bigint NOT NULL,
    expires_at bigint NOT NULL
);
CREATE INDEX idx_activity_counts_org_id ON activity_counts (org_id, hour);
CREATE INDEX idx_activity_counts_expires_at ON activity_counts (expires_at);

CREATE TABLE branding (
    id        varchar(36) COLLATE "C" PRIMARY KEY,
    name      text NOT NULL,
    color     varchar(7) NOT NULL,
    logo      bytea,
    logo_type varchar(32) NOT NULL,
    version   varchar(36) NOT NULL
);
INSERT INTO branding (id, name, color, logo_type, version) VALUES ('instance', '', '', '', '');
