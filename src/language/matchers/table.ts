import { array, begins, every, length, pairs } from "./arrays.js";
import { info } from "./info.js";
import { allOf, any, byDialect, byProtocol, not, oneOf } from "./logic.js";
import { fields, inTwos, map } from "./maps.js";
import type { Matcher } from "./matcher.js";
import { nil } from "./nil.js";
import { between, double, integer, near } from "./numbers.js";
import { push, set, verbatim, wire } from "./resp3.js";
import { anyStrings, bulk, error, hex, matches, simple } from "./strings.js";
import { contains, subsetOf, unordered } from "./unordered.js";

/** Every matcher by its keyword, in the order of the reference page. */
export const matchers: Record<string, Matcher> = {
  bulk,
  simple,
  error,
  anyStrings,
  hex,
  matches,
  info,
  nil,
  integer,
  between,
  near,
  double,
  array,
  unordered,
  contains,
  subsetOf,
  begins,
  every,
  length,
  pairs,
  inTwos,
  map,
  fields,
  set,
  push,
  verbatim,
  wire,
  any,
  not,
  oneOf,
  allOf,
  byProtocol,
  byDialect,
};
