"""The running service: the API and the web site in one application, and the processes that serve it."""
