"""What the page asks of the server. Unlike /api, these routes change with the page."""
