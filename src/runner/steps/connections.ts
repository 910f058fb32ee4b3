import * as shape from "../../language/values/shape.js";
import { Fault } from "../../results/fault.js";
import { duration } from "../../util/format.js";
import { letServersCatchUp } from "../catch-up.js";
import { replyLimitMs } from "../clock.js";
import { requireNothingStray } from "./exchange.js";
import { defineStep } from "./step.js";

/** Commands to skip, by their first words. */
export const ignore = shape.list(shape.command);

export const connect = defineStep({
  summary:
    "Opens or reopens a connection. `to` picks the server by name, and `port` by a port that a reply has given. " +
    "`ignore` lists commands to skip when they arrive, by their first words.",
  example: "connect: alice\nto: master",
  shape: shape.text,
  reads: "nothing",
  connectionFrom: "argument",
  options: { to: shape.name, port: shape.number, ignore },
  declares: (_, { to }) => ({ expects: true, connection: "opens", needs: to }),
  show: (_, __, example) => example.note("a connection to your server opens"),
  async run(name, options, { nodes, peers, transcript }) {
    const to = options.port === undefined ? options.to : nodes.nameAt(options.port);
    const earlier = peers.find(name);
    if (earlier?.role === "client") requireNothingStray(earlier);
    const peer = await peers.open(name, to);
    peer.ignore = options.ignore ?? [];
    transcript.note(name, options.port === undefined ? "connected" : `connected to ${to}`);
  },
});

export const close = defineStep({
  summary: "Closes a connection.",
  example: "close: alice",
  shape: shape.text,
  reads: "nothing",
  connectionFrom: "argument",
  declares: () => ({ connection: "continues" }),
  show: (name, _, example) => example.note(`close ${name}`),
  async run(name, _, { peers, transcript }) {
    const peer = await peers.get(name);
    if (peer.role === "client") requireNothingStray(peer);
    peer.isFinished = true;
    peer.connection.close();
    transcript.note(peer.name, "closed");
  },
});

export const closed = defineStep({
  summary: "Expects the server to close a connection, with nothing more to read.",
  example: "closed: client",
  shape: shape.text,
  reads: "nothing",
  connectionFrom: "argument",
  options: { within: shape.duration },
  declares: () => ({ expects: true, connection: "continues" }),
  show: (_, __, example) => example.note("your server closes the connection"),
  async run(name, { within = replyLimitMs }, { peers, clock, transcript }) {
    const peer = await peers.get(name);
    const { connection } = peer;
    const limitMs = clock.scaled(within);
    const isOver = (): boolean => {
      if (peer.ignoresRest) connection.decoder.skip(connection.decoder.unreadLength);
      else peer.requireSilence("where it should have closed the connection", []);
      return connection.ended !== undefined;
    };
    await clock.allow(limitMs, (ms) => connection.until(isOver, ms));
    if (!connection.ended) {
      throw new Fault({
        kind: "timeout",
        message: `The connection was still open after ${duration(limitMs)}.`,
      });
    }
    peer.isFinished = true;
    transcript.note(peer.name, "closed by the server");
  },
});

export const silence = defineStep({
  summary: "Expects a connection to stay open, and nothing to arrive on it, for this long.",
  example: "silence: 100ms\non: blocked",
  shape: shape.duration,
  reads: "nothing",
  connectionFrom: "on",
  declares: (waitsMs) => ({ expects: true, connection: "continues", waitsMs }),
  show: (ms, _, example) => example.note(`nothing comes for ${ms} ms`),
  async run(afterMs, _, context) {
    const peer = await context.peer();
    await context.clock.pause({ afterMs });
    peer.requireSilence("where it should have stayed silent", []);
    if (peer.connection.ended) {
      throw new Fault({
        kind: "closed",
        message: "The server closed a connection that should have stayed open.",
      });
    }
    context.transcript.note(peer.name, `silent for ${duration(afterMs)}`);
    await letServersCatchUp(context.step, afterMs, context);
  },
});
