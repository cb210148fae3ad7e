"""Jupyter's own conformance suite, and what it leaves out. JupyterTest runs this."""

import json
import re
import unittest
from typing import Any

import jupyter_kernel_test
from jupyter_client.blocking import BlockingKernelClient
from jupyter_client.manager import KernelManager, start_new_kernel
from jupyter_client.session import Session

TIMEOUT = 60
Json = dict[str, Any]


def parent(message: Json) -> str | None:
    return message["parent_header"].get("msg_id")


def printed(seen: list[Json]) -> str:
    return "".join(m["content"]["text"] for m in seen if m["msg_type"] == "stream")


def shown(seen: list[Json], kind: str = "display_data") -> list[str]:
    return [m["content"]["data"]["text/plain"] for m in seen if m["msg_type"] == kind]


class Conformance(jupyter_kernel_test.KernelTests):
    kernel_name = "texturelab"
    language_name = "java"
    file_extension = ".jsh"
    code_hello_world = 'System.out.println("hello, world");'
    code_stderr = 'System.err.println("oops");'
    code_generate_error = "1 / 0"
    code_execute_result = [{"code": "1 + 1", "result": "2"}]
    code_display_data = [{"code": "show(42)", "mime": "text/plain"}]
    code_inspect_sample = "Sound.load"
    completion_samples = [{"text": "Sound.lo", "matches": {"load("}}]
    complete_code_samples = ["1", "int x = 1;", "%jars a.jar"]
    incomplete_code_samples = ["if (true) {"]
    invalid_code_samples = ["int x = 1);"]


