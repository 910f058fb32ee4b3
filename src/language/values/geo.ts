const longitudeLimit = 180;
const latitudeLimit = 85.05112878;
const cellsPerAxis = 2 ** 26;
const earthRadiusMetres = 6372797.560856;

/** One more than the usual 26: as in Redis, an axis's upper limit falls in a cell of its own. */
const bitsPerAxis = 27;

const cellOf = (degrees: number, limit: number): number =>
  Math.floor(((degrees + limit) / (2 * limit)) * cellsPerAxis);

function centreOf(cell: number, limit: number): number {
  const edge = (index: number): number => -limit + (index / cellsPerAxis) * (2 * limit);
  return Math.min(limit, (edge(cell) + edge(cell + 1)) / 2);
}

function toEvenBits(cell: number): bigint {
  let bits = 0n;
  for (let bit = 0; bit < bitsPerAxis; bit++) bits |= BigInt((cell >> bit) & 1) << BigInt(2 * bit);
  return bits;
}

function fromEvenBits(bits: bigint): number {
  let cell = 0;
  for (let bit = 0; bit < bitsPerAxis; bit++) cell |= Number((bits >> BigInt(2 * bit)) & 1n) << bit;
  return cell;
}

/** The score that GEOADD gives a place. Throws a RangeError for one that GEOADD refuses. */
export function geohash(longitude: number, latitude: number): bigint {
  if (!(Math.abs(longitude) <= longitudeLimit && Math.abs(latitude) <= latitudeLimit)) {
    throw new RangeError(
      `${longitude}, ${latitude} is not within longitude ±${longitudeLimit} and latitude ±${latitudeLimit}.`,
    );
  }
  return (toEvenBits(cellOf(longitude, longitudeLimit)) << 1n) | toEvenBits(cellOf(latitude, latitudeLimit));
}

/** What GEOPOS answers for a score. */
export const cellCentre = (score: bigint): [longitude: number, latitude: number] => [
  centreOf(fromEvenBits(score >> 1n), longitudeLimit),
  centreOf(fromEvenBits(score), latitudeLimit),
];

const radians = (degrees: number): number => degrees * (Math.PI / 180);

const haversine = (from: number, to: number): number => Math.sin((radians(to) - radians(from)) / 2) ** 2;

/** What GEODIST answers, before it rounds to four decimals. */
export function distanceMetres(scoreA: bigint, scoreB: bigint): number {
  const [longitudeA, latitudeA] = cellCentre(scoreA);
  const [longitudeB, latitudeB] = cellCentre(scoreB);
  const narrowing = Math.cos(radians(latitudeA)) * Math.cos(radians(latitudeB));
  const apart = haversine(latitudeA, latitudeB) + narrowing * haversine(longitudeA, longitudeB);
  // Rounding can lift antipodes just above 1.
  return 2 * earthRadiusMetres * Math.asin(Math.sqrt(Math.min(1, apart)));
}
