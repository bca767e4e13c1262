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

between:
  fields:
    start:
      required: true
      default: sunset
      selector: *event
    end:
      required: true
      default: sunrise
      selector: *event
    start_offset: *offset
    end_offset: *offset
    start_not_before: &clock
      selector:
        time:
    start_not_after: *clock
    end_not_before: *clock
    end_not_after: *clock
    config_entry_id: *place

position:
  fields:
    elevation_above:
      default: 10
      selector: *elevation
    elevation_below:
      selector: *elevation
    azimuth_from:
      selector: *azimuth
    azimuth_to:
      selector: *azimuth
    config_entry_id: *place

phase:
  fields:
    phases:
      required: true
      default:
        - day
      selector:
        select:
          translation_key: phase
          multiple: true
          options:
            - night
            - astronomical_twilight
            - nautical_twilight
            - civil_twilight
            - day
    config_entry_id: *place
