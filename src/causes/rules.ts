/**
 * The rules that tell a failure's cause. The first that applies decides. A key names the command's family where each
 * command has code of its own for the job, and leaves it out where all share that code.
 */
import { errorCode } from "../language/matchers/strings.js";
import { type Reply, typeNames } from "../protocol/resp/reply.js";
import { followsCommands, nameCopies } from "../results/copies.js";
import type { Severity } from "../results/evidence.js";
import type { FailureKind } from "../results/results.js";
import { containerOf, familyOf, featureOf } from "./commands.js";
import type { CauseRule, Clues, Explanation } from "./symptom.js";

const aType = (type: Reply["type"]): string =>
  `${/^[aeiou]/.test(typeNames[type]) ? "an" : "a"} ${typeNames[type]}`;

const isNull = (type: Reply["type"]): boolean => type.startsWith("null");

const crash: CauseRule = ({ kind, name }) =>
  kind === "crashed"
    ? { severity: "crash", key: [familyOf(name), kind], title: (names) => `${names} can crash the server` }
    : undefined;

const unsupported: CauseRule = ({ kind, lacks, name, command }) => {
  const lacking = (key: string[], culprit: string, options?: string[]): Explanation => ({
    severity: "unsupported",
    key: [...key, "unsupported"],
    culprit,
    options,
    title: (names) => `The server does not support ${names}`,
    standsAlone: true,
  });
  if (lacks === "protocol" || (kind === "unsupported" && !lacks)) return lacking(["RESP3"], "RESP3");
  if (lacks === "command") return lacking([featureOf(containerOf(name))], containerOf(name));
  if (lacks === "parameter") {
    // This one turns a feature on. The others only tune a server, which has settings of its own for that.
    const setting = command?.parameter === "notify-keyspace-events" ? command.parameter : "settings";
    return lacking([setting], `${name} ${command?.parameter}`);
  }
  if (lacks === "option") return lacking([familyOf(name), lacks], name, command?.options);
  return lacks && lacking([name.endsWith(" HELP") ? "HELP" : featureOf(name)], name, command?.options);
};

/** What is pushed comes from one mechanism, whichever command sets it off. */
const pushedMessage: CauseRule = ({ isPushed, earlier, command, received }) => {
  const listening = /SUBSCRIBE$|^MONITOR$|^CLIENT TRACKING$/;
  const listener = [...earlier, command].findLast((each) => listening.test(each?.name ?? ""))?.name;
  if (!isPushed || !listener) return undefined;
  const fate = received ? "get a wrong message" : "miss a message";
  return {
    severity: "wrong-reply",
    key: [familyOf(listener), fate],
    culprit: listener,
    title: (names) => `After ${names}, a client can ${fate}`,
    standsAlone: true,
  };
};

const breakdowns: Partial<Record<FailureKind, [Severity, string]>> = {
  timeout: ["hang", "go unanswered"],
  closed: ["hang", "make the server close the connection"],
  malformed: ["wrong-reply", "be answered with bytes that are not RESP"],
  "stray-bytes": ["wrong-reply", "be followed by bytes that nobody asked for"],
  "too-early": ["wrong-reply", "be answered too early"],
  limit: ["wrong-reply", "be answered with more than the limits allow"],
};

const noServer: CauseRule = ({ kind }) =>
  ["no-script", "build-failed", "exited-early", "not-listening"].includes(kind)
    ? { severity: "crash", key: ["start"], title: () => "The server does not start", standsAlone: true }
    : undefined;

const breakdown: CauseRule = ({ kind, name, checked, strikesAnyCommand }) => {
  const [severity, fate] = breakdowns[kind] ?? [];
  if (!severity) return undefined;
  // A client that another command should have woken has another fault than one that never gets its own reply.
  const key = kind === "malformed" || strikesAnyCommand ? [kind] : [familyOf(name), kind, checked && "check"];
  return { severity, key, title: (names) => `${names} can ${fate}` };
};

/** Which rival shows it is chance, so the cause is the command under test. */
const race: CauseRule = ({ name, checked = name, rivals }) =>
  rivals && {
    severity: "wrong-data",
    key: [familyOf(checked), "race"],
    culprit: rivals.length > 0 ? name : checked,
    options: rivals.length > 0 ? rivals : undefined,
    title: (names) => `A race of ${names} can end as no serial order does`,
    standsAlone: true,
  };

