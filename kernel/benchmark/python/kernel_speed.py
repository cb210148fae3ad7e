"""Prints the rows of the benchmark's kernel section. The argument is the launcher."""

import os
import subprocess
import sys
import tempfile
import time
from statistics import median

from jupyter_client.blocking import BlockingKernelClient
from jupyter_client.manager import start_new_kernel

CELLS = {
    "a trivial cell after that": "1+1",
    "a new variable, `var a = 1;`": "var a{0} = {0};",
    "a new variable, `int b = 1;`": "int b{0} = {0};",
    "a variable declared again": "var a0 = {0};",
}


def run(client: BlockingKernelClient, code: str) -> float:
    start = time.perf_counter()
    reply = client.execute(code, reply=True, timeout=60)
    assert reply["content"]["status"] == "ok", reply
    return time.perf_counter() - start


def session() -> list[float]:
    start = time.perf_counter()
    manager, client = start_new_kernel(kernel_name="texturelab")
    try:
        run(client, "1+1")
        first = time.perf_counter() - start
        return [first] + [median(run(client, cell.format(i)) for i in range(9)) for cell in CELLS.values()]
    finally:
        client.stop_channels()
        manager.shutdown_kernel()


with tempfile.TemporaryDirectory() as prefix:
    subprocess.run([sys.argv[1], "install", "--prefix", prefix], check=True, stdout=subprocess.DEVNULL)
    os.environ["JUPYTER_PATH"] = os.path.join(prefix, "share", "jupyter")
    times = zip(*(session() for _ in range(3)))
for what, seconds in zip(["from start to the result of `1+1`", *CELLS], times):
    print(f"| {what} | {median(seconds):.3f} |")
