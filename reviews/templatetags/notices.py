from django import template

from accounts.models import User
from reviews.notices.inbox import MOST_COUNTED, unread_count

register = template.Library()


@register.filter
def unread_notices(user: User) -> str:
    """Empty where there are none."""
    count = unread_count(user)
    return f"{MOST_COUNTED - 1}+" if count == MOST_COUNTED else str(count or "")
