// Your Redis server. So far it listens, which passes the first stage.
//
//   respcheck run              tests it, up to the first stage that fails
//   respcheck show ping-pong   explains the second stage

#include <arpa/inet.h>
#include <sys/socket.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <iostream>
#include <string>

static std::string escaped(const std::string &text) {
  std::string shown;
  for (char byte : text) {
    if (byte == '\r') shown += "\\r";
    else if (byte == '\n') shown += "\\n";
    else shown += byte;
  }
  return shown;
}

static void serve(int connection) {
  std::string request(4096, '\0');
  ssize_t length = recv(connection, request.data(), request.size(), 0);
  if (length <= 0) return; // The client has gone.
  request.resize(length);
  // What you print is shown beside a failed test.
  std::cout << "received " << escaped(request) << std::endl;

  // Your turn: reply with send(connection, reply.data(), reply.size(), 0).
}

int main() {
  // Without this, a client that vanishes would end the whole server.
  std::signal(SIGPIPE, SIG_IGN);

  int listener = socket(AF_INET, SOCK_STREAM, 0);
  // With SO_REUSEADDR, a restart finds the port free at once.
  int on = 1;
  setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);

  sockaddr_in address{};
  address.sin_family = AF_INET;
  address.sin_port = htons(6379);
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  if (bind(listener, reinterpret_cast<sockaddr *>(&address), sizeof address) != 0 ||
      listen(listener, SOMAXCONN) != 0) {
    std::perror("cannot listen");
    return 1;
  }

  while (true) {
    int connection = accept(listener, nullptr, nullptr);
    if (connection < 0) continue;
    serve(connection);
    close(connection);
  }
}
