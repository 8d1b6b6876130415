"""The built-in planner: what a message changes, what it asks for, and the calls that answer it."""
