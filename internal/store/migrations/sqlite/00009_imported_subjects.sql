-- +goose Up

-- On PostgreSQL, the ids of users grow longer. Here they have no limit.
SELECT 1;
