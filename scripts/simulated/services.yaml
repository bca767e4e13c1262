press:
  name: Press the wall switch
  fields:
    entity_id: &covers
      name: Covers
      required: true
      selector:
        entity: { integration: simulated, domain: cover, multiple: true }
    position:
      name: Position
      selector: &percent
        number: { min: 0, max: 100, unit_of_measurement: "%" }
    tilt:
      name: Tilt
      description: In place of a position.
      selector: *percent
fault:
  name: Cause or end a fault
  fields:
    entity_id: *covers
    fault:
      name: Fault
      required: true
      selector:
        select:
          options:
            - halt
            - turn_slats
            - drop_out
            - come_back
            - cut_power
            - restore_power
            - is_deaf
            - is_failing
    value:
      name: Value
      description: Off ends is_deaf or is_failing.
      selector:
        boolean:
inspect:
  name: Inspect the motors
set_weather:
  name: Set the weather
  fields:
    condition:
      name: Condition
      example: cloudy
      selector:
        text:
    cloud_coverage:
      name: Cloud cover
      selector: *percent
    temperature:
      name: Temperature
      selector: &degrees
        number: { min: -60, max: 130, mode: box }
    wind_speed:
      name: Wind speed
      selector: &speed
        number: { min: 0, max: 200, mode: box }
    wind_gust_speed:
      name: Gusts
      selector: *speed
    wind_speed_unit:
      name: Unit of speed
      example: km/h
      selector:
        text:
    high:
      name: Forecast high
      selector: *degrees
    highs:
      name: Forecast highs by date
      example: '{"2027-06-21": 31}'
      selector:
        object:
    unit:
      name: Unit
      selector:
        select: { options: [°C, °F] }
    forecast:
      name: Kind of forecast
      selector:
        select: { options: [daily, hourly, twice_daily] }
    is_available:
      name: Available
      selector:
        boolean:
