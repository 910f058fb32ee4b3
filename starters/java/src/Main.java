// Your Redis server. So far it listens, which passes the first stage.
//
//   respcheck run              tests it, up to the first stage that fails
//   respcheck show ping-pong   explains the second stage

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;

public class Main {
  static void serve(Socket connection) throws IOException {
    byte[] request = new byte[4096];
    int length = connection.getInputStream().read(request);
    if (length < 0) return; // The client has gone.
    String text = new String(request, 0, length, StandardCharsets.ISO_8859_1);
    // What you print is shown beside a failed test.
    System.out.println("received " + text.replace("\r", "\\r").replace("\n", "\\n"));

    // Your turn: reply with connection.getOutputStream().write("...".getBytes()).
  }

  public static void main(String[] args) throws IOException {
    try (ServerSocket listener = new ServerSocket()) {
      // With SO_REUSEADDR, a restart finds the port free at once.
      listener.setReuseAddress(true);
      listener.bind(new InetSocketAddress("127.0.0.1", 6379));
      while (true) {
        try (Socket connection = listener.accept()) {
          serve(connection);
        } catch (IOException error) {
          System.out.println("connection lost: " + error.getMessage());
        }
      }
    }
  }
}
