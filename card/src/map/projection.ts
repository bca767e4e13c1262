/** Degrees and metres near a place. Within 500 m this is off by a few centimetres at most. */
import type { Position } from "../plan/messages";
import { RADIANS_PER_DEGREE } from "../plan/outline";

const EQUATOR_RADIUS_M = 6_378_137;
const ECCENTRICITY_SQUARED = 6.69437999014e-3;
/** No map's tiles reach further. */
const LAST_MAPPED_LATITUDE = 85;

export type Degrees = readonly [latitude: number, longitude: number];

export class Projection {
  readonly isMapped: boolean;
  readonly metresPerLongitude: number;
  private readonly metresPerLatitude: number;
  private readonly origin: Degrees;

  /** Around a pole any other spot will do, since only the grid is shown there. */
  constructor(origin: Degrees) {
    this.isMapped = Math.abs(origin[0]) < LAST_MAPPED_LATITUDE;
    this.origin = this.isMapped ? origin : [0, 0];
    const latitude = this.origin[0] * RADIANS_PER_DEGREE;
    const flattened = 1 - ECCENTRICITY_SQUARED * Math.sin(latitude) ** 2;
    const across = (EQUATOR_RADIUS_M / Math.sqrt(flattened)) * RADIANS_PER_DEGREE;
    this.metresPerLongitude = across * Math.cos(latitude);
    this.metresPerLatitude = (across * (1 - ECCENTRICITY_SQUARED)) / flattened;
  }

  degreesOf([east, north]: Position): [latitude: number, longitude: number] {
    const [latitude, longitude] = this.origin;
    return [latitude + north / this.metresPerLatitude, longitude + east / this.metresPerLongitude];
  }

  positionOf([latitude, longitude]: Degrees): Position {
    return [
      (longitude - this.origin[1]) * this.metresPerLongitude,
      (latitude - this.origin[0]) * this.metresPerLatitude,
    ];
  }
}
