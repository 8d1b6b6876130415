"""Runs the revisions on the connection that `Database` hands to Alembic."""

from alembic import context

if __name__ == "env_py":  # The name under which Alembic runs this file.
    context.configure(connection=context.config.attributes["connection"], transactional_ddl=True)
    context.run_migrations()
