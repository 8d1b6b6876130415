"""Reading a message, in small stages: text, noise, names, phrases, quantities and their roles."""
