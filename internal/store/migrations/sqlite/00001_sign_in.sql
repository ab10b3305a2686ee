-- +goose Up

CREATE TABLE secrets (
    name   text NOT NULL PRIMARY KEY,
    sealed blob NOT NULL
);

CREATE TABLE signing_keys (
    id                 text NOT NULL PRIMARY KEY,
    algorithm          text NOT NULL,
    state              text NOT NULL,
    public_key         blob NOT NULL,
    sealed_private_key blob NOT NULL,
    created_at         integer NOT NULL
);
CREATE UNIQUE INDEX idx_signing_keys_slot ON signing_keys (algorithm, state) WHERE state IN ('next', 'active');

CREATE TABLE users (
    id                    text NOT NULL PRIMARY KEY,
    username              text NOT NULL,
    username_key          text NOT NULL,
    email                 text NOT NULL DEFAULT '',
    email_key             text,
    email_verified        boolean NOT NULL DEFAULT false,
    password_hash         text NOT NULL DEFAULT '',
    is_admin              boolean NOT NULL DEFAULT false,
    is_active             boolean NOT NULL DEFAULT true,
    name                  text NOT NULL DEFAULT '',
    given_name            text NOT NULL DEFAULT '',
    family_name           text NOT NULL DEFAULT '',
    middle_name           text NOT NULL DEFAULT '',
    nickname              text NOT NULL DEFAULT '',
    profile               text NOT NULL DEFAULT '',
    picture               text NOT NULL DEFAULT '',
    website               text NOT NULL DEFAULT '',
    gender                text NOT NULL DEFAULT '',
    birthdate             text NOT NULL DEFAULT '',
    zoneinfo              text NOT NULL DEFAULT '',
    locale                text NOT NULL DEFAULT '',
    phone_number          text NOT NULL DEFAULT '',
    phone_number_verified boolean NOT NULL DEFAULT false,
    address               text NOT NULL DEFAULT '{}',
    search_text           text NOT NULL DEFAULT '',
    last_sign_in_at       integer NOT NULL DEFAULT 0,
    created_at            integer NOT NULL,
    updated_at            integer NOT NULL
);
CREATE UNIQUE INDEX idx_users_username_key ON users (username_key);
CREATE UNIQUE INDEX idx_users_email_key ON users (email_key);
CREATE INDEX idx_users_admins ON users (id) WHERE is_admin;

CREATE TABLE sessions (
    id         text NOT NULL PRIMARY KEY,
    token_hash text NOT NULL,
    user_id    text NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    auth_time  integer NOT NULL,
    ip         text NOT NULL DEFAULT '',
    user_agent text NOT NULL DEFAULT '',
    created_at integer NOT NULL,
    expires_at integer NOT NULL
);
CREATE UNIQUE INDEX idx_sessions_token_hash ON sessions (token_hash);
CREATE INDEX idx_sessions_user_id ON sessions (user_id);
CREATE INDEX idx_sessions_expires_at ON sessions (expires_at);

CREATE TABLE links (
    id         text NOT NULL PRIMARY KEY,
    purpose    text NOT NULL,
    expires_at integer NOT NULL
);
CREATE INDEX idx_links_expires_at ON links (expires_at);

CREATE TABLE oidc_clients (
    id                               text NOT NULL PRIMARY KEY,
    name                             text NOT NULL,
    client_id                        text NOT NULL,
    client_secret_hash               text NOT NULL DEFAULT '',
    client_type                      text NOT NULL,
    redirect_uris                    text NOT NULL DEFAULT '[]',
    post_logout_redirects            text NOT NULL DEFAULT '[]',
    allowed_scopes                   text NOT NULL DEFAULT '',
    allowed_grant_types              text NOT NULL DEFAULT '',
    logo_url                         text NOT NULL DEFAULT '',
    description                      text NOT NULL DEFAULT '',
    organization_id                  text,
    require_pkce                     boolean NOT NULL DEFAULT true,
    require_consent                  boolean NOT NULL DEFAULT true,
    token_endpoint_auth              text NOT NULL DEFAULT 'client_secret_basic',
    access_token_ttl                 integer NOT NULL DEFAULT 1800,
    refresh_token_ttl                integer NOT NULL DEFAULT 2592000,
    is_active                        boolean NOT NULL DEFAULT true,
    created_by                       text NOT NULL DEFAULT '',
    created_at                       integer NOT NULL,
    updated_at                       integer NOT NULL,
    id_token_ttl                     integer NOT NULL DEFAULT 0,
    refresh_grace_seconds            integer NOT NULL DEFAULT 0,
    id_token_signed_response_alg     text NOT NULL DEFAULT 'RS256',
    access_token_signed_response_alg text NOT NULL DEFAULT 'RS256',
    minimal_id_token                 boolean NOT NULL DEFAULT false,
    introspect_all_tokens            boolean NOT NULL DEFAULT false,
    previous_secret_hash             text NOT NULL DEFAULT '',
    previous_secret_expires_at       integer NOT NULL DEFAULT 0,
    sealed_secret                    blob,
    sealed_previous_secret           blob,
    is_instance                      boolean NOT NULL DEFAULT false,
    redirect_origins                 text NOT NULL DEFAULT '[]',
    search_text                      text NOT NULL DEFAULT ''
);
CREATE UNIQUE INDEX idx_oidc_clients_client_id ON oidc_clients (client_id);
CREATE INDEX idx_oidc_clients_organization_id ON oidc_clients (organization_id);

