"""The design document's keys: what each means, how it is read, and what values are plausible."""
