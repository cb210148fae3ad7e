"""Sliders through Jupyter's own client. SlidersTest runs this."""

import unittest

from widget_client import VIEW, Panel, WidgetClient, text

SETUP = """
var started = new LinkedBlockingQueue<Integer>();
var ended = new LinkedBlockingQueue<Integer>();
var release = new Semaphore(0);
// 1 spins, 2 sleeps and 3 synthesizes until stopped; 4 spins until released; others answer at once.
String work(int n) {
  try {
    if (n > 0) started.add(n);
    System.out.println("printed " + n);
    while (n == 1) {}
    if (n == 2) Thread.sleep(1000000);
    while (n == 3) Texture.of(Examples.rain(1, 1)).synthesize(5);
    while (n == 4 && !release.tryAcquire()) {}
    return "value " + n;
  } catch (InterruptedException e) {
    return "stale " + n;
  } finally {
    if (n > 0) ended.add(n);
  }
}
"""


class SlidersTest(unittest.TestCase):
    front: WidgetClient

    @classmethod
    def setUpClass(cls) -> None:
        cls.front = WidgetClient()
        cls.addClassCleanup(cls.front.close)
        cls.front.run(SETUP)

    def worker(self) -> Panel:
        self.front.messages.clear()
        return self.front.interact('started.clear(); ended.clear(); interact(slider("n", 0, 9, 0), n -> work(n));')

    def next_in(self, queue: str) -> str:
        return self.front.run(f"{queue}.poll(60, TimeUnit.SECONDS)")

    def test_three_controls_give_typed_values(self) -> None:
        panel = self.front.interact(
            'interact(choice("c", "a", "<b>"), slider("n", 1, 4, 2), slider("x", 0.0, 1.0, 0.5),'
            ' (c, n, x) -> c.toUpperCase() + " " + n / 2 + " " + x / 2);'
        )
        self.assertEqual(self.front.shown(panel), "A 1 0.25")
        self.assertIn("Still version, at c = a, n = 2, x = 0.5.", self.front.displays[panel.still]["text/plain"])
        self.assertIn("A 1 0.25", self.front.displays[panel.still]["text/html"])
        choice, whole, decimal = panel.controls
        self.assertEqual(self.front.widgets[choice]["_options_labels"], ["a", "<b>"])
        self.assertEqual(self.front.widgets[decimal]["step"], 0.01)
        self.front.move(choice, 1, "index")
        self.front.move(whole, 99)
        self.front.move(decimal, "nonsense")
        self.front.move(decimal, 0.1 + 0.2)
        self.front.await_text(panel, "<B> 2 0.15")
        self.assertEqual(self.front.shown(panel), "<B> 2 0.15")

    def test_a_move_stops_the_work_before_it_and_the_old_output_stays(self) -> None:
        for endless in 1, 2, 3:
            panel = self.worker()
            self.front.move(panel.controls[0], endless)
            self.assertEqual(self.next_in("started"), str(endless))
            if endless == 3:
                self.front.until(lambda: "Synthesizing" in self.front.widgets[panel.status]["value"])
            self.assertEqual(self.front.shown(panel), "printed 0\nvalue 0")
            self.front.move(panel.controls[0], 9)
            self.front.until(lambda: "value 0" not in self.front.shown(panel))
            self.assertEqual(self.front.shown(panel), "printed 9\nvalue 9")
            self.assertEqual(self.next_in("ended"), str(endless))
            self.assertEqual([m for m in self.front.messages if m["msg_type"] == "stream"], [])

    def test_a_cell_and_a_slider_do_not_stop_each_other(self) -> None:
        panel = self.worker()
        self.front.move(panel.controls[0], 4)
        self.assertEqual(self.next_in("started"), "4")
        cell = self.front.start('System.out.println("spinning"); while (true) {}')
        self.front.until(lambda: any(m["msg_type"] == "stream" for m in self.front.answers(cell)))
        self.front.manager.interrupt_kernel()
        self.assertIn("Interrupted", text([m["content"] for m in self.front.finish(cell)]))
        self.assertEqual(self.front.run("ended.size()"), "0")
        self.front.run("release.release();")
        self.front.await_text(panel, "value 4")

        # Work that holds up its own cancelling, while a cell's loop runs.
        panel = self.front.interact(
            'ended.clear(); interact(slider("n", 0, 9, 0), n -> { if (n == 1) { started.add(1);'
            " release.acquireUninterruptibly(); } return work(n); });"
        )
        self.front.move(panel.controls[0], 1)
        self.assertEqual(self.next_in("started"), "1")
        self.front.move(panel.controls[0], 9)
        self.assertEqual(self.front.run("while (ended.isEmpty()) {} ended.peek()"), "9")
        self.front.run("release.release();")

    def test_an_error_shows_in_place_and_the_slider_lives_on(self) -> None:
        panel = self.front.interact('interact(slider("n", 0, 4, 0), n -> "is " + 8 / n);')
        self.assertIn("ArithmeticException: / by zero", self.front.shown(panel))
        self.front.move(panel.controls[0], 2)
        self.front.await_text(panel, "is 4")
        self.front.move(panel.controls[0], 0)
        self.front.await_text(panel, "ArithmeticException")

    def test_notes_and_displays_stay_in_the_sliders_output(self) -> None:
        panel = self.front.interact(
            'interact(slider("n", 0, 4, 0), n -> { org.texturelab.runtime.Host.current().note("noted " + n);'
            ' updateDisplay(display("old"), "new"); return render("**" + n + "**", "text/markdown"); });'
        )
        self.front.move(panel.controls[0], 3)
        self.front.await_text(panel, "**3**")
        self.assertEqual(self.front.shown(panel), "Note: noted 3\nnew\n**3**")
        self.assertEqual(self.front.widgets[panel.output]["outputs"][-1]["data"]["text/markdown"], "**3**")

    def test_a_reloaded_page_gets_the_present_state(self) -> None:
        panel = self.worker()
        self.front.move(panel.controls[0], 7)
        self.front.await_text(panel, "value 7")
        for widget in panel.controls[0], panel.output:
            before = self.front.widgets[widget]
            self.front.widgets[widget] = {}
            self.front.finish(self.front.send("comm_msg", {"comm_id": widget, "data": {"method": "request_state"}}))
            self.assertEqual(self.front.widgets[widget], before)
        opened = [m for m in self.front.messages if m["msg_type"] == "comm_open"]
        self.assertEqual({m["metadata"]["version"] for m in opened}, {"2.1.0"})

    def test_running_or_deleting_a_cell_frees_its_widgets_and_stops_their_work(self) -> None:
        before = set(self.front.widgets)
        code = 'started.clear(); ended.clear(); interact(slider("n", 0, 9, 0), n -> work(n));'
        panel = self.front.interact(code, "a")
        self.front.move(panel.controls[0], 1)
        self.assertEqual(self.next_in("started"), "1")
        self.front.finish(self.front.start("1", "a"))
        self.assertEqual(set(self.front.widgets), before)
        self.assertEqual(self.next_in("ended"), "1")

        self.front.interact(code, "b")
        self.front.finish(self.front.start("1", "c", deleted=("b",)))
        self.assertEqual(set(self.front.widgets), before)

        self.assertNotEqual(self.worker().output, self.worker().output)
        count = len(self.front.widgets)
        self.worker()
        self.assertEqual(len(self.front.widgets), count)

    def test_controls_that_left_the_page_are_freed_in_a_client_that_names_no_cells(self) -> None:
        panel = self.worker()
        self.assertEqual(self.front.widgets[panel.box]["_view_count"], 0)
        for views in 1, 2, 1, 0, 1:  # a second view comes and goes, and the output is drawn again
            self.front.move(panel.box, views, "_view_count")
        self.front.move(panel.controls[0], 1)
        self.assertEqual(self.next_in("started"), "1")
        self.assertIn(panel.box, self.front.widgets)
        self.front.move(panel.box, 0, "_view_count")
        self.assertEqual(self.next_in("ended"), "1")
        self.assertFalse({panel.box, panel.output, *panel.controls} & set(self.front.widgets))

    def test_the_still_copy_follows_the_last_value(self) -> None:
        panel = self.front.interact(
            'interact(slider("n", 1, 4, 1), n -> { System.out.println("<" + n);'
            ' return plot(Examples.rain(n, 1)); });'
        )
        first = self.front.displays[panel.still]
        self.front.move(panel.controls[0], 2)
        self.front.until(lambda: self.front.displays[panel.still] is not first)
        last, live = self.front.displays[panel.still], self.front.widgets[panel.output]["outputs"][-1]["data"]
        self.assertIn("Still version, at n = 2.", last["text/plain"])
        self.assertIn("&lt;2", last["text/html"])
        self.assertIn(live["text/html"], last["text/html"])
        direct = [m["content"] for m in self.front.finish(self.front.start("plot(Examples.rain(2, 1))"))]
        self.assertIn(last["image/png"], [content.get("data", {}).get("image/png") for content in direct])
        self.assertNotEqual(last["image/png"], first["image/png"])

    def test_a_kernel_that_shuts_down_closes_its_widgets(self) -> None:
        front = WidgetClient()
        self.addCleanup(front.close)
        panel = front.interact('interact(slider("n", 0, 9, 0), n -> n);')
        self.assertIn(panel.box, front.widgets)
        front.client.shutdown()
        front.until(lambda: not front.widgets)

    def test_interrupting_the_first_value_ends_the_cell(self) -> None:
        before = set(self.front.widgets)
        cell = self.front.start('ended.clear(); interact(slider("n", 0, 9, 3), n -> work(n));')
        self.front.until(lambda: any(m["msg_type"] == "display_data" for m in self.front.answers(cell)))
        self.front.manager.interrupt_kernel()
        errors = [m["content"]["ename"] for m in self.front.finish(cell) if m["msg_type"] == "error"]
        self.assertEqual(errors, ["Interrupted"])
        self.assertEqual(self.next_in("ended"), "3")
        self.assertEqual(set(self.front.widgets), before)

    def test_a_client_that_nobody_watches_gets_the_still_version_alone(self) -> None:
        code = 'interact(slider("n", 0, 9, 5), n -> render("**" + n + "**", "text/markdown"));'
        messages = self.front.finish(self.front.start(code, stdin=False))
        self.assertNotIn("comm_open", [m["msg_type"] for m in messages])
        caption, value = (m["content"]["data"] for m in messages if m["msg_type"] == "display_data")
        self.assertIn("Still version, at n = 5.", caption["text/plain"])
        self.assertEqual(value["text/markdown"], "**5**")
        self.assertNotIn(VIEW, value)


if __name__ == "__main__":
    unittest.main()
