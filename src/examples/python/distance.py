"""Prove the distance of a CSS code held in NumPy or SciPy matrices. Needs qdcert on the PATH."""

import json
import subprocess
import tempfile
from pathlib import Path

import numpy as np
from scipy import sparse


def distance(hx, hz, certificate, *flags):
    """Return the JSON of `qdcert distance`. Its key "decided" is false if a time limit cut the search short."""
    with tempfile.TemporaryDirectory() as folder:
        x, z = Path(folder, "hx.npz"), Path(folder, "hz.npz")
        sparse.save_npz(x, sparse.csr_matrix(hx))
        sparse.save_npz(z, sparse.csr_matrix(hz))
        command = ["qdcert", "distance", "--hx", x, "--hz", z, "--out", certificate, "--json", *flags]
        run = subprocess.run(command, capture_output=True, text=True)
    if run.returncode not in (0, 3):
        raise RuntimeError(run.stderr.strip())
    return json.loads(run.stdout)


if __name__ == "__main__":
    # The toric code is the hypergraph product of two cyclic repetition codes.
    identity = np.eye(5, dtype=int)
    ring = identity + np.roll(identity, 1, axis=1)
    hx = np.hstack([np.kron(ring, identity), np.kron(identity, ring.T)])
    hz = sparse.hstack([sparse.kron(identity, ring), sparse.kron(ring.T, identity)])

    result = distance(hx, hz, "toric.qdcert", "--time-limit", "1m")
    print(f"n = {result['n']}, k = {result['k']}, {result['lower']} <= d <= {result['upper']}")

    logical = np.zeros(result["n"], dtype=int)
    logical[result["witness"]] = 1
    checks = hx if result["witnessSide"] == "Z" else hz
    print("checks that the witness violates:", np.count_nonzero(checks @ logical % 2))
