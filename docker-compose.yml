# Replicas of Motoka behind nginx, on one Postgres. docs/operators.md has the steps.
name: motoka

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: motoka
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Choose a database password, and put POSTGRES_PASSWORD=... in .env}
    volumes:
      - history:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the temporary server that runs on first start listens on its socket alone.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, motoka]
      interval: 5s
      timeout: 3s
      retries: 20

  motoka:
    build: .
    restart: unless-stopped
    init: true
    stop_grace_period: 15s
    deploy:
      replicas: ${MOTOKA_REPLICAS:-2}
    environment:
      # Kept out of the URL, so that it may hold any character.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Choose a database password, and put POSTGRES_PASSWORD=... in .env}
      MOTOKA_DATABASE_URL: postgresql://motoka@postgres/motoka
      MOTOKA_PUBLIC_READ: ${MOTOKA_PUBLIC_READ:-true}
      MOTOKA_REQUIRE_APPROVAL: ${MOTOKA_REQUIRE_APPROVAL:-false}
      # Only the proxy can reach a replica, so its X-Forwarded-Proto is trusted.
      FORWARDED_ALLOW_IPS: "*"
    depends_on:
      postgres:
        condition: service_healthy

  proxy:
    image: nginxinc/nginx-unprivileged:1.28-alpine
    restart: unless-stopped
    ports:
      - ${MOTOKA_LISTEN:-127.0.0.1:8000}:8080
    volumes:
      - ./deploy/nginx.conf:/etc/nginx/conf.d/default.conf:ro
    depends_on:
      motoka:
        condition: service_healthy

volumes:
  history:
