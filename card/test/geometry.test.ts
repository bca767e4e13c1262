import { expect, test } from "vitest";
import { clip, multiples, sampleAt, stretch, unwrap } from "../src/geometry";
import type { Sample } from "../src/messages";
import { ribbons } from "../src/ribbons";

const THROUGH_NORTH: Sample[] = [
  [0, 350, 10],
  [100, 10, 20],
  [200, 30, 10],
];

test("a path is read the short way round north, and not beyond its ends", () => {
  expect(sampleAt(THROUGH_NORTH, 75)).toEqual([75, 5, 17.5]);
  expect(sampleAt(THROUGH_NORTH, 0)).toEqual([0, 350, 10]);
  expect([-1, 201].map((time) => sampleAt(THROUGH_NORTH, time))).toEqual([undefined, undefined]);
});

test("a stretch ends exactly on its span", () => {
  expect(stretch(THROUGH_NORTH, [50, 150]).map(([time]) => time)).toEqual([50, 100, 150]);
});

test("azimuths are made continuous in either direction", () => {
  const azimuths = (list: number[]) => unwrap(list.map((each) => [each, 0])).map(([each]) => each);
  expect(azimuths([350, 10, 30])).toEqual([350, 370, 390]);
  expect(azimuths([10, 350, 330])).toEqual([10, -10, -30]);
});

test("clipping drops what lies outside", () => {
  expect(
    clip(
      [
        [0, 5],
        [8, 20],
        [20, 30],
      ],
      [5, 20],
    ),
  ).toEqual([[8, 20]]);
});

test("multiples include both ends", () => {
  expect(multiples(90, -180, 100)).toEqual([-180, -90, 0, 90]);
  expect(multiples(10, 1, 9)).toEqual([]);
});

test("days that resemble each other make one ribbon", () => {
  expect(ribbons([[[400, 1000]], [[398, 1002]]]).map((outline) => outline.join(" "))).toEqual([
    "0,400 0.5,400 1.5,398 2,398 2,1002 1.5,1002 0.5,1000 0,1000",
  ]);
});

test("daylight saving, a peak and a sunless day each start new ribbons", () => {
  const starts = ribbons([
    [[400, 1000]],
    [[460, 1060]],
    [
      [460, 700],
      [720, 1060],
    ],
    [],
    [[460, 700]],
  ]).map(([first]) => first);
  expect(starts).toEqual([
    [0, 400],
    [1, 460],
    [2, 460],
    [2, 720],
    [4, 460],
  ]);
});
