from accounts.models.agency import Agency
from accounts.models.credentials import ApiToken, Invitation
from accounts.models.people import Firm, User

__all__ = ["Agency", "ApiToken", "Firm", "Invitation", "User"]
