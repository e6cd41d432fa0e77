"""The files that make the record: uploads, sealed reports, and the means to verify them."""