/** Servers queue commands, and convert replies to Lua and back, in one place for all commands. */
const wrongOnlyInside: CauseRule = ({ onlyInside, contrast }) => {
  if (!onlyInside) return undefined;
  const [wrapper, place] = onlyInside.form === "script" ? ["EVAL", "a script"] : ["EXEC", "a transaction"];
  const types = contrast?.in === "type" ? [contrast.expected, contrast.received] : [];
  return {
    severity: "wrong-reply",
    key: [wrapper, "inside", ...types],
    culprit: onlyInside.command,
    title: (names) => `${names} can behave differently inside ${place}`,
    standsAlone: true,
  };
};

/** Every command has its own reasons for these, so that the text alone does not point to one place. */
const isCommonError = (gist: string): boolean =>
  !gist.includes(" ") ||
  /syntax error$|wrong number of arg|not an integer|not a valid float|WRONGTYPE/i.test(gist);

/** Redis checks these in one place for all commands. */
const sharedCheck = /invalid expire time|timeout is|DB index|invalid cursor|cluster support|NOAUTH/;

const wrongError: CauseRule = ({ expected, received }) => {
  if (!expected?.error || !received?.error) return undefined;
  const wanted = errorCode(expected.error);
  const given = errorCode(received.error);
  if (wanted !== given && received.error.split(" ").includes(wanted))
    return {
      severity: "error-code",
      key: [wanted, given],
      title: () => `${wanted} errors start with ${given}`,
      standsAlone: true,
    };
  const instead = wanted === given ? `"${expected.error}"` : wanted;
  return {
    severity: "error-code",
    key: [wanted, instead, received.error],
    title: (names) => `${names} can answer "${received.error}" in place of ${instead}`,
  };
};

const refusal: CauseRule = ({ name, command, expected, received }) => {
  const gist = received?.error;
  if (!gist || expected?.type === "error") return undefined;
  if (command?.traits?.includes("wide-integer") && /integer|range/i.test(gist)) {
    const title = (names: string): string => `${names} can refuse an integer that needs more than 32 bits`;
    return { severity: "wrong-reply", key: ["wide-integer"], title };
  }
  // Servers keep one list of what a transaction may not hold.
  if (gist.includes(name) && /\b(MULTI|transactions?)\b/i.test(gist.replace(name, ""))) {
    const title = (names: string): string => `${names} can be refused inside a transaction`;
    return { severity: "wrong-reply", key: ["refuses", "MULTI"], title, standsAlone: true };
  }
  return {
    severity: "wrong-reply",
    key: isCommonError(gist) ? [familyOf(name), "refuses", gist] : ["refuses", gist],
    title: (names) => `${names} can refuse a valid call with "${gist}"`,
  };
};

const acceptance: CauseRule = ({ name, command, expected, received }) => {
  if (expected?.type !== "error" || !received || received.type === "error") return undefined;
  const gist = expected.error ?? "";
  if (command?.traits?.includes("loose-integer") && /integer|float/i.test(gist)) {
    const title = (names: string): string =>
      `${names} can accept a number with a space, a plus sign or a leading zero`;
    return { severity: "wrong-reply", key: ["loose-number", gist], title };
  }
  const [shared] = sharedCheck.exec(gist) ?? [];
  const code = errorCode(gist) || "ERR";
  // Subcommands have their arguments counted in one place.
  const parser = gist.includes("wrong number of arg") ? containerOf(name) : name;
  const how = shared ? ` with "…${shared}…"` : code === "ERR" ? "" : ` with ${code}`;
  return {
    severity: "wrong-reply",
    key: shared ? ["accepts", shared] : [familyOf(parser), "accepts", code],
    title: (names) => `${names} can accept a call that Redis refuses${how}`,
  };
};

