"""Reading what users save, and writing the formats they work in."""
