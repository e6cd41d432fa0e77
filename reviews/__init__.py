"""Projects, submittals and their review, from the first draft to the signed record."""
