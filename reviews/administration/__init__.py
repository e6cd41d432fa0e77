"""An administrator's work: people, firms, projects and the agency's settings."""
