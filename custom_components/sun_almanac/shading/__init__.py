"""Where a blind should be and why, and what its motor's reports mean.

All of it is pure, and times are POSIX seconds. `terms` has the shared types.

Where it should be:

- `outlook` works out the Sun on a window and the nights, for today and tomorrow. That
  is slow, so it is called in a thread.
- `decision`, with `daytime`, `memory` and `pause`, gives the goal for a second, by the
  table of reasons in docs/why.md: first a wish, and then what the hazards leave of
  it. Run forward, the same function gives the next move, the card's plan and the
  dialog's preview.

What its motor does:

- `tracker` and `motor` tell our own moves from a hand, which is whatever else moves a
  blind, by the rules in docs/motors.md.
- `drive` follows a cover's travel and its tilt with one tracker each, and `slats` turns
  an angle into a tilt.
- `urge` repeats a safety command, as docs/blinds-and-safety.md describes, and `door`
  lifts a blind or turns it back when its door opens.

Positions are counted in three ways:

- Decisions count in percent open. An awning that is in is open, so that one set of
  rules serves every kind.
- `Drive.flip` turns that into the motor's count, which may run the other way.
- `Rules.recounted` turns it into the owner's count, which the entities show. For an
  awning that is percent out.
"""

OPEN, SHUT = 100, 0