class WorkingDay(unittest.TestCase):
    """One kernel, started here on the loopback address, that has to outlast every test."""

    manager: KernelManager
    client: BlockingKernelClient

    @classmethod
    def setUpClass(cls) -> None:
        cls.manager, cls.client = start_new_kernel(kernel_name="texturelab")
        cls.addClassCleanup(cls.client.stop_channels)
        cls.addClassCleanup(cls.manager.shutdown_kernel, now=True)

    def reply(self, request: str) -> Json:
        while True:
            message = self.client.get_shell_msg(timeout=TIMEOUT)
            if message["parent_header"]["msg_id"] == request:
                return message["content"]

    def output(self, request: str, kind: str) -> Json:
        while True:
            message = self.client.get_iopub_msg(timeout=TIMEOUT)
            if message["parent_header"].get("msg_id") == request and message["msg_type"] == kind:
                return message["content"]

    def value(self, code: str) -> str:
        return self.output(self.client.execute(code), "execute_result")["data"]["text/plain"]

    def published(self, request: str) -> list[Json]:
        """Every message, whatever its parent, until the kernel has finished this request."""
        seen: list[Json] = []
        while True:
            seen.append(message := self.client.get_iopub_msg(timeout=TIMEOUT))
            if parent(message) == request and message["content"].get("execution_state") == "idle":
                return seen

    def cell(self, code: str) -> list[Json]:
        request = self.client.execute(code)
        seen = [message for message in self.published(request) if parent(message) == request]
        self.assertEqual(self.reply(request).get("traceback"), None)
        return seen

    def send(self, kind: str, content: Json) -> str:
        message = self.client.session.msg(kind, content)
        self.client.shell_channel.send(message)
        return message["msg_id"]

    def assert_within_rate_limits(self, seen: list[Json]) -> None:
        """The defaults of Jupyter's server: 1,000 messages and 1 MB of streams a second, over 3 s."""
        times = [message["header"]["date"].timestamp() for message in seen]
        sizes = [
            len(json.dumps(m, default=str, ensure_ascii=False).encode()) if m["msg_type"] == "stream" else 0 for m in seen
        ]
        first = 0
        for last, time in enumerate(times):
            while times[first] < time - 3:
                first += 1
            self.assertLess(last - first, 3000)
            self.assertLess(sum(sizes[first : last + 1]), 3_000_000)

    def test_late_output_goes_to_the_cell_that_started_the_work(self) -> None:
        self.cell("""
            var go = new CompletableFuture<String>();
            var done = new CountDownLatch(8);
            var pool = new ScheduledThreadPoolExecutor(8);
            pool.prestartAllCoreThreads();
            void say(String what) { go.join(); System.out.print(what + " "); done.countDown(); }
            class Job implements Runnable { public void run() { say("class"); } }
            """)
        starter = self.client.execute("""
            var id = display("old");
            new Thread(() -> { go.join(); updateDisplay(id, "new"); show("late"); say("thread"); }).start();
            pool.execute(() -> say("execute"));
            pool.submit(new Job());
            pool.schedule(() -> { say("schedule"); return 1; }, 1, TimeUnit.MILLISECONDS);
            ForkJoinPool.commonPool().execute(() -> say("common"));
            go.thenRunAsync(() -> say("future"), pool);
            new Thread(new FutureTask<>(() -> pool.invokeAll(List.of(() -> { say("all"); return 1; })))).start();
            new Timer().schedule(new TimerTask() { public void run() { say("timer"); } }, 0);
            """)
        self.published(starter)
        later = self.client.execute("""
            go.complete(""); done.await();
            pool.submit(() -> System.out.print("mine ")).get();
            IntStream.range(0, 50).parallel().forEach(i -> System.out.print("mine "));
            pool.shutdown();
            """)
        seen = self.published(later)
        late = [message for message in seen if parent(message) == starter]
        self.assertEqual(
            sorted(printed(late).split()),
            ["all", "class", "common", "execute", "future", "schedule", "thread", "timer"],
        )
        self.assertEqual(shown(late, "update_display_data") + shown(late), ["new", "late"])
        self.assertEqual(printed([m for m in seen if parent(m) == later]), "mine " * 51)

    def test_a_thread_is_heard_while_no_cell_runs(self) -> None:
        cell = self.client.execute(
            "new Thread(new FutureTask<>(() -> { Thread.sleep(1000); return System.err.append('!'); })).start();"
        )
        self.assertEqual(self.output(cell, "stream"), {"name": "stderr", "text": "!"})

    def test_a_pool_still_removes_its_tasks(self) -> None:
        code = """
            var one = new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
            var gate = new CompletableFuture<String>();
            Runnable second = () -> {};
            one.execute(gate::join); one.execute(second);
            boolean gone = one.remove(second);
            gate.complete(""); one.shutdown();
            gone"""
        self.assertEqual(shown(self.cell(code), "execute_result")[-1], "true")

    def test_much_text_is_whole_and_huge_text_is_cut_with_a_note(self) -> None:
        seen = self.cell("for (int i = 0; i < 100_000; i++) System.out.println(i);")
        self.assertEqual(printed(seen).split(), [str(i) for i in range(100_000)])
        seen = self.cell('for (int i = 0; i < 100_000; i++) System.out.println(i + "風".repeat(100));')
        self.assert_within_rate_limits(seen)
        note = re.compile(r"\n\[(\d+) characters are left out.*\n")
        text = printed(seen)
        self.assertTrue(text.startswith("0風") and text.endswith("\n99999" + "風" * 100 + "\n"))
        self.assertEqual(
            len(note.sub("", text)) + sum(map(int, note.findall(text))),
            sum(len(str(i)) + 101 for i in range(100_000)),
        )

    def test_floods_of_messages_keep_to_the_rate_limit(self) -> None:
        seen = self.cell('var box = display(0); for (int i = 1; i <= 20_000; i++) updateDisplay(box, i);')
        self.assertEqual(shown(seen, "update_display_data")[-1], "20000")
        self.assertLess(len(seen), 1000)
        seen = self.cell("for (int i = 0; i < 3100; i++) show(i);")
        self.assertEqual(shown(seen), [str(i) for i in range(3100)])
        self.assert_within_rate_limits(seen)
        seen = self.cell("for (int i = 0; i < 20_000; i++) { System.out.print(1); System.err.print(2); }")
        self.assertEqual(sorted(printed(seen)), sorted("12" * 20_000))
        self.assert_within_rate_limits(seen)

    def test_the_users_log_is_shown_in_each_cell(self) -> None:
        for word in ["first", "second"]:
            seen = self.cell(f'java.util.logging.Logger.getLogger("mine").info("{word}");')
            self.assertEqual(printed(seen), f"INFO mine: {word}\n")

    def test_json_keeps_its_nulls(self) -> None:
        tree = {"a": None, "b": [None]}
        self.cell(
            'var tree = new HashMap<String, Object>(); tree.put("a", null);'
            'tree.put("b", Arrays.asList(new Object[1]));'
        )
        for value in ["tree", json.dumps(json.dumps(tree))]:
            seen = self.cell(f"""
                var data = new io.github.spencerpark.jupyter.kernel.display.DisplayData("json");
                data.putData("application/json", {value});
                display(data);""")
            displays = [m["content"]["data"] for m in seen if m["msg_type"] == "display_data"]
            self.assertEqual(displays[0]["application/json"], tree)

    def test_a_character_written_a_byte_at_a_time_is_whole(self) -> None:
        code = """for (byte b : "é🌧".getBytes("UTF-8")) {
            System.out.write(b); System.out.flush(); System.err.print(" "); Thread.sleep(60); }"""
        self.assertEqual(printed(self.cell(code)).replace(" ", ""), "é🌧")

    def test_a_finished_progress_bar_leaves_no_output(self) -> None:
        seen = self.cell("""
            System.out.print("before"); var mark = display("old");
            try (var bar = org.texturelab.runtime.Progress.start("Working")) { Thread.sleep(500); }
            updateDisplay(mark, "new"); 42""")
        self.assertIn("Working: 0%", shown(seen))
        kinds = [message["msg_type"] for message in seen]
        left = seen[kinds.index("clear_output") + 1 :]
        self.assertEqual(kinds[-len(left) :], ["stream", "display_data", "execute_result", "status"])
        self.assertEqual((printed(left), shown(left)), ("before", ["new"]))

    def test_headers_have_the_kernels_own_session_and_a_full_date(self) -> None:
        seen = self.cell("show(1);")
        sessions = {message["header"]["session"] for message in seen}
        self.assertEqual(len(sessions - {self.client.session.session}), 1)
        self.assertEqual(len({message["msg_id"] for message in seen}), len(seen))
        for message in seen:
            self.assertGreaterEqual(message["header"]["date"], message["parent_header"]["date"])

    def test_an_interrupt_is_answered_with_a_status(self) -> None:
        self.client.control_channel.send(self.client.session.msg("interrupt_request"))
        self.assertEqual(self.client.get_control_msg(timeout=TIMEOUT)["content"], {"status": "ok"})

    def test_a_comm_to_an_unknown_target_is_closed(self) -> None:
        request = self.send("comm_open", {"comm_id": "c1", "target_name": "nobody", "data": {}})
        self.assertEqual(
            [message["content"] for message in self.published(request) if parent(message) == request],
            [{"execution_state": "busy"}, {"comm_id": "c1", "data": {}}, {"execution_state": "idle"}],
        )
        self.assertEqual(self.reply(self.client.comm_info("nobody")), {"status": "ok", "comms": {}})

    def test_user_expressions_are_evaluated_and_fail_alone(self) -> None:
        wanted = {"good": "side * side", "bad": "side / 0"}
        reply = self.reply(self.client.execute("int side = 3;", user_expressions=wanted))
        self.assertEqual(reply["status"], "ok")
        self.assertEqual(reply["user_expressions"]["good"]["data"], {"text/plain": "9"})
        self.assertEqual(reply["user_expressions"]["bad"]["ename"], "ArithmeticException")

    def test_a_request_of_code_alone_stops_on_error(self) -> None:
        self.send("execute_request", {"code": "System.in.read() / 0"})
        behind = self.client.execute("1")
        self.client.get_stdin_msg(timeout=TIMEOUT)
        self.client.input("")
        reply = self.reply(behind)
        self.assertEqual((reply["status"], reply["ename"]), ("error", "Aborted"))
        self.assertIsNone(reply["execution_count"])

    def test_a_wrongly_signed_message_is_not_obeyed_and_the_kernel_goes_on(self) -> None:
        self.value("int mark = 1; mark")
        stranger = Session(key=b"not the key")
        cell = {"code": "mark = 2;", "silent": False}
        stranger.send(self.client.shell_channel.socket, "execute_request", cell)
        stranger.send(self.client.control_channel.socket, "shutdown_request", {"restart": False})
        self.client.control_channel.send(self.client.session.msg("kernel_info_request"))
        self.assertEqual(self.client.get_control_msg(timeout=TIMEOUT)["msg_type"], "kernel_info_reply")
        self.assertEqual(self.value("mark"), "1")

    def test_an_unknown_request_is_ignored(self) -> None:
        self.client.shell_channel.send(self.client.session.msg("no_such_request"))
        self.assertEqual(self.value("2 + 2"), "4")

    def test_an_interrupt_keeps_the_variables(self) -> None:
        loop = self.client.execute("int kept = 7; { System.out.println(); while (true) {} }")
        self.output(loop, "stream")
        self.manager.interrupt_kernel()
        self.assertEqual(self.reply(loop)["ename"], "Interrupted")
        self.assertEqual(self.value("kept"), "7")

    def test_cells_behind_a_failure_are_aborted_unless_the_client_says_otherwise(self) -> None:
        for stop, status, value in [(True, "error", "0"), (False, "ok", "1")]:
            # The cell waits for input, so that the next is queued before it fails.
            self.client.execute("int ran = 0; System.in.read() / 0", stop_on_error=stop)
            behind = self.client.execute("ran++;")
            self.client.get_stdin_msg(timeout=TIMEOUT)
            self.client.input("")
            self.assertEqual(self.reply(behind)["status"], status)
            self.assertEqual(self.value("ran"), value)

    def test_input_follows_its_prompt_and_a_scanner_outlives_its_cell(self) -> None:
        self.value("var keys = new Scanner(System.in); 0")
        cell = self.client.execute('{ System.out.print("Name? "); show(keys.nextLine()); }')
        self.assertEqual(self.output(cell, "stream")["text"], "Name? ")
        self.client.get_stdin_msg(timeout=TIMEOUT)
        self.client.input("風鈴")
        self.assertEqual(self.output(cell, "display_data")["data"]["text/plain"], "風鈴")

    def test_waiting_for_input_can_be_interrupted(self) -> None:
        cell = self.client.execute("new Scanner(System.in).nextLine()")
        self.client.get_stdin_msg(timeout=TIMEOUT)
        self.manager.interrupt_kernel()
        self.assertEqual(self.reply(cell)["ename"], "Interrupted")

    def test_a_client_without_input_gives_its_end(self) -> None:
        cell = self.client.execute("System.in.read()", allow_stdin=False)
        self.assertEqual(self.output(cell, "execute_result")["data"]["text/plain"], "-1")

    def test_errors_set_no_colours_and_so_suit_any_theme(self) -> None:
        for code in ["1 / 0", "nope"]:
            report = "".join(self.reply(self.client.execute(code))["traceback"])
            self.assertIn("line 1", report)
            self.assertNotIn("\x1b", report)

    def test_help_has_our_javadoc(self) -> None:
        found = self.reply(self.client.inspect('/* 🌧 */ Sound.load("rain.wav")'[:-1]))
        self.assertRegex(found["data"]["text/plain"], r"Sound\.load\(String \w+\)\n    \w+")

    def test_a_console_that_asks_for_history_is_answered(self) -> None:
        kept = self.reply(self.client.execute("40 + 2"))["execution_count"]
        for quiet in [{"store_history": False}, {"silent": True}]:
            self.assertEqual(self.reply(self.client.execute("0", **quiet))["execution_count"], kept)
        for query in [
            {"hist_access_type": "tail", "n": 1},
            {"hist_access_type": "range", "start": kept, "stop": kept + 1},
            {"hist_access_type": "search", "pattern": "4? + *"},
        ]:
            found = self.reply(self.client.history(**query))
            self.assertEqual(found, {"status": "ok", "history": [[1, kept, "40 + 2"]]})

    def test_a_busy_kernel_ends_cleanly_and_a_restart_forgets(self) -> None:
        loop = self.client.execute("int old = 1; { System.out.println(); while (true) {} }")
        self.output(loop, "stream")
        process = self.manager.provisioner.process
        self.client.shutdown(restart=True)
        self.assertTrue(self.client.get_control_msg(timeout=TIMEOUT)["content"]["restart"])
        self.assertEqual(process.wait(timeout=TIMEOUT), 0)
        self.manager.restart_kernel(now=True)
        self.client.wait_for_ready(timeout=TIMEOUT)
        self.assertEqual(self.reply(self.client.execute("old"))["ename"], "CompileError")


if __name__ == "__main__":
    unittest.main()