/** EXEC shows whether a write has touched a watched key, which servers decide in one place. */
const watch: CauseRule = ({ name, earlier, expected, received }) => {
  if (name !== "EXEC" || !expected || !received || !earlier.some((each) => each.name === "WATCH"))
    return undefined;
  if (isNull(expected.type) === isNull(received.type)) return undefined;
  return isNull(received.type)
    ? {
        severity: "wrong-reply",
        key: ["WATCH", "aborts"],
        title: () => "EXEC can abort though no watched key has changed",
        standsAlone: true,
      }
    : {
        severity: "wrong-data",
        key: ["WATCH", "runs"],
        title: () => "EXEC can run though a watched key has changed",
        standsAlone: true,
      };
};

const resp3Types: Reply["type"][] = ["map", "set", "push", "double", "boolean", "verbatim", "bigNumber"];

const wireType: CauseRule = ({ name, contrast }) => {
  if (contrast?.in !== "type") return undefined;
  const { expected, received } = contrast;
  // A null in place of a value, or the reverse, is other data and no other encoding.
  if (isNull(expected) !== isNull(received)) return undefined;
  if (familyOf(name) === "EVAL")
    return {
      severity: "wrong-reply",
      key: ["EVAL", "conversion"],
      title: (names) => `${names} can give a Lua value the wrong wire type`,
    };
  const isShared = isNull(expected) || resp3Types.includes(expected);
  return {
    severity: "wrong-reply",
    key: [isShared ? "type" : familyOf(name), expected, received],
    title: (names) => `${names} can send ${aType(received)} in place of ${aType(expected)}`,
  };
};

const spelling: CauseRule = ({ name, checked = name, contrast }) =>
  contrast?.in === "spelling"
    ? {
        severity: "wrong-reply",
        key: [familyOf(checked), "spelling"],
        culprit: checked,
        title: (names) => `${names} can spell a number differently from Redis`,
        standsAlone: true,
      }
    : undefined;

/** Whichever command reads it, the data came from the one piece of code that writes or loads the file. */
const wrongOnceLoaded: CauseRule = ({ checked, loadedFrom, received }) =>
  received && loadedFrom && !checked
    ? {
        severity: "wrong-data",
        key: [loadedFrom, "loaded"],
        title: (names) => `After a start from a ${loadedFrom}, ${names} can return a wrong result`,
        standsAlone: true,
      }
    : undefined;

/** One bug mostly shows both in a command's reply and in what it leaves. */
const wrongResult: CauseRule = ({ name, checked, received }) =>
  received && {
    severity: checked ? "wrong-data" : "wrong-reply",
    key: [familyOf(checked ?? name), "value"],
    title: (names) => `${names} can return a wrong result`,
  };

/** Each command passes itself on, but one piece of code saves a type, whichever command has made the value. */
const replayed: CauseRule = ({ replay, kind, command }) => {
  if (!replay) return undefined;
  const { copies, aspect } = replay;
  const following = copies.filter(followsCommands);
  const subject = nameCopies(following.length > 0 ? following : copies) || "the master";
  const severity = aspect ? "wrong-data" : kind === "crashed" ? "crash" : "hang";
  if (aspect && following.length === 0) {
    const title = (): string => `${subject} can get ${aspect} wrong`;
    return { severity, key: [copies[0], aspect, subject], title, standsAlone: true };
  }
  const fate = aspect ? "differ from the master" : "break down";
  const culprit = command?.name ?? (aspect && "an expiry");
  return {
    severity,
    key: [familyOf(culprit ?? "replay"), subject, fate],
    culprit,
    title: (names) => `${culprit ? `After ${names}, ` : ""}${subject} can ${fate}`,
    standsAlone: true,
  };
};

const rules: CauseRule[] = [
  replayed,
  crash,
  noServer,
  unsupported,
  pushedMessage,
  breakdown,
  race,
  wrongOnlyInside,
  wrongError,
  refusal,
  acceptance,
  watch,
  wireType,
  spelling,
  wrongOnceLoaded,
  wrongResult,
];

/** For a step that judges no single reply, such as one that reads a file. */
const otherBehaviour = ({ kind, name }: Clues): Explanation => ({
  severity: "wrong-reply",
  key: [familyOf(name), kind],
  title: (names) => `After ${names}, the server can behave differently from Redis`,
  standsAlone: true,
});

export function explanationOf(clues: Clues): Explanation {
  for (const rule of rules) {
    const explanation = rule(clues);
    if (explanation) return explanation;
  }
  return otherBehaviour(clues);
}
