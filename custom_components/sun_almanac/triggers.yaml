.elevation: &elevation
  number:
    min: -90
    max: 90
    step: any
    mode: box
    unit_of_measurement: "°"

.azimuth: &azimuth
  number:
    min: 0
    max: 360
    step: any
    mode: box
    unit_of_measurement: "°"

.place: &place
  selector:
    config_entry:
      integration: sun_almanac

.offset: &offset
  default:
    hours: 0
    minutes: 0
    seconds: 0
  selector:
    duration:
      allow_negative: true

# The editor switches on every field that has a default, so these have none.
.clock: &clock
  selector:
    time:

.random_offset: &random_offset
  selector:
    duration:

.event: &event
  select:
    translation_key: event
    mode: dropdown
    options:
      - sunrise
      - sunset
      - civil_dawn
      - civil_dusk
      - solar_noon
      - direct_sun_start
      - direct_sun_end
      - astronomical_dawn
      - nautical_dawn
      - morning_blue_hour_start
      - morning_blue_hour_end
      - morning_golden_hour_start
      - morning_golden_hour_end
      - evening_golden_hour_start
      - evening_golden_hour_end
      - evening_blue_hour_start
      - evening_blue_hour_end
      - nautical_dusk
      - astronomical_dusk
      - solar_midnight
      - march_equinox
      - june_solstice
      - september_equinox
      - december_solstice
      - perihelion
      - aphelion
      - midnight_sun_start
      - midnight_sun_end
      - polar_night_start
      - polar_night_end

event:
  fields:
    event:
      required: true
      default: sunset
      selector: *event
    offset: *offset
    not_before: *clock
    not_after: *clock
    random_offset: *random_offset
    fallback: *clock
    config_entry_id: *place

elevation:
  fields:
    elevation:
      required: true
      default: 10
      selector: *elevation
    direction:
      required: true
      default: both
      selector:
        select:
          translation_key: direction
          mode: dropdown
          options:
            - rising
            - setting
            - both
    offset: *offset
    not_before: *clock
    not_after: *clock
    random_offset: *random_offset
    fallback: *clock
    config_entry_id: *place

azimuth:
  fields:
    azimuth:
      required: true
      default: 270
      selector: *azimuth
    only_while_up:
      required: true
      default: true
      selector:
        boolean:
    offset: *offset
    config_entry_id: *place

window:
  target:
    entity:
      integration: sun_almanac
      domain: binary_sensor
      device_class: light
  fields:
    change:
      required: true
      default: enters
      selector:
        select:
          translation_key: change
          options:
            - enters
            - leaves
    offset: *offset
