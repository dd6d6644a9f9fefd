"""The peer of the frames benchmark: prints eigsh's seconds, then each mode's frequency and readings."""

import sys
import time
from pathlib import Path

import numpy as np
from scipy.io import mmread
from scipy.sparse.linalg import eigsh

folder = Path(sys.argv[1])
stiffness, mass = (mmread(str(folder / name)).tocsc() for name in ("K.mtx", "M.mtx"))
rows = np.loadtxt(folder / "rows.txt", dtype=int)

start = time.perf_counter()
values, vectors = eigsh(stiffness, k=10, M=mass, sigma=0)
print(time.perf_counter() - start)
for mode in np.argsort(values):
    print(np.sqrt(values[mode]) / (2 * np.pi), *vectors[rows, mode])
