package org.texturelab.notebook;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dflib.jjava.jupyter.channels.ShellReplyEnvironment;
import org.dflib.jjava.jupyter.kernel.BaseKernel;
import org.dflib.jjava.jupyter.kernel.JupyterIO;
import org.dflib.jjava.jupyter.kernel.ReplacementOptions;
import org.dflib.jjava.jupyter.kernel.comm.CommManager;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.kernel.display.Renderer;
import org.dflib.jjava.jupyter.kernel.util.StringStyler;
import org.dflib.jjava.jupyter.messages.ContentType;

/** Nothing here names our extension: JJava's own start-up finds it. */
class JJavaExtensionTest extends HostKernelContract {
  private final ShellReplyEnvironment client =
      new ShellReplyEnvironment(null, null, null, null) {
        @Override
        public <T extends ContentType<T>> void publish(T content) {
          record(content.getType().getName(), ((DisplayData) content).getDisplayId(), content);
        }
      };

  private final class ConnectedIo extends JupyterIO {
    ConnectedIo() {
      super(StandardCharsets.UTF_8);
      setEnv(client);
    }
  }

  private final BaseKernel kernel =
      new BaseKernel(
          "test",
          "1",
          null,
          List.of(),
          null,
          new ConnectedIo(),
          new CommManager(),
          new Renderer(),
          null,
          null,
          true,
          new StringStyler.Builder().build()) {
        @Override
        public Object evalRaw(String cell) {
          evaluate(cell);
          return null;
        }

        @Override
        public DisplayData inspect(String code, int at, boolean extraDetail) {
          return null;
        }

        @Override
        public ReplacementOptions complete(String code, int at) {
          return null;
        }

        @Override
        public String isComplete(String code) {
          return IS_COMPLETE_MAYBE;
        }
      };

  @Override
  void start() {
    kernel.onStartup();
  }

  @Override
  void stop() {
    kernel.onShutdown(false);
  }

  @Override
  Object render(Object value, String... types) {
    var renderer = kernel.getRenderer();
    return types.length == 0 ? renderer.render(value) : renderer.renderAs(value, types);
  }
}
