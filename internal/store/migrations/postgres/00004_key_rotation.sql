-- +goose Up

ALTER TABLE signing_keys ADD COLUMN published_until bigint NOT NULL DEFAULT 0;
ALTER TABLE signing_keys ADD COLUMN expires_at bigint;

-- What these have signed so far is unknown, and lasts 30 days at most.
UPDATE signing_keys SET published_until = 2592000 + COALESCE((SELECT MAX(created_at) FROM audit_events), created_at) WHERE state = 'active';
