"""Long work releases the GIL, and Ctrl-C stops it."""
import subprocess
import sys

import pytest

# The second thread can send the signal only if the work has released the GIL. No work here would end in hours, so if
# either that or the check for signals is missing, the test runs out of time.
PROGRAM = """
import os, signal, threading
import numpy as np
import geomlib

signal.signal(signal.SIGINT, signal.default_int_handler)
index = geomlib.FeatureIndex(["POLYGON ((0 0, 4 0, 0 4, 0 0))"])
endless = np.broadcast_to(1.0, 10**15)
os.mkfifo("pipe")
try:
    threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT)).start()
    {work}
except KeyboardInterrupt:
    print("stopped", index.first(1, 1))
"""


@pytest.mark.parametrize("work", ["index.counts(endless, endless)", "index.counts(endless, endless, threads=2)",
                                  "geomlib.certify('chain', rounds=10**9)", "geomlib.FeatureIndex('pipe')"])
def test_ctrl_c(work: str, tmp_path: str) -> None:
    program = PROGRAM.format(work=work)
    done = subprocess.run([sys.executable, "-c", program], cwd=tmp_path, capture_output=True, text=True, timeout=120)
    assert (done.returncode, done.stdout, done.stderr) == (0, "stopped 0\n", "")
