-- +goose Up

CREATE TABLE apis (
    id                    varchar(36) COLLATE "C" PRIMARY KEY,
    name                  text NOT NULL,
    identifier            text COLLATE "C" NOT NULL,
    scopes                text NOT NULL,
    open_to_organizations boolean NOT NULL,
    open_to_registration  boolean NOT NULL,
    search_text           text NOT NULL,
    created_at            bigint NOT NULL
);
CREATE UNIQUE INDEX idx_apis_identifier ON apis (identifier);

CREATE TABLE metadata_hosts (
    id         varchar(36) COLLATE "C" PRIMARY KEY,
    host       text COLLATE "C" NOT NULL,
    created_at bigint NOT NULL
);
CREATE UNIQUE INDEX idx_metadata_hosts_host ON metadata_hosts (host);

-- A client_id can now be the URL of a metadata document.
ALTER TABLE oidc_clients ALTER COLUMN client_id TYPE text COLLATE "C";
ALTER TABLE oidc_clients ADD COLUMN metadata_host_id varchar(36) COLLATE "C" REFERENCES metadata_hosts (id) ON DELETE CASCADE;
ALTER TABLE oidc_clients ADD COLUMN metadata_fetched_at bigint NOT NULL DEFAULT 0;
ALTER TABLE oidc_clients ADD COLUMN allowed_resources text NOT NULL DEFAULT '[]';
ALTER TABLE oidc_clients ADD COLUMN delegation_from text NOT NULL DEFAULT '[]';
ALTER TABLE oidc_clients ADD COLUMN fapi2 boolean NOT NULL DEFAULT false;
ALTER TABLE oidc_clients ADD COLUMN require_pushed_authorization_requests boolean NOT NULL DEFAULT false;
ALTER TABLE oidc_clients ADD COLUMN dpop_bound_access_tokens boolean NOT NULL DEFAULT false;
ALTER TABLE oidc_clients ADD COLUMN authorization_signed_response_alg text NOT NULL DEFAULT '';
CREATE INDEX idx_oidc_clients_delegates ON oidc_clients (id) WHERE delegation_from <> '[]';
CREATE INDEX idx_oidc_clients_metadata_host_id ON oidc_clients (metadata_host_id) WHERE metadata_host_id IS NOT NULL;

ALTER TABLE oidc_consents ADD COLUMN resources text NOT NULL DEFAULT '[]';
ALTER TABLE grants ADD COLUMN resources text NOT NULL DEFAULT '[]';
ALTER TABLE grants ADD COLUMN key_thumbprint varchar(64) NOT NULL DEFAULT '';

CREATE TABLE pushed_requests (
    id          varchar(64) COLLATE "C" PRIMARY KEY,
    request     text NOT NULL,
    valid_until bigint NOT NULL,
    expires_at  bigint NOT NULL
);
CREATE INDEX idx_pushed_requests_expires_at ON pushed_requests (expires_at);

CREATE TABLE device_requests (
    id             varchar(36) COLLATE "C" PRIMARY KEY,
    client_id      varchar(36) COLLATE "C" NOT NULL,
    code_hash      varchar(64) NOT NULL,
    user_code_hash varchar(64) COLLATE "C" NOT NULL,
    request        text NOT NULL,
    status         varchar(16) NOT NULL,
    polled_at      bigint NOT NULL,
    expires_at     bigint NOT NULL
);
CREATE UNIQUE INDEX idx_device_requests_user_code_hash ON device_requests (user_code_hash);
CREATE INDEX idx_device_requests_expires_at ON device_requests (expires_at);
