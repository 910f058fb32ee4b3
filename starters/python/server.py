# Your Redis server. So far it listens, which passes the first stage.
#
#   respcheck run              tests it, up to the first stage that fails
#   respcheck show ping-pong   explains the second stage

import socket


def serve(connection):
    request = connection.recv(4096)
    # What you print is shown beside a failed test.
    print("received", request)

    # Your turn: reply with connection.sendall(b"...").


def main():
    # create_server sets SO_REUSEADDR, so a restart finds the port free at once.
    with socket.create_server(("127.0.0.1", 6379)) as listener:
        while True:
            connection, _ = listener.accept()
            with connection:
                serve(connection)


if __name__ == "__main__":
    main()
