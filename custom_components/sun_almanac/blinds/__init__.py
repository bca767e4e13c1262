"""A place's running blinds. Nothing else calls a cover.

- `pilot` and `departures` join the decision and the drive of `shading/`, and say which
  command is due.
- `blind` connects a pilot to its cover, its timer and its entities.
- `fleet` keeps a place's blinds and their plans. It gives out no plan until Home
  Assistant has started, so blinds wait until then.
- `hazards` reads the wind, the rain, alarms and doors.

A move is stored before its command leaves, or after a power cut it would look like a
hand. Only a safety command does not wait for that.

Commands leave a second apart, through the one queue in `commands`. Each blind delays
its foreseen commands by its number in the place's list, in seconds, so that they need
not wait in that queue and `next_move` is still exact.
"""
