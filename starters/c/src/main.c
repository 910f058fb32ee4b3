// Your Redis server. So far it listens, which passes the first stage.
//
//   respcheck run              tests it, up to the first stage that fails
//   respcheck show ping-pong   explains the second stage

#include <arpa/inet.h>
#include <signal.h>
#include <stdio.h>
#include <sys/socket.h>
#include <unistd.h>

static void print_request(const char *request, ssize_t length) {
  printf("received ");
  for (ssize_t i = 0; i < length; i++) {
    if (request[i] == '\r') printf("\\r");
    else if (request[i] == '\n') printf("\\n");
    else putchar(request[i]);
  }
  putchar('\n');
}

static void serve(int connection) {
  char request[4096];
  ssize_t length = recv(connection, request, sizeof request, 0);
  if (length <= 0) return; // The client has gone.
  // What you print is shown beside a failed test.
  print_request(request, length);

  // Your turn: reply with send(connection, "...", length, 0).
}

int main(void) {
  // Prints appear at once, and a client that vanishes does not end the whole server.
  setvbuf(stdout, NULL, _IOLBF, 0);
  signal(SIGPIPE, SIG_IGN);

  int listener = socket(AF_INET, SOCK_STREAM, 0);
  // With SO_REUSEADDR, a restart finds the port free at once.
  int on = 1;
  setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &on, sizeof on);

  struct sockaddr_in address = {0};
  address.sin_family = AF_INET;
  address.sin_port = htons(6379);
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  if (bind(listener, (struct sockaddr *)&address, sizeof address) != 0 || listen(listener, SOMAXCONN) != 0) {
    perror("cannot listen");
    return 1;
  }

  for (;;) {
    int connection = accept(listener, NULL, NULL);
    if (connection < 0) continue;
    serve(connection);
    close(connection);
  }
}
