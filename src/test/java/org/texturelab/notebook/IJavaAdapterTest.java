package org.texturelab.notebook;

import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.kernel.BaseKernel;
import io.github.spencerpark.jupyter.kernel.JupyterIO;
import io.github.spencerpark.jupyter.kernel.LanguageInfo;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.messages.ContentType;

class IJavaAdapterTest extends HostKernelContract {
  private final ShellReplyEnvironment client =
      new ShellReplyEnvironment(null, null, null, null) {
        @Override
        public <T extends ContentType<T>> void publish(T content) {
          record(content.getType().getName(), ((DisplayData) content).getDisplayId(), content);
        }
      };

  private final class ConnectedIo extends JupyterIO {
    ConnectedIo() {
      setEnv(client);
    }
  }

  private final BaseKernel kernel =
      new BaseKernel() {
        @Override
        public JupyterIO getIO() {
          return new ConnectedIo();
        }

        @Override
        public DisplayData eval(String cell) {
          evaluate(cell);
          return null;
        }

        @Override
        public LanguageInfo getLanguageInfo() {
          return new LanguageInfo.Builder("Java").build();
        }
      };

  @Override
  void start() {
    IJavaAdapter.of(kernel).install();
  }

  @Override
  Object render(Object value, String... types) {
    var renderer = kernel.getRenderer();
    return types.length == 0 ? renderer.render(value) : renderer.renderAs(value, types);
  }
}
