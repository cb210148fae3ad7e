"""Jupyter's own conformance suite, and interrupt and shutdown. JupyterTest runs this."""

import unittest

import jupyter_kernel_test
from jupyter_client.manager import start_new_kernel

TIMEOUT = 60


class Conformance(jupyter_kernel_test.KernelTests):
    kernel_name = "texturelab"
    language_name = "java"
    file_extension = ".jsh"
    code_hello_world = 'System.out.println("hello, world");'
    code_stderr = 'System.err.println("oops");'
    code_generate_error = "1 / 0"
    code_execute_result = [{"code": "1 + 1", "result": "2"}]
    code_display_data = [{"code": "show(42)", "mime": "text/plain"}]
    completion_samples = [{"text": "Sound.lo", "matches": {"load("}}]
    complete_code_samples = ["1", "int x = 1;"]
    incomplete_code_samples = ["if (true) {"]


class Lifetime(unittest.TestCase):
    def test_survives_an_interrupt_and_ends_when_asked(self) -> None:
        manager, client = start_new_kernel(kernel_name="texturelab")
        self.addCleanup(client.stop_channels)
        self.addCleanup(manager.shutdown_kernel, now=True)

        loop = client.execute("int kept = 7; while (true) { System.out.println(); Thread.sleep(1); }")
        while client.get_iopub_msg(timeout=TIMEOUT)["msg_type"] != "stream":
            pass
        manager.interrupt_kernel()
        while (reply := client.get_shell_msg(timeout=TIMEOUT))["parent_header"]["msg_id"] != loop:
            pass
        self.assertEqual(reply["content"]["ename"], "Interrupted")

        reply = client.execute("if (kept != 7) throw new Error();", reply=True, timeout=TIMEOUT)
        self.assertEqual(reply["content"]["status"], "ok")

        client.shutdown()
        self.assertEqual(manager.provisioner.process.wait(timeout=TIMEOUT), 0)


if __name__ == "__main__":
    unittest.main()
