# Gearwise on PostgreSQL and a Chroma server. See docs/operations.md.
services:
  gearwise:
    build:
      context: .
      args:
        TORCH_INDEX: ${TORCH_INDEX:-}
    ports: ["127.0.0.1:8000:8000"]
    environment:
      GEARWISE_DATABASE_URL: postgresql://gearwise@postgres/gearwise
      PGPASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}
      GEARWISE_CHROMA_URL: http://chroma:8000
      GEARWISE_DESK_KEY: ${GEARWISE_DESK_KEY:?set GEARWISE_DESK_KEY}
    volumes: ["cache:/data"]
    depends_on: [postgres, chroma]
    restart: unless-stopped

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: gearwise
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}
    volumes: ["postgres:/var/lib/postgresql/data"]
    restart: unless-stopped

  chroma:
    image: chromadb/chroma:1.5.9
    volumes: ["chroma:/data"]
    restart: unless-stopped

volumes:
  cache:
  chroma:
  postgres:
