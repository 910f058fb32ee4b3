// Just enough of Node's types to build with nothing installed. For all of them, delete this file,
// run `npm install --save-dev @types/node`, and put "node" into "types" in tsconfig.json.

declare module "node:net" {
  interface Socket {
    on(event: "data", listener: (data: Uint8Array) => void): this;
    on(event: "error", listener: (error: Error) => void): this;
    on(event: "close" | "end", listener: () => void): this;
    write(data: string | Uint8Array): boolean;
    end(): this;
  }
  function createServer(serve: (connection: Socket) => void): { listen(port: number, host: string): void };
}

declare const console: { log(...values: unknown[]): void };
declare const process: { argv: string[] };
declare function setTimeout(callback: () => void, milliseconds: number): unknown;
