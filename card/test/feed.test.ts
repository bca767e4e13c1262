import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Feed, RETRY_MILLISECONDS } from "../src/feed";
import type { Connection } from "../src/hass";
import type { Message } from "../src/messages";
import { at, BLINDS, DAY_CHART, READINGS } from "./examples";

class FakeConnection extends EventTarget implements Connection {
  connected = true;
  knowsCommand = true;
  serverState = "RUNNING";
  subscriptions: { command: object; send: (message: Message) => void; released: boolean }[] = [];

  async subscribeMessage<Event>(callback: (event: Event) => void, command: object) {
    if (!this.knowsCommand) throw { code: "unknown_command" };
    const subscription = { command, send: callback as (message: Message) => void, released: false };
    this.subscriptions.push(subscription);
    return async () => {
      subscription.released = true;
    };
  }

  async sendMessagePromise<Result>() {
    return { state: this.serverState } as Result;
  }

  setConnected(connected: boolean): void {
    this.connected = connected;
    this.dispatchEvent(new Event(connected ? "ready" : "disconnected"));
  }
}

let connection: FakeConnection;
let feed: Feed;
let problemsShown: Set<string>;
const settle = () => vi.advanceTimersByTimeAsync(0);
const send = (index: number, message: Message) => connection.subscriptions[index]?.send(message);

beforeEach(() => {
  vi.useFakeTimers();
  connection = new FakeConnection();
  problemsShown = new Set();
  feed = new Feed(connection, { view: "day", config_entry_id: "" }, () => {
    if ("problem" in feed.state) problemsShown.add(feed.state.problem);
  });
  feed.start();
});
afterEach(() => vi.useRealTimers());

test("it keeps the chart while only the readings change", () => {
  expect(connection.subscriptions[0]?.command).toEqual({
    type: "sun_almanac/card/subscribe",
    view: "day",
  });
  send(0, { readings: READINGS, chart: DAY_CHART });
  send(0, { readings: { ...READINGS, elevation: 21 } });
  expect(feed.state).toMatchObject({ readings: { elevation: 21 }, chart: DAY_CHART });
  send(0, { problem: "place_missing" });
  expect(feed.state).toEqual({ problem: "place_missing" });
});

test("it runs on the server's clock", () => {
  vi.setSystemTime(new Date("2001-01-01T00:00:00Z"));
  send(0, { readings: READINGS, chart: DAY_CHART });
  vi.advanceTimersByTime(90_000);
  expect(feed.now).toBe(at("10:01:30"));
});

test("blinds set the clock too", () => {
  send(0, { blinds: BLINDS, time: at("12:00") });
  expect([feed.state, feed.now]).toEqual([{ blinds: BLINDS }, at("12:00")]);
});

test.each([0, 400, 60_000])(
  "it is loading through a restart in which the command comes after %i ms",
  async (milliseconds) => {
    await settle();
    send(0, { readings: READINGS, chart: DAY_CHART });
    connection.setConnected(false);
    expect(feed.state).toHaveProperty("chart");

    Object.assign(connection, { knowsCommand: false, serverState: "NOT_RUNNING" });
    connection.setConnected(true);
    if (milliseconds) await vi.advanceTimersByTimeAsync(milliseconds);
    // Without a wait, the start ends between the refusal and the question about it.
    Object.assign(connection, { knowsCommand: true, serverState: "RUNNING" });
    await vi.advanceTimersByTimeAsync(1000);
    send(1, { readings: READINGS, chart: DAY_CHART });

    expect(feed.state).toHaveProperty("chart");
    expect([...problemsShown]).toEqual(["loading"]);
    expect(connection.subscriptions.map(({ released }) => released)).toEqual([false, false]);
  },
);

test("a server that has started without the integration is reported, until that comes", async () => {
  connection.knowsCommand = false;
  connection.setConnected(true);
  await vi.advanceTimersByTimeAsync(RETRY_MILLISECONDS.loading);
  expect(feed.state).toEqual({ problem: "unavailable" });

  connection.knowsCommand = true;
  await vi.advanceTimersByTimeAsync(RETRY_MILLISECONDS.unavailable);
  send(1, { readings: READINGS, chart: DAY_CHART });
  expect(feed.state).toHaveProperty("chart");
});

test("stopping releases even a subscription that is still on its way", async () => {
  feed.stop();
  feed.start();
  feed.stop();
  await settle();
  send(1, { problem: "no_place" });
  connection.setConnected(true);
  expect(connection.subscriptions.map(({ released }) => released)).toEqual([true, true]);
  expect(feed.state).toEqual({ problem: "loading" });
});

test("stopping cancels a retry", async () => {
  connection.knowsCommand = false;
  connection.setConnected(true);
  await settle();
  expect(vi.getTimerCount()).toBe(1);
  feed.stop();
  expect(vi.getTimerCount()).toBe(0);
});