CREATE TABLE oidc_consents (
    id         text NOT NULL PRIMARY KEY,
    user_id    text NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    client_id  text NOT NULL REFERENCES oidc_clients (id) ON DELETE CASCADE,
    scopes     text NOT NULL DEFAULT '',
    granted_at integer NOT NULL
);
CREATE UNIQUE INDEX idx_consent_user_client ON oidc_consents (user_id, client_id);
CREATE INDEX idx_oidc_consents_client_id ON oidc_consents (client_id);

CREATE TABLE auth_requests (
    id           text NOT NULL PRIMARY KEY,
    client_id    text NOT NULL,
    binding_hash text NOT NULL,
    request      text NOT NULL,
    session_id   text NOT NULL DEFAULT '',
    finished     boolean NOT NULL DEFAULT false,
    expires_at   integer NOT NULL
);
CREATE INDEX idx_auth_requests_expires_at ON auth_requests (expires_at);

-- The foreign keys also settle races: a grant cannot be inserted for a consent
-- or a session that is being deleted.
CREATE TABLE grants (
    id                 text NOT NULL PRIMARY KEY,
    user_id            text NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    client_id          text NOT NULL REFERENCES oidc_clients (id) ON DELETE CASCADE,
    consent_id         text REFERENCES oidc_consents (id) ON DELETE CASCADE,
    session_id         text REFERENCES sessions (id) ON DELETE SET NULL,
    scopes             text NOT NULL,
    offline            boolean NOT NULL,
    auth_time          integer NOT NULL,
    code_hash          text NOT NULL DEFAULT '',
    code_expires_at    integer NOT NULL DEFAULT 0,
    redirect_uri       text NOT NULL DEFAULT '',
    code_challenge     text NOT NULL DEFAULT '',
    nonce              text NOT NULL DEFAULT '',
    refresh_hash       text NOT NULL DEFAULT '',
    refresh_issued_at  integer NOT NULL DEFAULT 0,
    refresh_expires_at integer NOT NULL DEFAULT 0,
    created_at         integer NOT NULL,
    expires_at         integer NOT NULL
);
CREATE INDEX idx_grants_user_client ON grants (user_id, client_id);
CREATE INDEX idx_grants_client_id ON grants (client_id);
CREATE INDEX idx_grants_consent_id ON grants (consent_id);
CREATE INDEX idx_grants_session_id ON grants (session_id);
CREATE INDEX idx_grants_expires_at ON grants (expires_at);

CREATE TABLE revoked_tokens (
    id         text NOT NULL PRIMARY KEY,
    expires_at integer NOT NULL
);
CREATE INDEX idx_revoked_tokens_expires_at ON revoked_tokens (expires_at);

CREATE TABLE audit_events (
    id         text NOT NULL PRIMARY KEY,
    action     text NOT NULL,
    actor_id   text NOT NULL DEFAULT '',
    target_id  text NOT NULL DEFAULT '',
    ip         text NOT NULL DEFAULT '',
    request_id text NOT NULL DEFAULT '',
    details    text NOT NULL DEFAULT '{}',
    created_at integer NOT NULL
);
CREATE INDEX idx_audit_events_created_at ON audit_events (created_at);
CREATE INDEX idx_audit_events_action ON audit_events (action, id);
CREATE INDEX idx_audit_events_actor_id ON audit_events (actor_id, id);
CREATE INDEX idx_audit_events_target_id ON audit_events (target_id, id);
