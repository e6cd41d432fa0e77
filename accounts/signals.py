from django.dispatch import Signal

# Sent with `user` and `summary` when people change their own account, for the history to record.
account_changed = Signal()
