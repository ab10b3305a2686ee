-- +goose Up

-- A search reads this instead of the much wider table. An entry must fit a third of a PostgreSQL page.
UPDATE users SET search_text = substr(search_text, 1, 500) WHERE length(CAST(search_text AS blob)) > 2000;
CREATE INDEX idx_users_search ON users (id, search_text);

CREATE INDEX idx_initial_access_tokens_expires_at ON initial_access_tokens (expires_at);
CREATE INDEX idx_signing_keys_expires_at ON signing_keys (expires_at);
