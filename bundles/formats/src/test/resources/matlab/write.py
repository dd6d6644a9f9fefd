"""Writes the .mat files in this folder with SciPy, so that the reader is tested against another program's writer."""
import numpy as np
from scipy.io import savemat
from scipy.sparse import csc_matrix

K = np.array([[2, -1], [-1, 3e100]])
cells = np.empty(2, dtype=object)
cells[0], cells[1] = K, csc_matrix(2 * K)
plain = dict(K=K, sparse=csc_matrix(K), wide=np.uint16([[1, 65535]]), complex=np.array([[1 - 2j]]), label="12.x")
nested = dict(
    K_j=cells,
    model=dict(parts=cells),
    pages=np.dstack([K, 2 * K]),
    runs=np.array([(K,), (2 * K,)], dtype=[("K", object)]),
)
savemat("level4.mat", plain, format="4")
savemat("level5.mat", plain | nested)
savemat("compressed.mat", plain | nested, do_compression=True)
