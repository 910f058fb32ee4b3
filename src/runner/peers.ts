import { ValueError } from "../language/values/value.js";
import type { Variables } from "../language/values/variables.js";
import type { Connection } from "../protocol/wire/connection.js";
import { type Listener, listen } from "../protocol/wire/listener.js";
import { Relay } from "../protocol/wire/relay.js";
import { Fault } from "../results/fault.js";
import type { Clock } from "./clock.js";
import type { Nodes } from "./nodes.js";
import { Peer, type PeerObserver } from "./peer.js";
import type { ReceiveLimit } from "./receive-limit.js";
import type { Transcript } from "./transcript.js";

const acceptedLimit = 1000;

interface PeersContext {
  observer?: PeerObserver;
  transcript: Transcript;
  clock: Clock;
  nodes: Nodes;
  receiveLimit: ReceiveLimit;
  variables: Variables;
  /** Runs on each new client connection, before any step uses it. */
  greet(peer: Peer): Promise<void>;
}

/** The named connections, listeners and relays of one case. */
export class Peers {
  private readonly peers = new Map<string, Peer>();
  private readonly connections: Connection[] = [];
  private readonly listeners = new Map<string, { listener: Listener; waiting: Connection[] }>();
  private readonly relays = new Map<string, Relay>();
  private isClosed = false;

  constructor(private readonly context: PeersContext) {}

  get all(): Peer[] {
    return [...this.peers.values()];
  }

  /** The connection that a step without `on` uses. */
  get defaultName(): string {
    const { name } = this.context.nodes.get();
    return name === "server" ? "client" : name;
  }

  find(name: string | undefined): Peer | undefined {
    if (name === undefined && this.peers.size === 0) return undefined;
    return this.peers.get(name === undefined || name === "server" ? this.defaultName : name);
  }

  /** Opens it at first use. With `reopen`, also if the server has closed it. */
  async get(name: string | undefined, reopen = false): Promise<Peer> {
    const known = this.find(name);
    const isGone = known?.isFinished || (reopen && known?.connection.ended);
    if (known && !(isGone && known.serverName)) return known;
    return this.open(known?.name ?? (name === undefined || name === "server" ? this.defaultName : name));
  }

  async open(name: string, serverName?: string): Promise<Peer> {
    const { nodes, greet } = this.context;
    const earlier = this.peers.get(name);
    earlier?.connection.close();
    const node = nodes.get(serverName ?? earlier?.serverName ?? (nodes.has(name) ? name : undefined));
    const peer = this.add(name, this.track(await nodes.connect(node)), node.name);
    await greet(peer);
    return peer;
  }

  /** With `serve`, that takes each connection. Otherwise they wait for `accept`. */
  async listen(name: string, serve?: (connection: Connection) => void): Promise<void> {
    const waiting: Connection[] = [];
    const listener = await listen(this.context.nodes.portOf(name), (connection) => {
      if (this.connections.length > acceptedLimit) connection.reset();
      else if (serve) serve(this.track(connection));
      else waiting.push(this.track(connection));
    });
    this.listeners.set(name, { listener, waiting });
    if (this.isClosed) listener.close();
  }

  async accept(name: string, listenerName: string | undefined, limitMs: number): Promise<Peer> {
    const { nodes, clock } = this.context;
    const place = listenerName ?? [...this.listeners.keys()].at(-1) ?? "";
    const waiting = this.listeners.get(place)?.waiting;
    if (!waiting) throw new ValueError("accept needs a listen step before it");
    await clock.allow(limitMs, async (ms) => {
      const end = performance.now() + ms;
      while (waiting.length === 0 && !nodes.dead && performance.now() < end) await clock.sleep(3);
      return waiting.length > 0 || nodes.dead !== undefined;
    });
    const connection = waiting.shift();
    if (connection) return this.add(name, connection);
    throw new Fault({
      kind: "timeout",
      message: `Nothing connected to ${place} on port ${nodes.portOf(place)}.`,
    });
  }

  async openRelay(name: string, serverName: string): Promise<Relay> {
    const { nodes } = this.context;
    if (this.relays.has(name)) throw new ValueError(`there is a relay named ${name} already`);
    const relay = await Relay.open(nodes.portOf(name), nodes.portOf(serverName));
    this.relays.set(name, relay);
    if (this.isClosed) relay.close();
    return relay;
  }

  relay(name: string): Relay {
    const relay = this.relays.get(name);
    if (!relay) throw new ValueError(`there is no relay named ${name}`);
    return relay;
  }

  /** Connections to a server that the case ends are opened anew at their next use. */
  leave(serverName: string): void {
    for (const peer of this.all.filter((each) => each.serverName === serverName)) {
      peer.isFinished = true;
      peer.connection.reset();
    }
  }

  close(): void {
    this.isClosed = true;
    for (const { listener } of this.listeners.values()) listener.close();
    for (const relay of this.relays.values()) relay.close();
    for (const connection of this.connections) connection.reset();
  }

  /** Counts a connection's input, and closes it with the case. */
  track(connection: Connection): Connection {
    this.context.receiveLimit.watch(connection);
    this.connections.push(connection);
    if (this.isClosed) connection.reset();
    return connection;
  }

  private add(name: string, connection: Connection, serverName?: string): Peer {
    const { transcript, clock, variables, observer } = this.context;
    const peer = new Peer(name, connection, transcript, clock, serverName, observer);
    this.peers.set(name, peer);
    variables.declare(`${name}.offset`, () => `${peer.stream.offset}`);
    variables.declare(`${name}.bytes`, () => `${peer.stream.bytes}`);
    return peer;
  }
}
