"""An OpenID Connect provider on loopback: discovery, the code flow with PKCE, and user info."""

import base64
import hashlib
import secrets
import threading
import time
from functools import cache
from urllib.parse import urlencode

import flask
import jwt
from cryptography.hazmat.primitives.asymmetric import rsa
from werkzeug.serving import make_server

CLIENT_ID, CLIENT_SECRET = "formcheck", "the client's secret"


@cache
def signing_key():
    return rsa.generate_private_key(65537, 2048)


class IdentityProvider:
    """Signs in whoever `claims` describes, without asking."""

    def __init__(self):
        self.claims, self.token_claims, self.grants = {}, {}, {}
        app = flask.Flask(__name__)
        app.get("/.well-known/openid-configuration")(self.discovery)
        app.get("/authorize")(self.authorize)
        app.post("/token")(self.token)
        app.get("/userinfo")(self.userinfo)
        self.server = make_server("127.0.0.1", 0, app, threaded=True)
        self.issuer = f"http://127.0.0.1:{self.server.port}"
        self.thread = threading.Thread(target=self.server.serve_forever, args=[0.01])
        self.thread.start()

    def stop(self):
        self.server.shutdown()
        self.thread.join()

    def discovery(self):
        return {
            "issuer": self.issuer,
            "authorization_endpoint": f"{self.issuer}/authorize",
            "token_endpoint": f"{self.issuer}/token",
            "userinfo_endpoint": f"{self.issuer}/userinfo",
            "jwks_uri": f"{self.issuer}/keys",
        }

    def authorize(self):
        asked, code = flask.request.args, secrets.token_hex()
        self.grants[code] = (asked["redirect_uri"], asked["code_challenge"])
        answer = urlencode({"code": code, "state": asked["state"]})
        return flask.redirect(f"{asked['redirect_uri']}?{answer}")

    def token(self):
        form = flask.request.form
        proof = base64.urlsafe_b64encode(hashlib.sha256(form["code_verifier"].encode()).digest())
        grant = (form["redirect_uri"], proof.decode().rstrip("="))
        is_client = (form["client_id"], form["client_secret"]) == (CLIENT_ID, CLIENT_SECRET)
        if not is_client or self.grants.pop(form["code"], None) != grant:
            return {"error": "invalid_grant"}, 400
        now = int(time.time())
        claims = {"iss": self.issuer, "aud": CLIENT_ID, "iat": now, "exp": now + 60}
        token = jwt.encode(claims | self.claims | self.token_claims, signing_key(), "RS256")
        return {"access_token": "granted", "token_type": "Bearer", "id_token": token}

    def userinfo(self):
        if flask.request.headers["Authorization"] != "Bearer granted":
            flask.abort(401)
        return self.claims
