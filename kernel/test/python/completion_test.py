"""Tab, through a real client and kernel. JupyterToolsTest runs this in an empty folder."""

import unittest
import zipfile
from pathlib import Path

from jupyter_client.blocking import BlockingKernelClient
from jupyter_client.manager import start_new_kernel

TIMEOUT = 60


class Completion(unittest.TestCase):
    client: BlockingKernelClient

    @classmethod
    def setUpClass(cls) -> None:
        Path("takes/old days").mkdir(parents=True)
        for name in ["rain.wav", "river.wav", ".hidden", 'say "a".wav', "old days/a b.jsh"]:
            Path("takes", name).touch()
        manager, cls.client = start_new_kernel(kernel_name="texturelab")
        cls.addClassCleanup(cls.client.stop_channels)
        cls.addClassCleanup(manager.shutdown_kernel, now=True)

    def tab(self, marked: str) -> list[str]:
        """The cell after each match is accepted. The cursor is at the bar, or else at the end."""
        code = marked.replace("|", "")
        cursor = marked.index("|") if "|" in marked else len(code)
        reply = self.client.complete(code, cursor, reply=True, timeout=TIMEOUT)["content"]
        self.assertEqual(reply["status"], "ok")
        before, after = code[: reply["cursor_start"]], code[reply["cursor_end"] :]
        return [before + match + after for match in reply["matches"]]

    def adds(self, code: str, *endings: str) -> None:
        self.assertEqual(self.tab(code), [code + ending for ending in endings])

    def execute(self, code: str) -> None:
        reply = self.client.execute(code, reply=True, timeout=TIMEOUT)["content"]
        self.assertEqual(reply["status"], "ok", reply)

    def test_imports(self) -> None:
        self.adds("import java.ut", "il.")
        self.adds("import java.io.*;\nint f() { return 1; }\nimport org.texturelab.sou", "nd.")
        self.adds("%maven a:b:1\nimport java.text.SimpleD", "ateFormat")
        self.adds("import static java.lang.Math.hyp", "ot")
        self.assertIn("import java.text.SimpleDateFormat", self.tab("import SimpleDateFormat"))
        self.assertNotIn("import org.texturelab.runtime.Require", self.tab("import Require"))

    def test_imports_from_a_jar_that_was_just_added(self) -> None:
        with zipfile.ZipFile("zoo.jar", "w") as jar:
            jar.writestr("zoology/Zebra.class", b"")
        self.execute("%jars zoo.jar")
        self.adds("import zool", "ogy.")

    def test_magics(self) -> None:
        self.adds("%lo", "ad", "adFromPOM")
        self.adds("%%t", "ime")
        self.adds("int a = 1;\nvar added = %ja", "rs")
        self.assertLessEqual({"%%time", "%maven"}, set(self.tab("%")))
        self.adds("int a = 1;\n%%t")
        self.assertNotIn("int a = 7 %time", self.tab("int a = 7 %ti"))

    def test_a_magic_of_ones_own(self) -> None:
        self.execute('getKernelInstance().getMagics().registerLineMagic("shout", words -> 1);')
        self.adds("%sh", "out")
        self.execute(
            "public class Mine { @io.github.spencerpark.jupyter.kernel.magic.registry.LineMagic"
            " public void whisper() {} }\n"
            "getKernelInstance().getMagics().registerMagics(new Mine());"
        )
        self.adds("%wh", "isper")

    def test_java_in_and_after_a_magic(self) -> None:
        for start in ["%time ", "var s = %time ", "%%time\n", "%jars a.jar\n", 'f("a", ']:
            self.adds(start + "Sound.lo", "ad(")

    def test_paths_in_strings(self) -> None:
        self.adds('Sound.load("tak', "es/")
        self.adds('f("takes/', "old days/", "rain.wav", "river.wav", r"say \"a\".wav")
        self.adds('f("takes/.', "hidden")
        self.adds(f'f("{Path.cwd()}/takes/ri', "ver.wav")
        self.assertEqual(self.tab('f("🌧", "takes/ra|");'), ['f("🌧", "takes/rain.wav");'])
        self.adds('f("no such folder/')
        self.adds('f("\0/')

    def test_paths_after_a_magic_are_quoted_if_they_have_spaces(self) -> None:
        self.adds("%jars a.jar takes/r", "ain.wav", "iver.wav")
        self.assertEqual(self.tab("%load takes/o"), ['%load "takes/old days/'])
        self.adds('%load "takes/old days/', 'a b.jsh"')
        self.execute('%load "takes/old days/a b.jsh"')
        self.assertIn("%load takes/", self.tab("%load "))
        self.adds("%maven tak")


if __name__ == "__main__":
    unittest.main()
