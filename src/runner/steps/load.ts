import * as shape from "../../language/values/shape.js";
import type { Bytes } from "../../protocol/resp/bytes.js";
import { formatCommand } from "../../protocol/resp/format.js";
import type { Command } from "../../protocol/resp/reply.js";
import { Fault } from "../../results/fault.js";
import { plural } from "../../util/format.js";
import { Peer } from "../peer.js";
import { Transcript } from "../transcript.js";
import { expectReply, nameOf } from "./exchange.js";
import { defineStep, type StepContext, saved } from "./step.js";

const clientCount = 4;
/** Keeps a long wait from costing a core. */
const restMs = 4;
const commandLimit = 20_000;
/** A server may pause its writers, as it does during a failover. */
const pauseLimitMs = 15_000;

const describeLoad = (command: Command): string =>
  `${clientCount} clients keep sending ${formatCommand(command)} 1, 2, 3 …`;

/** Numbered commands from several clients. They stay out of the transcript, which they would fill. */
class LoadClients {
  readonly acknowledged: Bytes[] = [];
  sent = 0;
  private isOver = false;
  private readonly clients: Peer[] = [];

  constructor(
    private readonly command: Command,
    private readonly context: StepContext,
  ) {}

  /** Each client's first command must succeed, or there would be no load. */
  async addClient({ serverName }: Peer): Promise<void> {
    const { nodes, peers, clock } = this.context;
    const connection = peers.track(await nodes.connect(nodes.get(serverName)));
    const client = new Peer("load", connection, new Transcript(), clock);
    this.clients.push(client);
    const number = await this.sendNext(client);
    await expectReply(client, { matcher: "any", argument: "reply" }, {}, this.context);
    this.acknowledged.push(number);
  }

  /** Goes on while `work` does, and then waits for the last replies. */
  async during(work: () => Promise<void>): Promise<void> {
    const clients = Promise.all(this.clients.map((client) => this.keepSending(client)));
    const worked = work().finally(() => {
      this.isOver = true;
    });
    await Promise.all([clients, worked]);
  }

  close(): void {
    for (const { connection } of this.clients) connection.reset();
  }

  private async sendNext(client: Peer): Promise<Bytes> {
    const number = `${++this.sent}`;
    await client.write(client.prepare([...this.command, number]));
    return number;
  }

  private async keepSending(client: Peer): Promise<void> {
    const { clock } = this.context;
    try {
      while (!this.isOver && this.sent < commandLimit) {
        const number = await this.sendNext(client);
        const { reply } = await client.read(
          `the reply to ${nameOf(this.command)}`,
          clock.scaled(pauseLimitMs),
        );
        if (reply.type !== "error") this.acknowledged.push(number);
        await clock.sleep(restMs);
      }
    } catch (error) {
      // The steps may kill the server.
      if (!(error instanceof Fault && error.failure.kind === "closed")) throw error;
    }
  }
}

export const load = defineStep({
  summary:
    `While its \`steps\` run, ${clientCount} more clients of the server send a command again and again, with a running ` +
    "number as its last argument. `save` keeps the numbers that got a reply other than an error.",
  example: "load: RPUSH list\nsave: acknowledged\nsteps:\n  - wait: 50ms\n  - kill: server",
  shape: shape.command,
  reads: "replies",
  connectionFrom: "on",
  options: { save: shape.name },
  hasBody: true,
  declares: (_, { save }) => ({ expects: true, ...saved(save) }),
  show(command, _, example) {
    example.note(describeLoad(command));
    example.showInner();
  },
  async run(command, { save }, context) {
    const { transcript, variables, inner } = context;
    const peer = await context.peer();
    const running = new LoadClients(await context.outgoing(command, peer), context);
    transcript.note(peer.name, describeLoad(command));
    try {
      for (let count = 0; count < clientCount; count++) await running.addClient(peer);
      await running.during(() => context.run(inner));
    } finally {
      running.close();
    }
    const { sent, acknowledged } = running;
    transcript.note(
      peer.name,
      `the load ended: ${plural(sent, "command")}, ${acknowledged.length} acknowledged`,
    );
    if (save) variables.set(save, acknowledged);
  },
});
