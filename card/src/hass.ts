/** The parts of Home Assistant's frontend that the card relies on. */

export interface Connection {
  readonly connected: boolean;
  subscribeMessage<Event>(
    callback: (event: Event) => void,
    command: { type: string },
    options: { resubscribe: boolean },
  ): Promise<() => Promise<void>>;
  addEventListener(type: "ready" | "disconnected", listener: () => void): void;
  removeEventListener(type: "ready" | "disconnected", listener: () => void): void;
}

export interface Locale {
  language: string;
  time_format: "language" | "system" | "12" | "24";
  number_format: string;
}

export interface Hass {
  connection: Connection;
  config: { state: string };
  locale: Locale;
  themes: { darkMode: boolean };
  entities: Record<string, { platform?: string; device_id?: string } | undefined>;
  devices: Record<string, { primary_config_entry?: string | null } | undefined>;
}
