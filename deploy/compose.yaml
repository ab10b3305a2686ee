# Signet with PostgreSQL. The secrets come from .env in this folder: see docs/install.md.
services:
  signet:
    build: ..
    restart: unless-stopped
    depends_on:
      postgres:
        condition: service_healthy
    environment:
      SIGNET_PUBLIC_BASE_URL: ${SIGNET_PUBLIC_BASE_URL:-http://localhost:8080}
      SIGNET_TRUSTED_PROXIES: ${SIGNET_TRUSTED_PROXIES:-}
      SIGNET_ENCRYPTION_KEY: ${SIGNET_ENCRYPTION_KEY:?make one with openssl rand -base64 32}
      SIGNET_DATABASE_URL: postgres://signet@postgres/signet?sslmode=disable
      # Outside the URL it needs no percent-encoding.
      PGPASSWORD: ${POSTGRES_PASSWORD:?make one with openssl rand -hex 24}
    ports:
      - 127.0.0.1:8080:8080
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    # Requests in progress get 20 seconds.
    stop_grace_period: 30s

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: signet
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?make one with openssl rand -hex 24}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that sets up a new cluster answers on the socket alone.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=signet]
      interval: 2s
      retries: 30

volumes:
  postgres:
