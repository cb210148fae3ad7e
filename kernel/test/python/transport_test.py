"""Unix sockets, and connection files that are refused, with Jupyter's own client. JupyterTest runs this."""

import json
import os
import socket
import stat
import subprocess
import unittest
from pathlib import Path

import psutil
import zmq
from jupyter_client.connect import write_connection_file
from jupyter_client.kernelspec import get_kernel_spec
from widget_client import PATIENCE, WidgetClient, text


def refusal(file: str) -> str:
    """The one line with which a kernel for this connection file ends."""
    command = [word.replace("{connection_file}", file) for word in get_kernel_spec("texturelab").argv]
    ended = subprocess.run(command, capture_output=True, text=True, timeout=PATIENCE)
    assert ended.returncode == 1 and len(ended.stderr.splitlines()) == 1, ended
    return ended.stderr


class IpcTest(unittest.TestCase):
    front: WidgetClient

    @classmethod
    def setUpClass(cls) -> None:
        cls.addClassCleanup(os.umask, os.umask(0))
        cls.front = WidgetClient(transport="ipc", ip="é ipc")
        cls.addClassCleanup(cls.front.close)

    def files(self) -> list[Path]:
        return [Path(f"é ipc-{port}") for port in self.front.manager.ports]

    def test_cells_run_and_long_messages_arrive_whole(self) -> None:
        self.assertEqual(self.front.run("6 * 7"), "42")
        code = "// " + "é" * 300_000 + '\ndisplay("ab".repeat(1_000_000), "text/plain");'
        _, echo, shown, *_ = self.front.finish(self.front.start(code))
        self.assertTrue(echo["content"]["code"] == code)
        self.assertTrue("ab" * 1_000_000 in shown["content"]["data"]["text/plain"])

    def test_a_slider_moves(self) -> None:
        panel = self.front.interact('interact(slider("n", 0, 9, 2), n -> "square " + n * n);')
        self.assertEqual(self.front.shown(panel), "square 4")
        self.front.move(panel.controls[0], 7)
        self.front.await_text(panel, "square 49")

    def test_an_interrupt_ends_a_loop_and_keeps_variables(self) -> None:
        self.front.run("var kept = 5;")
        cell = self.front.start('System.out.println("spinning"); while (true) {}')
        self.front.until(lambda: any(m["msg_type"] == "stream" for m in self.front.answers(cell)))
        self.front.manager.interrupt_kernel()
        self.assertIn("interrupted", text([m["content"] for m in self.front.finish(cell)]).lower())
        self.assertEqual(self.front.run("kept"), "5")

    def test_input_and_the_heartbeat_answer(self) -> None:
        cell = self.front.start("new Scanner(System.in).nextInt() + 1")
        self.front.client.get_stdin_msg(timeout=PATIENCE)
        self.front.client.input("41")
        self.assertIn("42", text([m["content"] for m in self.front.finish(cell)]))
        with self.front.manager.connect_hb() as heart:
            heart.send(b"ping")
            self.assertTrue(heart.poll(PATIENCE * 1000))
            self.assertEqual(heart.recv(), b"ping")

    def test_only_the_owner_may_use_the_files(self) -> None:
        self.assertEqual([stat.filemode(file.stat().st_mode) for file in self.files()], ["srw-------"] * 5)

    def test_the_kernels_own_ports_hang_up_without_a_byte(self) -> None:
        kernel = psutil.Process(self.front.manager.provisioner.pid)
        ports = [c.laddr for c in kernel.net_connections("tcp") if c.status == psutil.CONN_LISTEN]
        self.assertEqual([port.ip.removeprefix("::ffff:") for port in ports], ["127.0.0.1"] * 5)
        for port in ports:
            # A ZeroMQ socket that serves a peer greets it first.
            with socket.create_connection(("127.0.0.1", port.port), timeout=PATIENCE) as other:
                self.assertEqual(other.recv(1), b"")
        self.assertEqual(self.front.run("1 + 1"), "2")

    def test_a_second_kernel_leaves_the_files_of_the_first(self) -> None:
        self.assertIn("already in use", refusal(self.front.manager.connection_file))
        self.assertTrue(all(file.is_socket() for file in self.files()))
        self.assertEqual(self.front.run("1 + 2"), "3")


class LifeTest(unittest.TestCase):
    def test_stale_files_are_replaced_and_a_shutdown_answers_and_removes_them(self) -> None:
        front = WidgetClient(transport="ipc", ip="life")
        self.addCleanup(front.close)
        front.manager.provisioner.process.kill()
        front.manager.provisioner.process.wait()
        self.assertEqual(len(list(Path().glob("life-*"))), 5)
        front.manager.restart_kernel(now=True)
        front.client.wait_for_ready(timeout=PATIENCE)
        self.assertEqual(front.run("6 * 7"), "42")
        self.assertEqual(front.client.shutdown(reply=True, timeout=PATIENCE)["content"]["status"], "ok")
        self.assertEqual(front.manager.provisioner.process.wait(PATIENCE), 0)
        self.assertEqual(list(Path().glob("life-*")), [])


class RefusalTest(unittest.TestCase):
    def refusal(self, **fields: str) -> str:
        file, settings = write_connection_file("refused.json", transport="ipc", ip="refused", key=b"key")
        Path(file).write_text(json.dumps(settings | fields))
        return refusal(file)

    def test_curve_keys(self) -> None:
        public, secret = zmq.curve_keypair()
        for transport in "tcp", "ipc":
            file, _ = write_connection_file(
                "curve.json", transport=transport, ip="127.0.0.1", curve_publickey=public, curve_secretkey=secret
            )
            self.assertIn("cannot encrypt", refusal(file))

    def test_an_unknown_transport(self) -> None:
        self.assertIn('must be "tcp" or "ipc"', self.refusal(transport="inproc"))

    def test_paths_that_cannot_be_sockets(self) -> None:
        for ip, cause in ("x" * 120, "too long"), ("absent/k", "No such file"), ("@k", "abstract"):
            self.assertIn(cause, self.refusal(ip=ip))

    def test_a_file_in_the_way_is_kept_and_no_socket_is_left(self) -> None:
        Path("notes-1").write_text("mine")
        self.assertIn("notes-1", self.refusal(ip="notes"))
        self.assertEqual([file.read_text() for file in Path().glob("notes-*")], ["mine"])


if __name__ == "__main__":
    unittest.main()
