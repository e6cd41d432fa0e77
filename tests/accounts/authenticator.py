"""An authenticator app, built on the cryptography library and not on the code under test."""

import base64
import time

from cryptography.hazmat.primitives.hashes import SHA1
from cryptography.hazmat.primitives.twofactor.totp import TOTP


def code(key, seconds_ahead=0):
    totp = TOTP(base64.b32decode(key), 6, SHA1(), 30)
    return totp.generate(int(time.time()) + seconds_ahead).decode()
