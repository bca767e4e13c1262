"""The Sun at a place now: its timetable, its snapshot and who is told of it.

Each place works out a timetable once a day, in a thread, and again when its settings,
position or periods change. In between it reads events from that timetable, but still
computes on the event loop: the Sun's and the Moon's position, the light, and a sized
window's next step.

The coordinator's timer publishes each snapshot. Others ask it to wake:

- A trigger has no timer for its firing. It asks for a new snapshot at that second, and
  fires after the entities have shown it. Its only timers are those that keep the last
  value of a time entity that is away.
- A sized window's sensors ask for a wake at their next step, and the Moon's at their
  next update. Such a wake does not recompute the Sun's position, so that no other
  entity writes.
- The sunshine tracker has a timer of its own for its delays, and asks for a wake only
  when it has something to show.

A loop on the event loop that grows with the user's input goes through `support.pacing`.
So does a place's work in threads: it queues there, and an action's answer is a
generator that yields where it can be put aside. Work on files, such as reading and
previewing one in the skyline dialog, bypasses that queue for Home Assistant's executor.
"""
