import type { Bytes } from "./bytes.js";
import type { Command, Reply } from "./reply.js";

const linePrefixes = { simple: "+", error: "-", double: ",", bigNumber: "(", integer: ":" };
const aggregatePrefixes = { array: "*", set: "~", push: ">", map: "%" };

const sized = (prefix: string, body: Bytes): Bytes => `${prefix}${body.length}\r\n${body}\r\n`;

export function encodeCommand(command: Command): Bytes {
  // One join is far cheaper than the tree of pieces that += makes of a long command.
  const lines = [`*${command.length}`];
  for (const argument of command) lines.push(`$${argument.length}`, argument);
  lines.push("");
  return lines.join("\r\n");
}

export function encodeReply(reply: Reply): Bytes {
  switch (reply.type) {
    case "bulk":
      return sized("$", reply.value);
    case "bulkError":
      return sized("!", reply.value);
    case "verbatim":
      return sized("=", `${reply.format}:${reply.value}`);
    case "boolean":
      return reply.value ? "#t\r\n" : "#f\r\n";
    case "nullBulk":
      return "$-1\r\n";
    case "nullArray":
      return "*-1\r\n";
    case "null":
      return "_\r\n";
    case "array":
    case "set":
    case "push":
    case "map": {
      const count = reply.type === "map" ? reply.items.length / 2 : reply.items.length;
      return `${aggregatePrefixes[reply.type]}${count}\r\n${reply.items.map(encodeReply).join("")}`;
    }
    default:
      return `${linePrefixes[reply.type]}${reply.value}\r\n`;
  }
}
