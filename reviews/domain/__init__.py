"""Everything that can be done to a submittal. Pages, the API and jobs all come through here."""
