"""The ways in: HTTP, web pages, command line and MCP."""
