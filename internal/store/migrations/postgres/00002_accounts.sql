-- +goose Up

ALTER TABLE users ADD COLUMN sealed_totp_seed bytea;
ALTER TABLE users ADD COLUMN totp_last_step bigint NOT NULL DEFAULT 0;
ALTER TABLE users ADD COLUMN passkey_count bigint NOT NULL DEFAULT 0;
ALTER TABLE users ADD COLUMN custom_claims text NOT NULL DEFAULT '{}';

-- Every earlier sign-in was by password.
ALTER TABLE sessions ADD COLUMN methods text NOT NULL DEFAULT 'pwd';
ALTER TABLE sessions ADD COLUMN sealed_totp_seed bytea;
ALTER TABLE grants ADD COLUMN methods text NOT NULL DEFAULT 'pwd';
ALTER TABLE grants ADD COLUMN acr text NOT NULL DEFAULT 'urn:signet:acr:password';
ALTER TABLE grants ADD COLUMN sid text NOT NULL DEFAULT '';
UPDATE grants SET sid = session_id WHERE session_id IS NOT NULL;

ALTER TABLE oidc_clients ADD COLUMN access varchar(20) NOT NULL DEFAULT 'everyone';
ALTER TABLE oidc_clients ADD COLUMN access_contact text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN require_mfa boolean NOT NULL DEFAULT false;
ALTER TABLE oidc_clients ADD COLUMN default_scopes text NOT NULL DEFAULT '';
ALTER TABLE oidc_clients ADD COLUMN group_filter text NOT NULL DEFAULT '[]';
ALTER TABLE oidc_clients ADD COLUMN custom_claims text NOT NULL DEFAULT '{}';

ALTER TABLE links ADD COLUMN user_id varchar(36) COLLATE "C" REFERENCES users (id) ON DELETE CASCADE;
ALTER TABLE links ADD COLUMN email text NOT NULL DEFAULT '';
ALTER TABLE links ADD COLUMN request_id varchar(80) NOT NULL DEFAULT '';
CREATE INDEX idx_links_user_id ON links (user_id);

CREATE TABLE passkeys (
    id            varchar(36) COLLATE "C" PRIMARY KEY,
    user_id       varchar(36) COLLATE "C" NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    name          text NOT NULL,
    credential_id text COLLATE "C" NOT NULL,
    credential    text NOT NULL,
    sign_count    bigint NOT NULL,
    last_used_at  bigint NOT NULL DEFAULT 0,
    created_at    bigint NOT NULL
);
CREATE UNIQUE INDEX idx_passkeys_credential_id ON passkeys (credential_id);
CREATE INDEX idx_passkeys_user_id ON passkeys (user_id);

CREATE TABLE spent_challenges (
    id         varchar(64) COLLATE "C" PRIMARY KEY,
    expires_at bigint NOT NULL
);
CREATE INDEX idx_spent_challenges_expires_at ON spent_challenges (expires_at);

CREATE TABLE recovery_codes (
    id      varchar(64) COLLATE "C" PRIMARY KEY,
    user_id varchar(36) COLLATE "C" NOT NULL REFERENCES users (id) ON DELETE CASCADE
);
CREATE INDEX idx_recovery_codes_user_id ON recovery_codes (user_id);

CREATE TABLE throttles (
    id         varchar(64) COLLATE "C" PRIMARY KEY,
    expires_at bigint NOT NULL
);
CREATE INDEX idx_throttles_expires_at ON throttles (expires_at);

CREATE TABLE deliveries (
    id             varchar(36) COLLATE "C" PRIMARY KEY,
    kind           varchar(32) NOT NULL,
    sealed_payload bytea NOT NULL,
    attempts       bigint NOT NULL DEFAULT 0,
    due_at         bigint NOT NULL,
    expires_at     bigint NOT NULL
);
CREATE INDEX idx_deliveries_due_at ON deliveries (due_at);
CREATE INDEX idx_deliveries_expires_at ON deliveries (expires_at);

