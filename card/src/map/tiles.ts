/** Tiles, which come only through Home Assistant's own proxy, and only until `close`. */
import type { Connection } from "../hass";
import type { Position } from "../plan/messages";
import {
  type Footprint,
  footprintsAround,
  TILES_AROUND_THE_EARTH,
  type TileAddress,
  tilesAround,
  ZOOM,
} from "./footprints";
import type { Projection } from "./projection";

const PROXY = "/api/map_tiles";
/** A token lasts at least half an hour. */
const RENEWAL_MILLISECONDS = 10 * 60_000;
/** The proxy itself gives up after ten seconds. */
const PATIENCE_MILLISECONDS = 15_000;

export class Tiles {
  private readonly renewals = setInterval(() => this.renew(), RENEWAL_MILLISECONDS);
  private loading: AbortController | undefined;
  private isClosed = false;

  /** `onAddress` gets the pattern of the pictures' addresses, whenever the token is new. */
  constructor(
    private readonly connection: Connection,
    private readonly projection: Projection,
    private readonly onAddress: (pattern: string) => void,
  ) {
    connection.addEventListener("ready", this.renew);
    this.renew();
  }

  close(): void {
    this.isClosed = true;
    clearInterval(this.renewals);
    this.connection.removeEventListener("ready", this.renew);
    this.loading?.abort();
  }

  /** Rejects if any tile is missing, since a house could then be cut in two. */
  async footprints(centre: Position): Promise<Footprint[]> {
    if (!this.projection.isMapped) return [];
    const loading = new AbortController();
    this.loading = loading;
    const timeout = setTimeout(() => loading.abort(), PATIENCE_MILLISECONDS);
    try {
      const token = await this.token();
      if (this.isClosed) return [];
      const load = async ({ column, row }: TileAddress) => {
        const wrapped = (column + TILES_AROUND_THE_EARTH) % TILES_AROUND_THE_EARTH;
        const address = `${PROXY}/vector/${ZOOM}/${wrapped}/${row}.mvt?token=${token}`;
        const response = await fetch(address, { signal: loading.signal });
        if (!response.ok) throw new Error(response.statusText);
        return { column, row, bytes: new Uint8Array(await response.arrayBuffer()) };
      };
      const tiles = await Promise.all(tilesAround(this.projection, centre).map(load));
      return footprintsAround(this.projection, centre, tiles);
    } finally {
      clearTimeout(timeout);
    }
  }

  private async token(): Promise<string> {
    const command = { type: "map_tiles/access_token" };
    const { token } = await this.connection.sendMessagePromise<{ token: string }>(command);
    if (this.projection.isMapped && !this.isClosed)
      this.onAddress(`${PROXY}/raster/{z}/{x}/{y}.png?token=${token}`);
    return token;
  }

  // Without a token the grid stays, and the next renewal tries again.
  private readonly renew = (): void => {
    this.token().catch(() => undefined);
  };
}
