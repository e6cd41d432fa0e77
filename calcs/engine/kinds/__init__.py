"""One module to a kind of design. Each writes its checks on the sheet."""
