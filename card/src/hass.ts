/** The parts of Home Assistant's frontend that the card relies on. */

export interface Connection {
  readonly connected: boolean;
  subscribeMessage<Event>(
    callback: (event: Event) => void,
    command: { type: string },
    options: { resubscribe: boolean },
  ): Promise<() => Promise<void>>;
  sendMessagePromise<Result>(command: { type: string }): Promise<Result>;
  addEventListener(type: "ready" | "disconnected", listener: () => void): void;
  removeEventListener(type: "ready" | "disconnected", listener: () => void): void;
}

export interface Locale {
  language: string;
  time_format: "language" | "system" | "12" | "24";
  number_format: string;
  /** Whose clock Home Assistant shows times on: the browser's or its own. */
  time_zone: "local" | "server";
}

/** An entity that is not disabled. */
export interface Entity {
  platform?: string;
  device_id?: string;
  area_id?: string;
  translation_key?: string;
}

export interface Action {
  action: string;
}

export interface Hass {
  connection: Connection;
  config: { time_zone: string; unit_system?: { length: string } };
  locale: Locale;
  themes: { darkMode: boolean };
  entities: Record<string, Entity | undefined>;
  devices: Record<string, { config_entry_id?: string | null; area_id?: string | null } | undefined>;
}
