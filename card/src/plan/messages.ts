/** A site from above, as `card/plan.py` sends it. Lengths are metres. */
import type { Span, UtcOffset } from "../messages";

/** From the place's point. */
export type Position = readonly [east: number, north: number];
/** It has the inside on its left, and its last corner joins its first. */
export type Ring = readonly Position[];

export interface Building {
  /** The outer walls, and then each courtyard. */
  rings: readonly Ring[];
  height: number;
  roof_height: number;
  ridge_azimuth: number | null;
  name: string;
  guessed: boolean;
  home: boolean;
}

export interface Tree {
  trunk: Position;
  height: number;
  crown_width: number;
  deciduous: boolean;
  name: string;
  guessed: boolean;
}

export interface Roof {
  /** East, north and up of both ends of its eaves, gables and ridge. */
  edges: (readonly [number, number, number, number, number, number])[];
  ridges: (readonly [number, number, number, number])[];
  ridge_azimuth: number;
}

/** A window, a skylight or a spot, where the calculation has put it. */
export interface Mark {
  at: Position;
  azimuth: number;
  tilt: number;
  height_above_ground: number;
  /** Zero if it has no size. */
  width: number;
}

/** Its spans cover both the solar day and the day on the clock. */
export interface SunDay {
  date: string;
  solar_day: Span;
  /** When the Sun clears the skyline and the obstacles. */
  open_ground: Span[];
  /** By window id. */
  sunlit: Record<string, Span[]>;
}

export interface SunYear {
  year: number;
  latitude: number;
  utc_offsets: UtcOffset[];
  /** From 1 January on. */
  days: (readonly [noon: number, declination: number, dailyDrift: number, inLeaf: boolean])[];
  /** How high the Sun's upper edge appears, for some elevations in order. */
  upper_edge: (readonly [elevation: number, appears: number])[];
}

export interface Plan {
  buildings: Building[];
  /** In the order of the buildings. */
  roofs: Roof[];
  trees: Tree[];
  windows: (Mark & { id: string; name: string })[];
  day: SunDay;
  year: SunYear;
}
