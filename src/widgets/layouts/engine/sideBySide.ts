import { maxOf, UNLIMITED, type Extent } from '../../geometry/box';

/** What one item asks of the track that it lies in. */
export interface Claim extends Extent {
  /** It shows nothing. */
  blank: boolean;
}

/** Who sets the maximum of a shared track: the first of these groups that has a member. */
const DECIDERS: readonly {
  has(claim: Claim, at: number, all: readonly Claim[]): boolean;
  pick(...maximums: number[]): number;
}[] = [
  { has: (claim) => claim.expands, pick: Math.max },
  { has: (claim) => !claim.blank, pick: Math.min },
  // A spacer with no breadth closes a track only if it comes last.
  { has: (claim, at, all) => claim.max > 0 || at === all.length - 1, pick: Math.min },
];

/** The extent of a track that several claims share. Measured by test/probes/layouts/tracks.py. */
export function sideBySide(claims: readonly Claim[]): Extent {
  const deciders = DECIDERS.find(({ has }) => claims.some(has));
  return {
    min: maxOf(claims, (claim) => claim.min),
    hint: maxOf(claims, (claim) => claim.hint),
    max: deciders?.pick(...claims.filter(deciders.has).map((claim) => claim.max)) ?? UNLIMITED,
    expands: claims.some((claim) => claim.expands),
  };
}
