name: An idea
description: Something that Sun Almanac should do, or a better translation.
labels: [enhancement]
body:
  - type: textarea
    id: goal
    attributes:
      label: What would you like your home to do?
      description: Say how you manage it today, if you do.
    validations:
      required: true
