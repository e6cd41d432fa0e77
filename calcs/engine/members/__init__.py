"""The checks of each type of member."""
