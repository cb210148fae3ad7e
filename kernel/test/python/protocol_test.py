"""Jupyter's own conformance suite, and what it leaves out. JupyterTest runs this."""

import unittest
from typing import Any

import jupyter_kernel_test
from jupyter_client.blocking import BlockingKernelClient
from jupyter_client.manager import KernelManager, start_new_kernel
from jupyter_client.session import Session

TIMEOUT = 60
Json = dict[str, Any]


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
