"""Evidence that an auditor can take away: identifying a file, and a version's report, bundle and feed."""
