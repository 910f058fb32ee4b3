import { parallel, repeat, steps } from "./blocks.js";
import { close, closed, connect, silence } from "./connections.js";
import { holds, remember } from "./data.js";
import { either } from "./either.js";
import { expect } from "./expect.js";
import { file } from "./file.js";
import { load } from "./load.js";
import { batch, pipeline } from "./pipeline.js";
import { accept, fullresync, listen } from "./play-master.js";
import { churn, queue, race, racing } from "./races.js";
import { receive } from "./receive.js";
import { cut, hold, mend, relay } from "./relay.js";
import { scan } from "./scan.js";
import { raw, send } from "./send.js";
import { exits, freeze, kill, stop, thaw } from "./signals.js";
import { snapshot } from "./snapshot.js";
import { restart, start } from "./start.js";
import type { StepKind } from "./step.js";
import { check, letStep } from "./values.js";
import { wait } from "./wait.js";
import { truncateStep, write } from "./write.js";

/** Every step by its keyword, in the order of the reference page. */
export const stepKinds: Record<string, StepKind> = {
  send,
  raw,
  expect,
  pipeline,
  batch,
  scan,
  remember,
  holds,
  load,
  race,
  churn,
  queue,
  racing,
  connect,
  close,
  closed,
  silence,
  wait,
  start,
  restart,
  stop,
  kill,
  exits,
  freeze,
  thaw,
  relay,
  hold,
  cut,
  mend,
  listen,
  accept,
  receive,
  fullresync,
  snapshot,
  write,
  truncate: truncateStep,
  file,
  let: letStep,
  check,
  repeat,
  parallel,
  either,
  steps,
};
