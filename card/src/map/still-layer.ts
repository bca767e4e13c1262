/** What a slider does not change, which is drawn once and then copied into each frame. */
import { Painter } from "../plan/paint";

export class StillLayer {
  private readonly canvas = document.createElement("canvas");
  private drawnFrom: readonly unknown[] = [];

  /** `inputs` is all that the drawing depends on, besides the view and the colours. */
  paint(
    { pen, view, colours }: Painter,
    inputs: readonly unknown[],
    draw: (painter: Painter) => void,
  ): void {
    const all = [JSON.stringify([view, colours, devicePixelRatio]), ...inputs];
    if (all.some((each, index) => each !== this.drawnFrom[index]))
      draw(new Painter(this.canvas, view, colours));
    this.drawnFrom = all;
    if (this.canvas.width && this.canvas.height)
      pen.drawImage(this.canvas, 0, 0, view.width, view.height);
  }
}
