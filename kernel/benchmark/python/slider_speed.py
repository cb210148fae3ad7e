"""Prints the rows of the benchmark's sliders section. The argument is the launcher."""

import hashlib
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).parents[2] / "test" / "python"))
from widget_client import Panel, WidgetClient

SETUP = """
var rain = Examples.rain();
var residual = Decomposition.of(rain).residual();
var psd = Spectrum.welch(residual);
var texture = Texture.of(rain);
var other = Texture.of(Examples.stream());
double heap() {
  System.gc();
  return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
}
"""
ORDER = 'interact(slider("order", 2, 400, 50), order -> plot(ArModel.fit(residual, order), psd));'
SECONDS = 'interact(slider("seconds", 1, 4, 2), seconds -> Examples.fire(seconds, 1));'
AMOUNT = 'interact(slider("amount", 0.0, 1.0, 0.5), x -> texture.interpolate(other, x).synthesize(2));'
DRAG_SECONDS = 0.02


def row(what: str, figure: str) -> None:
    print(f"| {what} | {figure} |", flush=True)


def audio(outputs: object) -> str:
    found = re.search(r"data:audio/wav;base64,[A-Za-z0-9+/=]+", str(outputs))
    assert found, str(outputs)[:1000]
    return hashlib.sha256(found.group().encode()).hexdigest()


def answer(front: WidgetClient, panel: Panel, value: float) -> float:
    """The seconds from a move to its output."""
    old = front.widgets[panel.output]["outputs"]
    start = time.perf_counter()
    front.move(panel.controls[0], value)
    front.until(lambda: front.widgets[panel.output]["outputs"] is not old)
    seconds = time.perf_counter() - start
    assert front.widgets[panel.output]["outputs"][-1]["output_type"] == "display_data", front.shown(panel)
    front.messages.clear()
    return seconds


def order_slider(front: WidgetClient, panel: Panel) -> None:
    times = [answer(front, panel, order) for order in range(10, 401, 10)][20:]
    row("the AR slider, warm: median and worst of 20 moves", f"{median(times):.3f} s, {max(times):.3f} s")


def blend_slider(front: WidgetClient, panel: Panel) -> None:
    last = 0.8
    for _ in range(2):
        start = time.perf_counter()
        direct = front.finish(front.start(f"texture.interpolate(other, {last}).synthesize(2)"))
        alone = time.perf_counter() - start
    row("one synthesis of the blend, shown by a cell", f"{alone:.2f} s")
    wanted = audio([m["content"] for m in direct])

    old = front.widgets[panel.output]["outputs"]
    for step in range(49, -1, -1):
        time.sleep(DRAG_SECONDS)
        front.move(panel.controls[0], round(last - step / 100, 2))
    start = time.perf_counter()
    assert front.run("1 + 1") == "2"
    cell = time.perf_counter() - start
    assert front.widgets[panel.output]["outputs"] is old, "the cell waited for the synthesis"
    front.until(lambda: front.widgets[panel.output]["outputs"] is not old)
    settled = time.perf_counter() - start
    assert audio(front.widgets[panel.output]["outputs"]) == wanted, "this is not the last value's sound"
    row("from the last of 50 quick moves to that value's sound", f"{settled:.2f} s, {settled / alone:.2f} syntheses")
    row("a trivial cell meanwhile", f"{cell:.3f} s")


def heap(front: WidgetClient, order: Panel, seconds: Panel, amount: Panel) -> None:
    before = float(front.run("heap()"))
    for move in range(200):
        answer(front, order, 2 + move)
    for move in range(100):
        answer(front, seconds, 1 + move % 4)
    for move in range(199):
        front.move(amount.controls[0], move % 100 / 100)
        time.sleep(5 * DRAG_SECONDS)
    answer(front, amount, 0.5)
    row("the heap before and after 500 moves of three sliders", f"{before:.0f} MB, {float(front.run('heap()')):.0f} MB")


def measure() -> None:
    front = WidgetClient()
    try:
        front.run(SETUP)
        order, seconds, amount = (front.interact(code) for code in (ORDER, SECONDS, AMOUNT))
        order_slider(front, order)
        blend_slider(front, amount)
        heap(front, order, seconds, amount)
    finally:
        front.close()


with tempfile.TemporaryDirectory() as prefix:
    subprocess.run([sys.argv[1], "install", "--prefix", prefix], check=True, stdout=subprocess.DEVNULL)
    os.environ["JUPYTER_PATH"] = os.path.join(prefix, "share", "jupyter")
    measure()
