"""Prints the rows of the benchmark's kernel section. The argument is the launcher."""

import os
import subprocess
import sys
import tempfile
import time
from statistics import median

from jupyter_client.blocking import BlockingKernelClient
from jupyter_client.manager import start_new_kernel


def add(client: BlockingKernelClient) -> float:
    start = time.perf_counter()
    reply = client.execute("1+1", reply=True, timeout=60)
    assert reply["content"]["status"] == "ok", reply
    return time.perf_counter() - start


def session() -> tuple[float, float]:
    start = time.perf_counter()
    manager, client = start_new_kernel(kernel_name="texturelab")
    try:
        add(client)
        return time.perf_counter() - start, median(add(client) for _ in range(9))
    finally:
        client.stop_channels()
        manager.shutdown_kernel()


with tempfile.TemporaryDirectory() as prefix:
    subprocess.run([sys.argv[1], "install", "--prefix", prefix], check=True, stdout=subprocess.DEVNULL)
    os.environ["JUPYTER_PATH"] = os.path.join(prefix, "share", "jupyter")
    first, later = zip(*(session() for _ in range(3)))
print(f"| from start to the result of `1+1` | {median(first):.2f} |")
print(f"| a trivial cell after that | {median(later):.3f} |")