CREATE TABLE roles (
    id          varchar(36) COLLATE "C" PRIMARY KEY,
    name        text NOT NULL,
    name_key    text COLLATE "C" NOT NULL,
    description text NOT NULL DEFAULT '',
    permissions text NOT NULL DEFAULT '[]',
    created_at  bigint NOT NULL
);
CREATE UNIQUE INDEX idx_roles_name_key ON roles (name_key);

CREATE TABLE user_groups (
    id          varchar(36) COLLATE "C" PRIMARY KEY,
    name        text NOT NULL,
    name_key    text COLLATE "C" NOT NULL,
    description text NOT NULL DEFAULT '',
    created_at  bigint NOT NULL
);
CREATE UNIQUE INDEX idx_user_groups_name_key ON user_groups (name_key);

CREATE TABLE group_members (
    user_id  varchar(36) COLLATE "C" NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    group_id varchar(36) COLLATE "C" NOT NULL REFERENCES user_groups (id) ON DELETE CASCADE,
    PRIMARY KEY (user_id, group_id)
);
CREATE INDEX idx_group_members_group_id ON group_members (group_id, user_id);

CREATE TABLE user_roles (
    user_id varchar(36) COLLATE "C" NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    role_id varchar(36) COLLATE "C" NOT NULL REFERENCES roles (id) ON DELETE CASCADE,
    PRIMARY KEY (user_id, role_id)
);
CREATE INDEX idx_user_roles_role_id ON user_roles (role_id);

CREATE TABLE group_roles (
    group_id varchar(36) COLLATE "C" NOT NULL REFERENCES user_groups (id) ON DELETE CASCADE,
    role_id  varchar(36) COLLATE "C" NOT NULL REFERENCES roles (id) ON DELETE CASCADE,
    PRIMARY KEY (group_id, role_id)
);
CREATE INDEX idx_group_roles_role_id ON group_roles (role_id);

CREATE TABLE client_assignments (
    id         varchar(36) COLLATE "C" PRIMARY KEY,
    client_id  varchar(36) COLLATE "C" NOT NULL REFERENCES oidc_clients (id) ON DELETE CASCADE,
    user_id    varchar(36) COLLATE "C" REFERENCES users (id) ON DELETE CASCADE,
    group_id   varchar(36) COLLATE "C" REFERENCES user_groups (id) ON DELETE CASCADE,
    created_at bigint NOT NULL,
    CHECK ((user_id IS NULL) <> (group_id IS NULL))
);
CREATE UNIQUE INDEX idx_client_assignments_user ON client_assignments (user_id, client_id);
CREATE UNIQUE INDEX idx_client_assignments_group ON client_assignments (group_id, client_id);
CREATE INDEX idx_client_assignments_client_id ON client_assignments (client_id, id);

CREATE TABLE api_scopes (
    id          varchar(36) COLLATE "C" PRIMARY KEY,
    name        text COLLATE "C" NOT NULL,
    description text NOT NULL DEFAULT '',
    created_at  bigint NOT NULL
);
CREATE UNIQUE INDEX idx_api_scopes_name ON api_scopes (name);

CREATE TABLE api_keys (
    id           varchar(36) COLLATE "C" PRIMARY KEY,
    name         text NOT NULL,
    search_text  text NOT NULL,
    token_hash   varchar(64) COLLATE "C" NOT NULL,
    read_only    boolean NOT NULL,
    owner_id     varchar(36) COLLATE "C" REFERENCES users (id) ON DELETE CASCADE,
    valid_until  bigint NOT NULL,
    last_used_at bigint NOT NULL DEFAULT 0,
    created_at   bigint NOT NULL
);
CREATE UNIQUE INDEX idx_api_keys_token_hash ON api_keys (token_hash);
CREATE INDEX idx_api_keys_owner_id ON api_keys (owner_id);
