// Your Redis server. So far it listens, which passes the first stage.
//
//   respcheck run              tests it, up to the first stage that fails
//   respcheck show ping-pong   explains the second stage

import * as net from "node:net";

function serve(connection: net.Socket): void {
  // Without this, a client that vanishes would end the whole server.
  connection.on("error", (error) => console.log("connection lost:", error.message));

  connection.on("data", (request) => {
    // What you print is shown beside a failed test.
    console.log("received", JSON.stringify(request.toString()));

    // Your turn: reply with connection.write("...").

    connection.end();
  });
}

// Node sets SO_REUSEADDR, so a restart finds the port free at once.
net.createServer(serve).listen(6379, "127.0.0.1");
