package org.texturelab.app.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Starts the kernel of ./texturelab.jar as Jupyter does on Windows, and ends without a word to it.
 * It is run as source, by a Windows JDK.
 */
final class DyingServer {
  private DyingServer() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    var json = new StringBuilder("{\"transport\": \"tcp\", \"ip\": \"127.0.0.1\", \"key\": \"k\"");
    int port = 0;
    for (String channel : List.of("hb", "iopub", "stdin", "control", "shell")) {
      try (var free = new ServerSocket(0, 1, loopback)) {
        port = free.getLocalPort();
      }
      json.append(", \"" + channel + "_port\": " + port);
    }
    Files.writeString(
        Path.of("connection.json"), json + ", \"signature_scheme\": \"hmac-sha256\"}");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var builder = new ProcessBuilder(java, "-jar", "texturelab.jar", "kernel", "connection.json");
    builder.environment().put("JPY_PARENT_PID", "1"); // a handle, and no process's id
    Process kernel = builder.inheritIO().start();
    while (kernel.isAlive()) {
      try {
        new Socket(loopback, port).close();
        System.out.println("The kernel listens.");
        return;
      } catch (IOException notYet) {
        Thread.sleep(100);
      }
    }
  }
}
