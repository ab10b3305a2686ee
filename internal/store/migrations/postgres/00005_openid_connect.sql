-- +goose Up

ALTER TABLE oidc_clients ADD COLUMN allowed_response_types text NOT NULL DEFAULT 'code';
ALTER TABLE oidc_clients ADD COLUMN application_type text NOT NULL DEFAULT 'web';
ALTER TABLE oidc_clients ADD COLUMN client_uri text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN policy_uri text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN tos_uri text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN contacts text NOT NULL DEFAULT '[]';
ALTER TABLE oidc_clients ADD COLUMN initiate_login_uri text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN frontchannel_logout_uri text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN backchannel_logout_uri text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN jwks text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN jwks_uri text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN request_uris text NOT NULL DEFAULT '[]';
ALTER TABLE oidc_clients ADD COLUMN request_object_signing_alg text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN token_endpoint_auth_signing_alg text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN subject_type text NOT NULL DEFAULT 'public';
ALTER TABLE oidc_clients ADD COLUMN sector_identifier_uri text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN id_token_encrypted_response_alg text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN id_token_encrypted_response_enc text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN userinfo_signed_response_alg text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN userinfo_encrypted_response_alg text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN userinfo_encrypted_response_enc text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN default_max_age bigint NOT NULL DEFAULT 0;
ALTER TABLE oidc_clients ADD COLUMN default_acr_values text NOT NULL DEFAULT '[]';
ALTER TABLE oidc_clients ADD COLUMN registration_token_hash text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN registration_locked boolean NOT NULL DEFAULT false;
ALTER TABLE oidc_clients ADD COLUMN expires_at bigint;
CREATE INDEX idx_oidc_clients_expires_at ON oidc_clients (expires_at) WHERE expires_at IS NOT NULL;

ALTER TABLE oidc_consents ADD COLUMN claims text NOT NULL DEFAULT '';
ALTER TABLE oidc_consents ADD COLUMN withheld_claims text NOT NULL DEFAULT '';
ALTER TABLE grants ADD COLUMN claims text NOT NULL DEFAULT '{}';
ALTER TABLE grants ADD COLUMN sector text NOT NULL DEFAULT '';
ALTER TABLE deliveries ADD COLUMN lane varchar(36) NOT NULL DEFAULT '';
ALTER TABLE users ADD COLUMN localized_claims text NOT NULL DEFAULT '{}';
ALTER TABLE users ADD COLUMN sealed_claim_sources bytea;
ALTER TABLE api_scopes ADD COLUMN open_to_registration boolean NOT NULL DEFAULT false;

-- However a session is deleted, its rows here stay behind without a session_id,
-- and are what is left to tell its apps.
CREATE TABLE session_clients (
    id         varchar(36) COLLATE "C" PRIMARY KEY,
    session_id varchar(36) COLLATE "C" REFERENCES sessions (id) ON DELETE SET NULL,
    client_id  varchar(36) COLLATE "C" NOT NULL REFERENCES oidc_clients (id) ON DELETE CASCADE,
    sid        varchar(36) NOT NULL,
    user_id    varchar(36) NOT NULL
);
CREATE UNIQUE INDEX idx_session_clients_session ON session_clients (session_id, client_id);
CREATE INDEX idx_session_clients_client_id ON session_clients (client_id);

CREATE TABLE logout_receipts (
    id              varchar(36) COLLATE "C" PRIMARY KEY,
    client_id       varchar(36) COLLATE "C" NOT NULL REFERENCES oidc_clients (id) ON DELETE CASCADE,
    sid             varchar(36) NOT NULL,
    user_id         varchar(36) NOT NULL,
    status          varchar(16) NOT NULL,
    attempts        bigint NOT NULL,
    outcome         text NOT NULL,
    last_attempt_at bigint NOT NULL,
    give_up_at      bigint NOT NULL,
    created_at      bigint NOT NULL,
    expires_at      bigint NOT NULL
);
CREATE INDEX idx_logout_receipts_client_id ON logout_receipts (client_id, id);
CREATE INDEX idx_logout_receipts_expires_at ON logout_receipts (expires_at);

CREATE TABLE initial_access_tokens (
    id          varchar(36) COLLATE "C" PRIMARY KEY,
    name        text NOT NULL,
    search_text text NOT NULL,
    token_hash  varchar(64) COLLATE "C" NOT NULL,
    uses        bigint NOT NULL,
    max_uses    bigint NOT NULL,
    created_at  bigint NOT NULL,
    expires_at  bigint NOT NULL
);
CREATE UNIQUE INDEX idx_initial_access_tokens_hash ON initial_access_tokens (token_hash);
