package org.texturelab.app.jupyter;

import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.messages.publish.PublishDisplayData;
import io.github.spencerpark.jupyter.messages.publish.PublishUpdateDisplayData;
import org.jspecify.annotations.Nullable;
import org.texturelab.app.eval.CellOutput;
import org.texturelab.app.ijava.MimeContent;
import org.texturelab.notebook.Display;

/** Publishes a cell's output to the clients, as an answer to the request that is being served. */
final class ClientOutput implements CellOutput {
  private @Nullable ShellReplyEnvironment request;

  /** Sends what follows in answer to this request, or nowhere. */
  void answer(@Nullable ShellReplyEnvironment request) {
    this.request = request;
  }

  @Override
  public void print(Channel channel, String text) {
    if (request == null) {
      return;
    }
    switch (channel) {
      case STDOUT -> request.writeToStdOut(text);
      case STDERR -> request.writeToStdErr(text);
    }
  }

  @Override
  public void show(Display display) {
    if (request != null) {
      request.publish(new PublishDisplayData(data(display)));
    }
  }

  @Override
  public void show(String id, Display display) {
    if (request != null) {
      request.publish(new PublishDisplayData(data(id, display)));
    }
  }

  @Override
  public void update(String id, Display display) {
    if (request != null) {
      request.publish(new PublishUpdateDisplayData(data(id, display)));
    }
  }

  static DisplayData data(Display display) {
    var data = new DisplayData();
    display.bundle().forEach((type, text) -> data.putData(type, MimeContent.of(type, text)));
    return data;
  }

  private static DisplayData data(String id, Display display) {
    DisplayData data = data(display);
    data.setDisplayId(id);
    return data;
  }
}
