get_position:
  fields:
    time: &time
      example: "2027-06-21 12:00:00"
      selector:
        datetime:
    config_entry_id: &place
      selector:
        config_entry:
          integration: sun_almanac
    coordinates: &coordinates
      collapsed: true
      fields:
        latitude:
          example: 51.5
          selector: &quarter_turn
            number:
              min: -90
              max: 90
              step: any
              mode: box
              unit_of_measurement: "°"
        longitude:
          example: -0.13
          selector:
            number:
              min: -180
              max: 180
              step: any
              mode: box
              unit_of_measurement: "°"
        time_zone:
          example: Europe/London
          selector:
            text:
        height:
          selector:
            number:
              min: 0
              max: 10000
              step: any
              mode: box
              unit_of_measurement: m

get_path:
  fields:
    start: *time
    end: &end
      example: "2027-06-22 12:00:00"
      selector:
        datetime:
    step:
      default:
        hours: 0
        minutes: 10
        seconds: 0
      selector:
        duration:
    config_entry_id: *place
    coordinates: *coordinates

get_days:
  fields:
    date:
      example: "2027-06-21"
      selector:
        date:
    days:
      default: 1
      selector:
        number:
          min: 1
          max: 366
          mode: box
    config_entry_id: *place
    coordinates: *coordinates

find_events:
  fields:
    events:
      selector:
        select:
          translation_key: event
          mode: dropdown
          multiple: true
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
    elevation:
      selector: *quarter_turn
    azimuth:
      selector:
        number:
          min: 0
          max: 360
          step: any
          mode: box
          unit_of_measurement: "°"
    window:
      selector:
        entity:
          filter:
            integration: sun_almanac
            domain: binary_sensor
            device_class: light
    start: *time
    end: *end
    config_entry_id: *place
    coordinates: *coordinates

get_elongation:
  fields:
    right_ascension:
      required: true
      example: 10h06m45s
      selector:
        text:
    declination:
      required: true
      example: 11° 57′ 27″
      selector:
        text:
    time: *time
    config_entry_id: *place
    coordinates: *coordinates

remember:
  fields:
    automation:
      required: true
      selector:
        entity:
          filter:
            domain: automation
    note:
      example: "lowered: true"
      selector:
        object:
