-- +goose Up

-- An imported user keeps the id that their apps know. No table is rewritten.
ALTER TABLE users ALTER COLUMN id TYPE varchar(64) COLLATE "C";
ALTER TABLE sessions ALTER COLUMN user_id TYPE varchar(64) COLLATE "C";
ALTER TABLE oidc_clients ALTER COLUMN created_by TYPE varchar(64) COLLATE "C";
ALTER TABLE oidc_consents ALTER COLUMN user_id TYPE varchar(64) COLLATE "C";
ALTER TABLE grants ALTER COLUMN user_id TYPE varchar(64) COLLATE "C";
ALTER TABLE links ALTER COLUMN user_id TYPE varchar(64) COLLATE "C";
ALTER TABLE passkeys ALTER COLUMN user_id TYPE varchar(64) COLLATE "C";
ALTER TABLE recovery_codes ALTER COLUMN user_id TYPE varchar(64) COLLATE "C";
ALTER TABLE group_members ALTER COLUMN user_id TYPE varchar(64) COLLATE "C";
ALTER TABLE user_roles ALTER COLUMN user_id TYPE varchar(64) COLLATE "C";
ALTER TABLE client_assignments ALTER COLUMN user_id TYPE varchar(64) COLLATE "C";
ALTER TABLE api_keys ALTER COLUMN owner_id TYPE varchar(64) COLLATE "C";
ALTER TABLE org_members ALTER COLUMN user_id TYPE varchar(64) COLLATE "C";
ALTER TABLE user_identities ALTER COLUMN user_id TYPE varchar(64) COLLATE "C";
ALTER TABLE sso_states ALTER COLUMN user_id TYPE varchar(64) COLLATE "C";
ALTER TABLE invitations ALTER COLUMN invited_by TYPE varchar(64) COLLATE "C";
ALTER TABLE links ALTER COLUMN target_id TYPE varchar(64) COLLATE "C";
ALTER TABLE session_clients ALTER COLUMN user_id TYPE varchar(64) COLLATE "C";
ALTER TABLE logout_receipts ALTER COLUMN user_id TYPE varchar(64) COLLATE "C";
ALTER TABLE sign_in_failures ALTER COLUMN user_id TYPE varchar(64) COLLATE "C";
