/** Keeps one subscription to the integration alive, through reconnects and restarts. */
import { DOMAIN, type Options } from "./config";
import type { Connection } from "./hass";
import type { Blinds, Chart, Message, PlanChart, Problem, Readings } from "./messages";

/** The wait before a refused subscription is tried again, by what the card shows meanwhile. */
export const RETRY_MILLISECONDS = { loading: 1000, unavailable: 5000 };

export type FeedState =
  { problem: Problem } | { readings: Readings; chart: Chart | PlanChart } | { blinds: Blinds };

export class Feed {
  state: FeedState = { problem: "loading" };
  /** The address of the code that the view needs, if that is not in the card's bundle. */
  module: string | undefined;
  private serverLeadSeconds = 0;
  /** Counts attempts, so that a late answer to an abandoned one is recognised. */
  private attempt = 0;
  private unsubscribe: (() => Promise<void>) | undefined;
  private retry: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly connection: Connection,
    readonly subject: Pick<Options, "view" | "config_entry_id">,
    private readonly onChange: () => void,
  ) {}

  /** The server's time, since a wall tablet's own clock may be far off. */
  get now(): number {
    return Date.now() / 1000 + this.serverLeadSeconds;
  }

  start(): void {
    this.connection.addEventListener("ready", this.subscribe);
    this.connection.addEventListener("disconnected", this.abandon);
    if (this.connection.connected) this.subscribe();
  }

  stop(): void {
    this.connection.removeEventListener("ready", this.subscribe);
    this.connection.removeEventListener("disconnected", this.abandon);
    release(this.unsubscribe);
    this.abandon();
  }

  // A lost socket's subscription is never released: the next socket reuses its number.
  private readonly abandon = (): void => {
    this.attempt += 1;
    this.unsubscribe = undefined;
    clearTimeout(this.retry);
  };

  // The connection's own resubscription gives up for good when a restarting
  // server is reachable before the integration has registered its command.
  private readonly subscribe = (): Promise<void> => this.tryToSubscribe(false);

  /**
   * A server that is still starting refuses too. So a refusal shows as "unavailable" only if
   * the server `hadStarted` before this attempt, and otherwise as "loading".
   */
  private async tryToSubscribe(hadStarted: boolean): Promise<void> {
    this.abandon();
    const attempt = this.attempt;
    const { view, config_entry_id } = this.subject;
    const command = {
      type: `${DOMAIN}/card/subscribe`,
      view,
      ...(config_entry_id ? { config_entry_id } : {}),
    };
    try {
      const unsubscribe = await this.connection.subscribeMessage<Message>(
        (message) => attempt === this.attempt && this.receive(message),
        command,
        { resubscribe: false },
      );
      if (attempt === this.attempt) this.unsubscribe = unsubscribe;
      else release(unsubscribe);
    } catch {
      const hasStarted = await this.hasServerStarted();
      if (attempt !== this.attempt || !this.connection.connected) return;
      const problem = hadStarted && hasStarted ? "unavailable" : "loading";
      this.retry = setTimeout(() => this.tryToSubscribe(hasStarted), RETRY_MILLISECONDS[problem]);
      this.receive({ problem });
    }
  }

  // The frontend's own copy of this state is stale for a moment after a restart.
  private hasServerStarted(): Promise<boolean> {
    return this.connection.sendMessagePromise<{ state: string }>({ type: "get_config" }).then(
      ({ state }) => state === "RUNNING",
      () => false,
    );
  }

  private receive(message: Message): void {
    if ("problem" in message) {
      this.state = message;
    } else if ("blinds" in message) {
      this.serverLeadSeconds = message.time - Date.now() / 1000;
      this.state = { blinds: message.blinds };
    } else {
      const chart = message.chart ?? ("chart" in this.state ? this.state.chart : undefined);
      if (!chart) return;
      this.module = message.module ?? this.module;
      this.serverLeadSeconds = message.readings.time - Date.now() / 1000;
      this.state = { readings: message.readings, chart };
    }
    this.onChange();
  }
}

function release(unsubscribe: (() => Promise<void>) | undefined): void {
  // It fails only if the socket closes meanwhile, which ends the subscription too.
  unsubscribe?.().catch(() => undefined);
}
