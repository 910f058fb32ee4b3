// A proxy with two beginner's faults: it sends a command whole to the backend of its first key,
// and passes replies on as they arrive.
import net from "node:net";
import Parser from "redis-parser";

const [port, ...backends] = process.argv.slice(2).flatMap((word) => /\d+$/.exec(word)?.[0] ?? []);

const encode = (words) =>
  `*${words.length}\r\n${words.map((word) => `$${word.length}\r\n${word}\r\n`).join("")}`;
const hash = (key) => Buffer.from(key).reduce((sum, byte) => sum + byte, 0);

net
  .createServer((client) => {
    const links = backends.map((backend) => net.connect(backend, "127.0.0.1"));
    for (const link of links) link.pipe(client, { end: false });
    const parser = new Parser({
      returnReply: (words) => links[hash(words[1]) % links.length].write(encode(words)),
      returnError() {},
    });
    client.on("data", (data) => parser.execute(data));
  })
  .listen(port, "127.0.0.1");
