"""A language model as the agent's planner, and the guards around it."""
