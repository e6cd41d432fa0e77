# Put POSTGRES_PASSWORD and FORMCHECK_URL in a file named .env. See docs/operating.md.
name: formcheck

x-formcheck: &formcheck
  build: .
  init: true
  environment:
    DATABASE_URL: postgres://formcheck@database/formcheck
    PGPASSWORD: ${POSTGRES_PASSWORD:?choose a database password}
    FORMCHECK_URL: ${FORMCHECK_URL:?give the address at which people will open Formcheck}
    # The port is published on loopback alone, so only a proxy on this host can reach it.
    FORMCHECK_TRUSTED_PROXY: "*"
    FORMCHECK_LOG_FORMAT: ${FORMCHECK_LOG_FORMAT:-json}
    FORMCHECK_LOG_LEVEL: ${FORMCHECK_LOG_LEVEL:-info}
  env_file: .env
  volumes:
    - data:/data
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  database:
    image: postgres:15-bookworm
    restart: unless-stopped
    environment:
      POSTGRES_USER: formcheck
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a database password}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP: the image's first-run server answers on the socket before it is ready.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, formcheck]
      interval: 5s
      retries: 12

  prepare:
    <<: *formcheck
    command: [formcheck, prepare]
    depends_on:
      database: {condition: service_healthy}

  web:
    <<: *formcheck
    command: [formcheck, web, --host, 0.0.0.0, --port, "8000"]
    restart: unless-stopped
    ports:
      - 127.0.0.1:8000:8000
    depends_on:
      prepare: {condition: service_completed_successfully}
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - import urllib.request as web; web.urlopen("http://127.0.0.1:8000/health/ready/")
      interval: 15s
      timeout: 5s
      start_period: 30s

  worker:
    <<: *formcheck
    command: [formcheck, worker, --heartbeat, /tmp/worker-heartbeat]
    restart: unless-stopped
    stop_grace_period: 60s
    depends_on:
      prepare: {condition: service_completed_successfully}
    healthcheck:
      test: [CMD-SHELL, "find /tmp/worker-heartbeat -mmin -1 | grep -q ."]
      interval: 15s
      start_period: 30s

volumes:
  data:
  database:
