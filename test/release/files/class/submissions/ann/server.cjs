const answer = (word) => (word ? `$${word.length}\r\n${word}\r\n` : "+PONG\r\n");
require("node:net")
  .createServer((socket) => socket.on("data", (data) => socket.write(answer(String(data).split("\r\n")[4]))))
  .listen(Number(process.argv.at(-1)));
