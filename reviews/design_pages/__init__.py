"""The pages on which a design is started, edited, tried out, and taken to the site."""
