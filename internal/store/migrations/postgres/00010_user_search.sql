-- +goose Up

-- Without the extension, or the right to create it, a search reads every user.
-- +goose StatementBegin
DO $$
BEGIN
    CREATE EXTENSION IF NOT EXISTS pg_trgm;
    EXECUTE format('CREATE INDEX IF NOT EXISTS idx_users_trigrams ON users USING gin (search_text %s.gin_trgm_ops)',
        (SELECT extnamespace::regnamespace FROM pg_extension WHERE extname = 'pg_trgm'));
EXCEPTION WHEN insufficient_privilege OR feature_not_supported OR undefined_file THEN
    RAISE WARNING 'users get no trigram index: %', SQLERRM;
END
$$;
-- +goose StatementEnd
