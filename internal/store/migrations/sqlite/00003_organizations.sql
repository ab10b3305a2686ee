-- +goose Up

CREATE TABLE organizations (
    id          text NOT NULL PRIMARY KEY,
    name        text NOT NULL,
    slug        text NOT NULL,
    search_text text NOT NULL,
    created_at  integer NOT NULL
);
CREATE UNIQUE INDEX idx_organizations_slug ON organizations (slug);

CREATE TABLE org_settings (
    org_id               text NOT NULL PRIMARY KEY REFERENCES organizations (id) ON DELETE CASCADE,
    allowed_auth_methods text NOT NULL DEFAULT 'password,passkey,oidc',
    require_mfa          boolean NOT NULL DEFAULT false
);

CREATE TABLE org_members (
    id          text NOT NULL PRIMARY KEY,
    org_id      text NOT NULL REFERENCES organizations (id) ON DELETE CASCADE,
    user_id     text NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    role        text NOT NULL,
    mapped_role text NOT NULL DEFAULT '',
    mapped_by   text NOT NULL DEFAULT '',
    created_at  integer NOT NULL
);
CREATE UNIQUE INDEX idx_org_members_user ON org_members (user_id, org_id);
CREATE INDEX idx_org_members_org_id ON org_members (org_id, id);

CREATE TABLE org_domains (
    id          text NOT NULL PRIMARY KEY,
    org_id      text NOT NULL REFERENCES organizations (id) ON DELETE CASCADE,
    domain      text NOT NULL,
    challenge   text NOT NULL,
    verified_at integer NOT NULL DEFAULT 0,
    created_at  integer NOT NULL
);
CREATE UNIQUE INDEX idx_org_domains_org ON org_domains (org_id, domain);
CREATE UNIQUE INDEX idx_org_domains_verified ON org_domains (domain) WHERE verified_at > 0;

CREATE TABLE org_oidc_providers (
    id                text NOT NULL PRIMARY KEY,
    org_id            text NOT NULL REFERENCES organizations (id) ON DELETE CASCADE,
    provider_id       text NOT NULL,
    display_name      text NOT NULL,
    issuer_url        text NOT NULL,
    discovery_url     text NOT NULL,
    client_id         text NOT NULL,
    token_auth_method text NOT NULL,
    scopes            text NOT NULL,
    short_callback    boolean NOT NULL,
    enabled           boolean NOT NULL,
    domains           text NOT NULL,
    provisioning      text NOT NULL,
    auto_link         boolean NOT NULL,
    trust_emails      boolean NOT NULL,
    allow_guests      boolean NOT NULL,
    email_claim       text NOT NULL,
    name_claim        text NOT NULL,
    groups_claim      text NOT NULL,
    group_roles       text NOT NULL,
    trusted           boolean NOT NULL,
    listed            boolean NOT NULL,
    owner_approved    boolean NOT NULL,
    revision          integer NOT NULL,
    rehearsed_at      integer NOT NULL,
    created_at        integer NOT NULL,
    updated_at        integer NOT NULL
);
CREATE UNIQUE INDEX idx_org_oidc_providers_org ON org_oidc_providers (org_id, provider_id);
CREATE UNIQUE INDEX idx_org_oidc_providers_short ON org_oidc_providers (provider_id) WHERE short_callback;
CREATE INDEX idx_org_oidc_providers_listed ON org_oidc_providers (id) WHERE listed;

-- Elsewhere, connection_id is the row id of an org_oidc_providers row.
CREATE TABLE user_identities (
    id              text NOT NULL PRIMARY KEY,
    user_id         text NOT NULL REFERENCES users (id) ON DELETE CASCADE,
    connection_id   text NOT NULL REFERENCES org_oidc_providers (id) ON DELETE CASCADE,
    org_id          text NOT NULL,
    provider        text NOT NULL,
    issuer          text NOT NULL,
    subject         text NOT NULL,
    email           text NOT NULL,
    tenant_id       text NOT NULL,
    object_id       text NOT NULL,
    last_sign_in_at integer NOT NULL,
    created_at      integer NOT NULL
);
CREATE UNIQUE INDEX idx_user_identities_subject ON user_identities (connection_id, subject, issuer);
CREATE INDEX idx_user_identities_user_id ON user_identities (user_id);

CREATE TABLE sso_states (
    id            text NOT NULL PRIMARY KEY,
    binding_hash  text NOT NULL,
    connection_id text NOT NULL,
    revision      integer NOT NULL,
    purpose       text NOT NULL,
    user_id       text NOT NULL,
    request_id    text NOT NULL,
    next          text NOT NULL,
    fresh         boolean NOT NULL,
    created_at    integer NOT NULL,
    expires_at    integer NOT NULL
);
CREATE INDEX idx_sso_states_expires_at ON sso_states (expires_at);

CREATE TABLE invitations (
    id          text NOT NULL PRIMARY KEY,
    org_id      text NOT NULL REFERENCES organizations (id) ON DELETE CASCADE,
    email       text NOT NULL,
    email_key   text NOT NULL,
    role        text NOT NULL,
    status      text NOT NULL,
    token_hash  text NOT NULL,
    mailed      boolean NOT NULL,
    invited_by  text NOT NULL,
    valid_until integer NOT NULL,
    created_at  integer NOT NULL
);
CREATE UNIQUE INDEX idx_invitations_token_hash ON invitations (token_hash);
CREATE UNIQUE INDEX idx_invitations_pending ON invitations (email_key, org_id) WHERE status = 'pending';
CREATE INDEX idx_invitations_org_id ON invitations (org_id, id);

ALTER TABLE users ADD COLUMN email_tentative boolean NOT NULL DEFAULT false;
ALTER TABLE links ADD COLUMN target_id text NOT NULL DEFAULT '';
ALTER TABLE api_scopes ADD COLUMN open_to_organizations boolean NOT NULL DEFAULT false;
ALTER TABLE group_members ADD COLUMN mapped_by text NOT NULL DEFAULT '';

ALTER TABLE user_groups ADD COLUMN org_id text REFERENCES organizations (id) ON DELETE CASCADE;
CREATE INDEX idx_user_groups_org_id ON user_groups (org_id);

ALTER TABLE sessions ADD COLUMN connection_id text REFERENCES org_oidc_providers (id) ON DELETE CASCADE;
CREATE INDEX idx_sessions_connection_id ON sessions (connection_id) WHERE connection_id IS NOT NULL;

ALTER TABLE grants ADD COLUMN connection_id text REFERENCES org_oidc_providers (id) ON DELETE CASCADE;
ALTER TABLE grants ADD COLUMN org_id text REFERENCES organizations (id) ON DELETE CASCADE;
CREATE INDEX idx_grants_connection_id ON grants (connection_id) WHERE connection_id IS NOT NULL;
CREATE INDEX idx_grants_org_id ON grants (org_id) WHERE org_id IS NOT NULL;

ALTER TABLE audit_events ADD COLUMN org_id text NOT NULL DEFAULT '';
CREATE INDEX idx_audit_events_org_id ON audit_events (org_id, id);
