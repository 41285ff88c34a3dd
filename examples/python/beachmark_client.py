#!/usr/bin/env python3
"""A Beachmark client that needs only Python's standard library.

Run it to send a simulated test:  BEACHMARK_TOKEN=... python3 beachmark_client.py TEST-ID
"""

import json
import os
import sys
import time
import urllib.error
import urllib.request
import uuid


class Refused(Exception):
    """The lab will not take the request. The message names the field and the cause."""


class Test:
    """One test in a lab."""

    def __init__(self, test_id, url=None, token=None):
        self.id = test_id
        self.url = (url or os.environ.get("BEACHMARK_URL", "http://127.0.0.1:8080")).rstrip("/")
        self.token = token or os.environ["BEACHMARK_TOKEN"]
        # The counter starts at 0 with every run, so every run is a source of its own.
        self.source = "python-" + uuid.uuid4().hex[:8]
        self.sent = 0

    def define(self, **definition):
        self._call("PUT", f"tests/{self.id}", definition)

    def send(self, **readings):
        """Returns once the lab has the readings on disk."""
        batch = {"source": self.source, "sequence": self.sent, **readings}
        self._call("POST", f"tests/{self.id}/readings", batch)
        self.sent += 1

    def end(self, outcome):
        self._call("POST", f"tests/{self.id}/end", {"outcome": outcome})

    def result(self):
        """Returns the result, once it includes all that this client has sent."""
        while True:
            result = self._call("GET", f"results/tests/{self.id}", may_be_missing=self.sent > 0)
            if result and result["applied"].get(self.source, -1) >= self.sent - 1:
                return result
            time.sleep(0.2)

    def _call(self, method, path, body=None, may_be_missing=False):
        """Tries until the lab answers. A repeat is harmless, since batches are numbered."""
        request = urllib.request.Request(
            f"{self.url}/api/v1/{path}",
            method=method,
            data=None if body is None else json.dumps(body, allow_nan=False).encode(),
            headers={"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"},
        )
        while True:
            try:
                with urllib.request.urlopen(request, timeout=60) as answer:
                    return json.load(answer)
            except urllib.error.HTTPError as error:
                if error.code == 404 and may_be_missing:
                    return None
                if error.code not in (429, 502, 503, 504):
                    raise Refused(error.read().decode()) from None
            except OSError as error:
                print(f"Waiting for {self.url}: {error}", file=sys.stderr)
            time.sleep(2)


if __name__ == "__main__":
    test = Test(sys.argv[1] if len(sys.argv) > 1 else "python-example")
    curve = {"measure": "range", "stressMpa": 80, "cycles": 2_000_000, "slope": 3}
    test.define(
        machine="rig-1",
        simulated=True,
        damage={"curve": curve},
        failure={"automatic": True},
    )
    for _ in range(5):
        test.send(blocks=[{"count": 10_000, "amplitudeMpa": 80}])
    result = test.result()
    print(f"{result['cycles']:.0f} cycles, damage {result['damage']['total']:.3f}")
    test.end("aborted")
