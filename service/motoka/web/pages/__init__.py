"""The site's routes, a module to a section."""
