-- +goose Up

-- Nothing: the driver has SQLite's trigram index only under a build tag, which go install would not set.
