# Spanish, with the keys of en.yaml. After an edit, run scripts/generate.

sensor:
  next_sunrise: Próxima salida del sol
  next_sunset: Próxima puesta del sol
  next_solar_noon: Próximo mediodía solar
  next_solar_midnight: Próxima medianoche solar
  next_civil_dawn: Próximo amanecer civil
  next_civil_dusk: Próximo anochecer civil
  next_nautical_dawn: Próximo amanecer náutico
  next_nautical_dusk: Próximo anochecer náutico
  next_astronomical_dawn: Próximo amanecer astronómico
  next_astronomical_dusk: Próximo anochecer astronómico
  next_morning_golden_hour_start: Próximo inicio de la hora dorada matutina
  next_morning_golden_hour_end: Próximo fin de la hora dorada matutina
  next_direct_sun_start: Próximo inicio del sol directo
  next_direct_sun_end: Próximo fin del sol directo
  next_evening_golden_hour_start: Próximo inicio de la hora dorada vespertina
  next_evening_golden_hour_end: Próximo fin de la hora dorada vespertina
  next_perihelion: Próximo perihelio
  next_aphelion: Próximo afelio
  next_midnight_sun_start: Próximo inicio del día polar
  next_midnight_sun_end: Próximo fin del día polar
  next_polar_night_start: Próximo inicio de la noche polar
  next_polar_night_end: Próximo fin de la noche polar
  sunrise_today: Salida del sol hoy
  sunset_today: Puesta del sol hoy
  solar_noon_today: Mediodía solar hoy
  civil_dawn_today: Amanecer civil hoy
  civil_dusk_today: Anochecer civil hoy
  nautical_dawn_today: Amanecer náutico hoy
  nautical_dusk_today: Anochecer náutico hoy
  astronomical_dawn_today: Amanecer astronómico hoy
  astronomical_dusk_today: Anochecer astronómico hoy
  next_equinox: Próximo equinoccio
  next_solstice: Próximo solsticio
  azimuth: Acimut del Sol
  elevation: Altura del Sol
  apparent_elevation: Altura aparente del Sol
  declination: Declinación del Sol
  right_ascension: Ascensión recta del Sol
  distance: Distancia al Sol
  angular_diameter: Diámetro angular del Sol
  shadow_ratio: Longitud relativa de la sombra
  phase: Fase del día
  day_length: Duración del día
  day_length_change: Variación de la duración del día
  night_length: Duración de la noche
  civil_twilight_length: Duración del crepúsculo civil
  nautical_twilight_length: Duración del crepúsculo náutico
  astronomical_twilight_length: Duración del crepúsculo astronómico
  sunrise_azimuth: Acimut de la salida del sol
  sunset_azimuth: Acimut de la puesta del sol
  noon_elevation: Altura a mediodía
  midnight_elevation: Altura a medianoche
  equation_of_time: Ecuación del tiempo
  sundial_offset: Desfase del reloj de sol
  direct_sun_length: Duración del sol directo
  illuminance:
    name: Iluminancia
    state_attributes:
      basis:
        name: Origen
        state:
          measured: Medido
          estimated: Estimado a partir de la fuente
          clear_sky: Se supone cielo despejado
  irradiance: Irradiancia
  clear_sky_irradiance: Irradiancia con cielo despejado
  clearness: Claridad
  sunshine_length: Horas de sol real hoy
  next_sun_start: Próxima llegada del sol
  next_sun_end: Próxima retirada del sol
  sun_length: Tiempo de sol hoy
  incidence_angle: Ángulo de incidencia
  profile_angle: Ángulo de perfil
  blind_position:
    name: Posición de la persiana
    state_attributes:
      on_arrival:
        name: Cuando vuelva a llegar el sol
  sunlit_fraction: Parte soleada
  sun_depth: Alcance del sol
  slat_angle: Ángulo de las lamas
  solar_gain: Ganancia solar
  next_rising: Próximo cruce ascendente
  next_setting: Próximo cruce descendente
  next_start: Próximo inicio
  next_end: Próximo fin
  moon_phase:
    name: Fase
    state:
      waxing_crescent: Luna creciente
      waxing_gibbous: Gibosa creciente
      waning_gibbous: Gibosa menguante
      waning_crescent: Luna menguante
  moon_illumination: Fracción iluminada
  moon_next_moonrise: Próxima salida de la luna
  moon_next_moonset: Próxima puesta de la luna
  moon_next_full_moon: Próxima luna llena
  moon_next_new_moon: Próxima luna nueva
  moon_next_first_quarter: Próximo cuarto creciente
  moon_next_last_quarter: Próximo cuarto menguante
  moon_elevation: Altura
  moon_distance: Distancia
  moon_elongation: Ángulo con el Sol
  reason:
    name: Motivo
    state:
      off: Desactivada
      hand: Movida a mano
      night: Noche
      heat: Contra el calor
      glare: Contra el deslumbramiento
      left_closed: Se dejó cerrada
      no_sun: No hay sol que tapar
      cloudy: No se detecta sol
      cool: No hace calor
      alarm: Alarma
      wind: Viento
      rain: Lluvia
      door: Puerta o ventana abierta
    state_attributes:
      position:
        name: Posición
      responding:
        name: El motor responde
      tilt:
        name: Inclinación de las lamas
  next_move: Próximo movimiento

today_attributes:
  status:
    name: Estado
    state:
      normal: Normal
      always_above: El Sol permanece por encima
      always_below: El Sol permanece por debajo
  yesterday:
    name: Ayer
  tomorrow:
    name: Mañana

binary_sensor:
  sun_up:
    name: Sol sobre el horizonte
    state:
      on: Sobre el horizonte
      off: Bajo el horizonte
  rising: Sol subiendo
  golden_hour: Hora dorada
  blue_hour: Hora azul
  midnight_sun: Día polar
  polar_night: Noche polar
  direct_sun:
    name: Sol directo
    state:
      on: Sol
      off: Sombra
  sunlit: Al sol
  sunshine:
    name: Sol real
    state_attributes:
      sunny:
        name: Soleado donde nada da sombra
  above:
    name: Sol por encima
    state:
      on: Por encima
      off: Por debajo
  active: Activo
  moon_up: Sobre el horizonte

binary_states:
  on: Sí
  off: No

calendar:
  events: Eventos solares

switch:
  automatic: Modo automático

button:
  resume: Reanudar

triggers:
  sunrise:
    name: Salida del sol
    description: "Sun Almanac: cuando sale el Sol por la mañana, al amanecer, dentro de las horas que indiques."
  sunset:
    name: Puesta del sol
    description: "Sun Almanac: cuando se pone el Sol al atardecer (ocaso), dentro de las horas que indiques."
  solar_noon:
    name: Mediodía solar
    description: "Sun Almanac: a mediodía, cuando el Sol está más alto."
  dawn:
    name: Amanecer
    description: "Sun Almanac: cuando empieza a haber luz, al alba, antes de la salida del sol."
  dusk:
    name: Anochecer
    description: "Sun Almanac: cuando se hace oscuro en el crepúsculo, tras la puesta del sol."
  golden_hour_started:
    name: Empieza la hora dorada
    description: "Sun Almanac: cuando empieza la luz cálida de la hora dorada."
  golden_hour_ended:
    name: Termina la hora dorada
    description: "Sun Almanac: cuando termina la luz cálida de la hora dorada."
  direct_sun_started:
    name: Empieza el sol directo
    description: "Sun Almanac: cuando el Sol asoma tras las montañas o los tejados de tu horizonte."
  direct_sun_ended:
    name: Termina el sol directo
    description: "Sun Almanac: cuando las montañas o los tejados de tu horizonte dan sombra."
  window_entered:
    name: El Sol llega a la ventana
    description: "Sun Almanac: cuando el sol directo empieza a dar en una ventana, para bajar las persianas."
  window_left:
    name: El Sol deja la ventana
    description: "Sun Almanac: cuando una ventana vuelve a estar a la sombra, para subir las persianas."
  sunshine_started:
    name: Empieza a lucir el sol
    description: "Sun Almanac: cuando de verdad sale el sol en un lugar o en una ventana. El lugar necesita una fuente de sol real."
  sunshine_ended:
    name: Deja de lucir el sol
    description: "Sun Almanac: cuando se nubla o llega la sombra a un lugar o a una ventana. El lugar necesita una fuente de sol real."
  period_started:
    name: Empieza el periodo
    description: "Sun Almanac: cuando empieza un periodo que has añadido a un lugar."
  period_ended:
    name: Termina el periodo
    description: "Sun Almanac: cuando termina un periodo que has añadido a un lugar."
  moonrise:
    description: "Sun Almanac: cuando sale la Luna, unos 50 minutos más tarde cada día."
    fields:
      hold_at_limits:
        description: Se activa en «No antes de» o «No después de» en una fecha sin el evento, o en una noche sin él si los límites pasan de medianoche. En casi todas partes ocurre una vez al mes.
  moonset:
    description: "Sun Almanac: cuando se pone la Luna, unos 50 minutos más tarde cada día."
  full_moon:
    description: "Sun Almanac: en el instante de la luna llena, que puede ser a cualquier hora. Los límites lo llevan a una hora de esa fecha."
  event:
    name: Evento solar o lunar
    description: "Sun Almanac: cualquier evento, como la hora azul, la medianoche solar, un solsticio, un equinoccio o la luna nueva."
    fields:
      event:
        name: Evento
        description: El anochecer civil es cuando oscurece lo bastante para encender las luces exteriores.
  elevation:
    name: El Sol cruza una altura
    description: "Sun Almanac: cuando el Sol cruza una altura por encima o por debajo del horizonte."
    fields:
      direction:
        name: Sentido
        description: Al subir, al bajar o en ambos casos.
  azimuth:
    name: El Sol pasa por una dirección
    description: "Sun Almanac: cuando el Sol alcanza una dirección de la brújula (acimut)."
    fields:
      only_while_up:
        name: Solo con el Sol sobre el horizonte
        description: Omite los pasos por debajo del horizonte.
  window:
    name: El Sol llega a una ventana o la deja
    description: "Sun Almanac: cuando el sol directo empieza a dar en una ventana o deja de hacerlo."
    fields:
      change:
        name: Cambio
        description: Indica si el Sol llega o se va.
      offset:
        description: Retrasa el disparo este tiempo. Un valor negativo permite cerrar las persianas antes de que llegue el Sol.

conditions:
  is_up:
    name: El Sol ha salido
    description: "Sun Almanac: con luz de día, desde la salida hasta la puesta del sol."
  is_set:
    name: El Sol se ha puesto
    description: "Sun Almanac: desde la puesta hasta la salida del sol."
  is_dark:
    name: Está oscuro
    description: "Sun Almanac: de noche, del anochecer al amanecer, cuando hay oscuridad suficiente para las luces exteriores."
  is_moon_up:
    name: La Luna ha salido
    description: "Sun Almanac: desde la salida hasta la puesta de la Luna, también de día. Para la luz de la luna, añade «Está oscuro»."
  is_sunlit:
    name: El Sol da en la ventana
    description: "Sun Almanac: mientras una ventana está al sol y no a la sombra, haya nubes o no."
  is_shining:
    name: Luce el sol
    description: "Sun Almanac: mientras de verdad hace sol y no está nublado en un lugar o en una ventana. El lugar necesita una fuente de sol real."
  is_in_period:
    name: El periodo está activo
    description: "Sun Almanac: durante un periodo que has añadido a un lugar."
  between:
    name: Entre dos horas o eventos
    description: "Sun Almanac: por ejemplo, desde las 06:20 hasta la salida del sol, antes o después de la puesta del sol, mientras la Luna está en el cielo, o durante la hora dorada o la hora azul. Puede pasar de medianoche."
    fields:
      start:
        name: Desde
        description: Un evento solar o lunar, una hora o un ayudante que contenga una hora.
      end:
        name: Hasta
        description: La primera vez tras el inicio. Si un día llega poco antes del inicio, no ocurre nada.
      start_offset:
        name: Desfase del inicio
        description: Retrasa el inicio este tiempo, o lo adelanta si es negativo.
      end_offset:
        name: Desfase del fin
        description: Retrasa el fin este tiempo, o lo adelanta si es negativo.
      start_not_before:
        name: Inicio no antes de
        description: Empieza a esta hora si fuera a empezar antes.
      start_not_after:
        name: Inicio no después de
        description: Empieza a esta hora si fuera a empezar después.
      end_not_before:
        name: Fin no antes de
        description: Termina a esta hora si fuera a terminar antes.
      end_not_after:
        name: Fin no después de
        description: Termina a esta hora si fuera a terminar después.
  position:
    name: Posición del Sol
    description: "Sun Almanac: mientras la altura y el acimut del Sol estén dentro de todos los límites que indiques."
    fields:
      elevation_above:
        name: Altura superior a
        description: El Sol debe estar por encima de este valor. El horizonte es 0.
      elevation_below:
        name: Altura inferior a
        description: El Sol debe estar por debajo de este valor.
      azimuth_from:
        name: Acimut desde
        description: "Dónde empieza el rango: el este es 90, el sur 180 y el oeste 270."
      azimuth_to:
        name: Acimut hasta
        description: Dónde termina el rango, en sentido horario. Puede pasar por el norte.
  phase:
    description: "Sun Almanac: el día, un crepúsculo o la noche astronómica. Para las luces, usa mejor «Está oscuro»."
    fields:
      phases:
        name: Fases
        description: Se cumple durante cualquiera de ellas. «Noche» solo empieza cuando acaba todo el crepúsculo, algo que en verano no ocurre en el norte de Europa. Para «cuando esté oscuro», usa la condición «Está oscuro».

services:
  get_position:
    name: Obtener posición
    description: Devuelve la posición y las coordenadas del Sol en un momento dado.
  get_path:
    name: Obtener trayectoria
    description: Devuelve el acimut y la altura del Sol a intervalos regulares.
    fields:
      step:
        name: Intervalo
        description: El tiempo entre dos puntos. Puede haber como máximo 10 000 puntos.
  get_days:
    name: Obtener días
    description: Devuelve los eventos y las duraciones de uno o varios días.
    fields:
      date:
        name: Fecha
        description: La primera fecha. Por defecto, hoy.
      days:
        name: Días
        description: Cuántos días se devuelven.
  get_sun_spells:
    name: Obtener ratos de sol
    description: Devuelve cuándo y durante cuántas horas tiene sol en una fecha un punto entre los edificios y árboles de un lugar.
    fields:
      date:
        name: Fecha
        description: Por defecto, hoy.
      latitude:
        description: Del punto, junto con su longitud. Sin ellas, el punto del propio lugar.
      height_above_ground:
        description: Por defecto 1,5 m. Indica 0 para un parterre.
  find_events:
    name: Buscar eventos
    description: Busca eventos por su nombre, cuándo cruza el Sol una altura o un acimut, o cuándo llega a una ventana y la deja. Indica uno de los cuatro.
    fields:
      events:
        name: Eventos
        description: Los eventos que se buscan.
      elevation:
        description: Busca cuándo cruza el Sol esta altura, al subir o al bajar.
      azimuth:
        description: Busca cuándo pasa el Sol por este acimut, por encima o por debajo del horizonte.
      end:
        description: Como máximo 370 días después del inicio. Por defecto, 24 horas después.
      window:
        description: Busca cuándo llega el Sol a esta ventana y cuándo la deja.
  get_elongation:
    name: Obtener elongación
    description: Devuelve el ángulo entre el Sol y un objeto celeste.
    fields:
      body:
        name: Objeto
        description: La Luna no necesita ascensión recta ni declinación.
      right_ascension:
        name: Ascensión recta
        description: "Referida al equinoccio de la fecha: en grados, o en horas como 10h06m45s o 10:06:45."
      declination:
        name: Declinación
        description: "Referida al equinoccio de la fecha: en grados, como 11.96 o -0° 30′."
  get_moon:
    name: Obtener la Luna
    description: Devuelve la posición, la fase, la fracción iluminada y la edad de la Luna en un momento dado.
  get_clear_sky:
    name: Obtener el cielo despejado
    description: Devuelve la luz que da un cielo sin nubes, también sobre una ventana o un panel solar.
    fields:
      azimuth:
        description: "Hacia dónde mira una superficie: el este es 90, el sur 180 y el oeste 270. Si se omite, el suelo horizontal."
      tilt:
        description: Con 0° mira hacia arriba. Con un acimut es vertical (90°) por defecto.
      window:
        description: Usar esta ventana como superficie.
  remember:
    name: Recordar para una automatización
    description: Conserva la nota de una automatización tras un reinicio y la devuelve. Así los planos saben lo que han hecho.
    fields:
      automation:
        name: Automatización
        description: A la que pertenece la nota.
      note:
        name: Nota
        description: Sustituye la nota. Omítela para solo leerla.

fields:
  offset:
    name: Desfase
    description: Retrasa el disparo este tiempo, o lo adelanta si es negativo.
  not_before:
    name: No antes de
    description: Espera hasta esta hora si fuera a dispararse antes.
  not_after:
    name: No después de
    description: Se dispara a esta hora si fuera a hacerlo más tarde.
  hold_at_limits:
    name: También los días sin el evento
    description: Se dispara a la hora de «No antes de» o «No después de» si el evento no ocurre, como la puesta con el sol de medianoche, o en una ventana sin sol en todo el día.
  random_offset:
    name: Desfase aleatorio
    description: Adelanta o retrasa el disparo como máximo este tiempo, de forma distinta cada día.
  fallback:
    name: Hora alternativa
    description: Se dispara a esta hora los días en que no ocurre el evento, sean cuales sean los límites.
  type:
    name: Crepúsculo
    description: El civil sirve para las luces exteriores. Los otros dos son más oscuros y faltan en los veranos del norte.
  period:
    name: Momento del día
    description: Hay una hora dorada en torno a la salida del sol y otra en torno a la puesta.
  behavior:
    name: La condición se cumple con
    description: "Si hay varios: basta con uno, o hacen falta todos."
  elevation:
    name: Altura del Sol
    description: Grados sobre el horizonte, o bajo él si el valor es negativo.
  azimuth:
    name: Acimut
    description: "Grados desde el norte geográfico: el este es 90, el sur 180 y el oeste 270."
  time:
    name: Fecha y hora
    description: Según la hora del lugar. Por defecto, ahora.
  start:
    name: Inicio
  end:
    name: Fin
    description: Según la hora del lugar. Por defecto, 24 horas después del inicio.
  windows:
    name: Ventanas
    description: Seguir el sol real en estas ventanas, y no el de todo un lugar.
  target:
    description: Si antes se guardó un objetivo (mira el YAML), cuenta hasta que elijas algo aquí.
  config_entry_id:
    name: Lugar
    description: El lugar que se usará. Si no se indica, tu casa o, en su defecto, el único lugar.
  latitude:
    name: Latitud
    description: Grados norte; el sur es negativo.
  longitude:
    name: Longitud
    description: Grados este; el oeste es negativo.
  time_zone:
    name: Zona horaria
    description: La zona horaria de las coordenadas. Por defecto, la de Home Assistant.
  height:
    name: Altura sobre el entorno
    description: Metros sobre el terreno o el mar circundante, no sobre el nivel del mar.
  altitude:
    name: Altitud
    description: Metros sobre el nivel del mar. 0 por defecto.

sections:
  coordinates: Coordenadas en vez de un lugar

selector:
  event:
    astronomical_dawn: Amanecer astronómico
    nautical_dawn: Amanecer náutico
    civil_dawn: Amanecer civil
    morning_blue_hour_start: Inicio de la hora azul matutina
    morning_blue_hour_end: Fin de la hora azul matutina
    morning_golden_hour_start: Inicio de la hora dorada matutina
    sunrise: Salida del sol
    morning_golden_hour_end: Fin de la hora dorada matutina
    direct_sun_start: Inicio del sol directo
    solar_noon: Mediodía solar
    direct_sun_end: Fin del sol directo
    evening_golden_hour_start: Inicio de la hora dorada vespertina
    sunset: Puesta del sol
    evening_golden_hour_end: Fin de la hora dorada vespertina
    evening_blue_hour_start: Inicio de la hora azul vespertina
    evening_blue_hour_end: Fin de la hora azul vespertina
    civil_dusk: Anochecer civil
    nautical_dusk: Anochecer náutico
    astronomical_dusk: Anochecer astronómico
    solar_midnight: Medianoche solar
    march_equinox: Equinoccio de marzo
    june_solstice: Solsticio de junio
    september_equinox: Equinoccio de septiembre
    december_solstice: Solsticio de diciembre
    perihelion: Perihelio
    aphelion: Afelio
    midnight_sun_start: Inicio del día polar
    midnight_sun_end: Fin del día polar
    polar_night_start: Inicio de la noche polar
    polar_night_end: Fin de la noche polar
    moonrise: Salida de la luna
    moonset: Puesta de la luna
    new_moon: Luna nueva
    first_quarter: Cuarto creciente
    full_moon: Luna llena
    last_quarter: Cuarto menguante
  body:
    moon: Luna
  phase:
    night: Noche
    astronomical_twilight: Crepúsculo astronómico
    nautical_twilight: Crepúsculo náutico
    civil_twilight: Crepúsculo civil
    day: Día
  direction:
    rising: Subiendo
    setting: Bajando
    both: Ambos
  change:
    enters: El Sol llega
    leaves: El Sol se va
  type:
    civil: Civil
    nautical: Náutico
    astronomical: Astronómico
  period:
    any: Mañana y tarde
    morning: Mañana
    evening: Tarde
  tabs:
    event: Sol o Luna
    time: Hora
    entity: Entidad
    compass: Brújula
    degrees: Grados
  period_times:
    same_day: de {start} a {end}
    overnight: de {start} a {end} del día siguiente
    from: desde las {start}, durante más de un día
    until: hasta las {end}
    all_day: todo el día
    empty: no está activo
    never: ninguno en un año. Revisa sus eventos y que sus ayudantes tengan un valor.
  sun_times:
    with_breaks: de {start} a {end}, con interrupciones
    no_sun: sin sol
    no_loss: nada
    no_sun_anyway: sin sol de todos modos
    blind_open: Hoy no hace falta persiana para que el sol no pase de {depth} desde el cristal.
    blind_lowered: Para que el sol no pase de {depth} desde el cristal, hoy la persiana baja hasta quedar abierta un {percent} %.
    blind_shut: "Para que el sol no pase de {depth} desde el cristal, hoy la persiana tiene que estar cerrada del todo: {times}."
    brought_along: Esto se guardó a más de 1 km de donde está ahora el lugar. Al guardar se traslada aquí.
    shades_all: Sus ventanas se eliminaron, así que al guardar dará sombra al lugar y a todas las ventanas.
    item: "- {label}: {value}"
    midwinter: Solsticio de invierno
    spring: Equinoccio de primavera
    midsummer: Solsticio de verano
    worst_day: Máximo, hacia el {date}
  blind_night:
    none: Dejarlas como están
    usual: Cerrar del anochecer a la mañana
  blind_moves:
    move: "{move} {why}"
    opens: se abre
    shuts: se cierra
    goes_to: queda abierta al {percent} %
    night: para la noche
    morning: por la mañana
    heat: para proteger del calor
    glare: para que el sol no deslumbre
    left_closed: tal como se dejó
    no_sun: porque no hay sol que tapar
    cloudy: porque está nublado
    cool: porque no hace calor
    goes_down: baja
    turns: gira las lamas
    goes_in: se recoge
    goes_out: se extiende
    goes_out_to: se extiende al {percent} %
    alarm: por la alarma
    wind: por el viento
    rain: por la lluvia
    door: por la puerta o ventana abierta
  blind_words:
    side: Ventanas al {direction}
    on_a_floor: "{name} (planta {floor})"
    night_name: Noche
    no_move: Ningún movimiento
    hot_day: Se protege del calor los días que superan los {limit}.
    warm_room: Se protege del calor mientras la habitación supera los {limit}.
    always_warm: Sin el tiempo ni la temperatura de una habitación, todos los días cuentan como calurosos, también en invierno.
    always_sunny: Sin el tiempo ni una fuente de sol real, no se detectan las nubes.
    no_positions: "Estas solo pueden abrirse y cerrarse, así que se cierran del todo para dar sombra: {names}."
    automations: "**Estas automatizaciones también las mueven.** Cada uno de sus movimientos contará como hecho a mano. Desactiva las que ya no necesites:"
    slats: "{names}: al dar sombra, las lamas giran lo justo para tapar el sol."
    no_slats: "{names}: el dispositivo no admite una inclinación, así que las lamas no giran."
    wind_limit: "{names}: se recoge a partir de {limit} de viento. Deja activa la protección contra el viento del motor."
    forecast_wind: "**El viento viene del tiempo, y un pronóstico no es un anemómetro.** No verá las rachas en tu casa."
    has_door: "{names}: deja libre la puerta o ventana abierta. Un contacto no sabe quién está fuera con la puerta cerrada."
    knows_rain: "{names}: se recoge también con lluvia."
    no_rain: "{names}: sin el tiempo ni una fuente de lluvia en las opciones, no se detecta la lluvia."
    awning_is_in: "**Comprueba {names}: debería estar recogido.** Si no, márcalo abajo y cambia «Cuenta al revés»."
    awning_is_out: "**Comprueba {names}: debería estar extendido.** Si no, márcalo abajo y cambia «Cuenta al revés»."
    awning_closes_in: "**Comprueba {names}: cerrarlo en Home Assistant debería recogerlo.** Pruébalo en otra pestaña, y déjalo recogido. Si se extiende, márcalo abajo y cambia «Cuenta al revés» en la pantalla siguiente."
    awning_opens_in: "**Comprueba {names}: abrirlo en Home Assistant debería recogerlo.** Pruébalo en otra pestaña, y déjalo recogido. Si se extiende, márcalo abajo y cambia «Cuenta al revés» en la pantalla siguiente."
    rests_where_it_is: "{names}: volverá a su posición actual, en vez de subir o recogerse del todo. Eso dura hasta que acabe su noche, si la tiene, o hasta que pulses «Reanudar» en su dispositivo."
  sunshine_words:
    no_reading: nada utilizable por ahora
    clouds: cerca de un {percent} % de nubosidad
    gloomy: lluvia, nieve, granizo o niebla, que cuenta como cielo cubierto
    is_on: encendido, es decir, sol
    is_off: apagado, es decir, sin sol
    shines: Luce el sol.
    does_not_shine: No luce el sol.
    too_low: "No hay sol: se ha puesto o está muy bajo."
    in_the_shade: "No hay sol: está tras el perfil del horizonte, un edificio, un árbol o un obstáculo."
    cannot_tell: No se cuenta como sol, porque está tan bajo que un sensor no lo distingue de unas nubes claras.
    not_known: Se desconoce hasta que la fuente dé un valor utilizable.
    not_believed: Esta lectura no es creíble. El sensor se ha quedado en ella, o es más luz de la que puede dar ahora el cielo.
    measured: Si ahora el sol está alto y no hay nubes, la claridad debería rondar el 100 %. Si se aleja mucho, ajusta el umbral a 0,7 veces esa cifra. Una cifra cercana a 0 indica que el sensor está en el interior o a la sombra.
    at_ceiling: El sensor está en el tope de su rango, lo que cuenta como cielo despejado.
    estimated: Es una estimación para tu zona. No puede saber si una nube tapa el sol en tu casa.
  site_words:
    buildings: Edificios
    trees: Árboles
    guessed: De tamaño estimado, en claro
    home_height: Altura de tu casa
    tallest: Edificio o árbol más alto
    unreadable: Valores ilegibles, que cuentan como ausentes
    left_out_no_building: Omitidos por ser áreas que no son edificios (un árbol debe ser un punto)
    left_out_no_tree: Omitidos por ser puntos que no son árboles
    left_out_line: Omitidos por ser líneas
    left_out_broken: Omitidos porque su forma falta o es incorrecta
    left_out_too_far: Omitidos por estar a más de 500 m
    no_home: "**La cruz no está en ningún edificio, así que ninguno cuenta como tu casa.** Pon el lugar sobre tu tejado o da una posición a cada ventana."
    the_place: El propio lugar, en la cruz.
    high: A {height} de altura.
    in_a_wall: Está en una pared orientada al {direction}.
    in_the_middle: No tiene posición, así que se sitúa en la pared de tu casa orientada al {direction}.
    in_no_wall: "**Está dentro de un edificio, pero en ninguna pared libre con su orientación,** así que ese edificio no le da sombra. Revisa su posición, orientación y planta."
    no_such_wall: "**Tu casa no tiene en esa planta una pared libre con su orientación,** así que se sitúa en la cruz. Revisa su orientación y planta, o dale una posición."
    beside_no_wall: "**Está al aire libre, en ninguna pared con su orientación.** Si debería estar en una, revisa su posición y orientación."
    above_the_roof: "**Está más alta que su edificio.** Revisa su planta o su altura, y la altura del edificio."
    below_the_roof: "**Está dentro de un edificio, por debajo del tejado,** y ese edificio no le da sombra. Da a una claraboya la altura del tejado, y a lo que esté en un balcón o en el jardín una posición fuera de la pared."
    on_a_roof: Está **en el tejado** de un edificio, que no le da sombra.
    on_the_roof_at_the_place: No tiene posición, así que se sitúa **en el tejado, en la cruz**. Si está más abajo, en un balcón o en el jardín, dale una posición y una altura.
    in_the_open: Está al aire libre.
    at_the_place: No tiene posición, así que se sitúa en la cruz.
    under_a_tree: "**Está en la copa de un árbol o bajo ella,** y no tiene sol mientras tenga hojas."
  sun_paths:
    june: Junio
    today: Hoy
    december: Diciembre
    march: Equinoccio
  compass_point:
    n: Norte
    nne: Nornoreste
    ne: Noreste
    ene: Estenoreste
    e: Este
    ese: Estesureste
    se: Sureste
    sse: Sursureste
    s: Sur
    ssw: Sursuroeste
    sw: Suroeste
    wsw: Oestesuroeste
    w: Oeste
    wnw: Oestenoroeste
    nw: Noroeste
    nnw: Nornoroeste
  azimuth_zero:
    south: El sur, y el este es -90 (PVGIS, Meteonorm, PVsyst al norte del ecuador)
    north: El norte, y el este es 90
    north_anticlockwise: El norte, y el este es -90 (PVsyst al sur del ecuador)
    east_anticlockwise: El este, y el norte es 90 (GRASS sin la opción de brújula)
    south_anticlockwise: El sur, y el este es 90
    east: El este, y el sur es 90
    west: El oeste, y el norte es 90
    west_anticlockwise: El oeste, y el sur es 90
  skyline_form:
    pvgis: un horizonte de PVGIS
    heights: alturas a intervalos iguales, en sentido horario desde el norte
    points: acimuts con alturas
  units:
    azimuths_degrees: Direcciones en grados
    azimuths_radians: Direcciones en radianes
    azimuths_gon: Direcciones en gones
    heights_degrees: alturas en grados
    heights_radians: alturas en radianes
    heights_gon: alturas en gones
    heights_percent: alturas en porcentaje de pendiente
  heights_from:
    horizon: Desde el horizonte hacia arriba
    zenith: Desde la vertical hacia abajo (distancias cenitales)
  letter_o:
    east: El este, como en alemán y neerlandés
    west: El oeste, como en español y francés
  rest:
    open: La vista está despejada
    open_widest: Solo está despejado el hueco más ancho
    joined: Unir los puntos en toda la vuelta
  way_round:
    clockwise: En sentido horario
    anticlockwise: En sentido antihorario
  skyline_outcome:
    highest: punto más alto
    hours: horas de sol al año
  blind_kind:
    blind: Persiana o estor
    curtain: Cortina
    venetian: Veneciana, con lamas
    awning: Toldo
  blind_where:
    outside: "Fuera: abrir con viento fuerte"
    inside: "Dentro: ignorar el viento"

config:
  initiate_flow:
    user: Añadir lugar
  step:
    user:
      title: ¿Para qué lugar?
      menu_options:
        home: Mi casa
        coordinates: Otro lugar
        tracker: Un lugar que se mueve
      menu_option_descriptions:
        home: Sigue la ubicación y la zona horaria de Home Assistant.
        coordinates: Un lugar fijo con su propia zona horaria.
        tracker: Sigue una zona, a una persona o un rastreador de dispositivos, como el de un barco o una autocaravana.
    reconfigure:
      title: ¿Dónde está este lugar?
    coordinates:
      data:
        name: Nombre
        location: Ubicación
      data_description:
        name: "Por ejemplo: Cabaña."
        location: Arrastra el marcador o escribe las coordenadas.
        time_zone: Determina las fechas y las horas del lugar.
    tracker:
      data:
        entity_id: Entidad que seguir
      data_description:
        entity_id: Mientras esté fuera de alcance, se conserva su última posición conocida. Las horas siguen la zona horaria de Home Assistant.
    time_zone:
      title: ¿Es esta la zona horaria correcta?
      description: Con la zona horaria {time_zone}, el Sol estaría en lo más alto a las {noon} en este lugar. Elige la zona horaria que se usa allí, o déjala si es lo que quieres.
    name_in_use:
      title: Este nombre ya está en uso
      description: Otro elemento de Sun Almanac ya se llama así, y los dos se confundirían en las listas. Cámbialo, o déjalo si es lo que quieres.
    refused:
      title: Hay algo que corregir
      description: El formulario conserva lo que has escrito.
      submit: Volver al formulario
  create_entry:
    default: |-
      La salida y la puesta del sol y el crepúsculo ya están listos, y no necesitan nada más.

      Para las persianas y las sombras, **[toca tu casa en el mapa]({map})**.
  error:
    empty_name: Introduce un nombre.
    invalid_latitude: La latitud debe estar entre -90 y 90.
    invalid_longitude: La longitud debe estar entre -180 y 180.
    invalid_time_zone: La zona horaria debe ser un nombre de la lista, como Europe/London.
    no_position: Esta entidad no tiene coordenadas en este momento y no está en ninguna zona. Elige otra o espera a que comunique una posición.
  abort:
    already_configured: Este lugar ya está configurado.
    reconfigure_successful: Se ha actualizado el lugar.

options:
  step:
    init:
      title: Opciones
      description: "**[Abre el mapa]({map})** para tocar tu casa, sus ventanas y sus persianas."
      menu_options:
        settings: Ajustes
        skyline: Definir el perfil del horizonte
        remove_skyline: Eliminar el perfil del horizonte
        site: Importar o exportar edificios
        sunshine: Fuente de sol real
        remove_sunshine: Eliminar la fuente de sol real
        blinds: Persianas y días libres
      menu_option_descriptions:
        settings: Altura, refracción, intervalo de actualización y calendario.
        skyline: Añade o edita las montañas que ocultan el sol.
        remove_skyline: Volver a un horizonte plano.
        site: Los edificios y árboles del mapa como archivo GeoJSON, y cuándo tienen hoja los árboles.
        sunshine: Elige un sensor de luz o el tiempo para saber cuándo luce el sol de verdad.
        remove_sunshine: Volver a suponer un cielo despejado.
        blinds: Cuándo hace calor, el viento, la lluvia y las alarmas, cuánto se respeta un movimiento a mano y qué días son laborables.
    settings:
      data:
        height: Altura sobre el entorno
        refraction: Refracción
        update_interval: Intervalo de actualización
        calendar_events: Eventos del calendario
      data_description:
        height: Solo para una torre, un acantilado o una cumbre con vista despejada hasta el horizonte. No es la altitud sobre el nivel del mar.
        altitude: Sobre el nivel del mar. Solo cambia la luz, que es más intensa en aire enrarecido.
        refraction: Cuánto eleva el aire la imagen del Sol en el horizonte, en minutos de arco. Los almanaques usan 34.
        update_interval: Segundos entre actualizaciones de la posición del Sol, cinco veces más por la noche. Los eventos son puntuales sea cual sea este valor.
        calendar_events: Los eventos que aparecen en el calendario.
    skyline:
      description: |-
        El perfil del horizonte indica la altura de las montañas en cada dirección. Basta con escribir unos pocos puntos, como `90 12` y `180 25`.

        Para las montañas, abre [el horizonte de este lugar en PVGIS]({pvgis_url}), copia todo lo que muestra y pégalo abajo en lugar de los puntos que haya. Las casas y los árboles van [en el mapa]({map}).

        Verás cómo se ha interpretado antes de que se guarde nada.
      data:
        file: Archivo
        text: O pégalo o escríbelo
      data_description:
        file: De PVGIS, Stellarium, N.I.N.A., una hoja de cálculo u otras fuentes. Como máximo 1 MB.
        text: "Un punto por línea: primero la dirección y luego la altura, ambas en grados. El norte es 0 y el este, 90. También valen puntos cardinales como «SO 25», YAML y JSON."
    skyline_units:
      title: ¿Son grados estos números?
      description: Algunos programas, como GRASS y Stellarium, escriben los ángulos en unidades distintas del grado. Este archivo se puede leer de más de una forma.
      data:
        units: El archivo contiene
      data_description:
        units: |-
          Lo que da cada respuesta:
          {outcomes}

          Elige la respuesta cuyo punto más alto coincida con lo que ves. Un puño con el brazo extendido mide unos 10° de alto.
    skyline_zenith:
      title: ¿Desde dónde se cuentan las alturas?
      description: El archivo menciona ángulos contados desde la vertical, pero sus números parecen alturas normales.
      data:
        heights_from: Las alturas se cuentan
      data_description:
        heights_from: |-
          Lo que da cada respuesta:
          {outcomes}
    skyline_letter_o:
      title: ¿«O» es el este o el oeste?
      description: La lista contiene puntos cardinales como O, NO o SO, cuyo significado depende del idioma.
      data:
        letter_o: «O» es
    skyline_zero:
      title: ¿Dónde está el acimut 0?
      description: Esta lista no indica desde qué dirección se cuentan sus acimuts.
      data:
        azimuth_zero: El acimut 0 es
      data_description:
        azimuth_zero: |-
          Lo que da cada respuesta:
          {outcomes}

          Si tienes dudas, elige la respuesta que sitúa el punto más alto donde tú lo ves.
    skyline_rest:
      title: ¿Está despejado el resto de la vista?
      description: Estos puntos solo cubren una parte de la vuelta completa. Con una casa o una colina, el resto suele estar despejado. Si se unen los puntos, el horizonte queda más o menos igual de alto en todas las direcciones.
      data:
        rest: Donde no hay puntos
      data_description:
        rest: |-
          Lo que da cada respuesta:
          {outcomes}

          Los tramos despejados van en sentido horario. El norte es 0° y el este, 90°.
    skyline_way_round:
      title: ¿En qué sentido se extiende el obstáculo?
      description: Un obstáculo solo tiene sus dos esquinas y podría estar a un lado o al otro. De 20° a 340°, ocupa casi todo el círculo en sentido horario, pero solo 40° en el contrario. Si varios difieren, empieza de nuevo y da a cada uno un punto en su centro.
      data:
        way_round: De la primera esquina a la segunda
    skyline_elsewhere:
      title: Este perfil del horizonte es de otro sitio
      description: Según el archivo, se creó para un punto situado a {distance} de este lugar, donde las montañas se ven de otra forma. Continúa solo si aun así quieres usarlo aquí.
    skyline_little_sun:
      title: Este perfil del horizonte deja muy poco sol
      description: |-
        Tras él, este lugar recibiría unas {direct_hours} horas de sol directo al año, de {open_hours} horas de luz diurna.

        Si no es así, comprueba que las alturas son ángulos sobre el horizonte en grados, y no metros. Aún no se ha guardado nada.
      data_description:
        heights_from: |-
          Lo que da cada respuesta:
          {outcomes}

          Algunos programas e instrumentos de topografía cuentan desde la vertical, de modo que 80 significa 10° sobre el horizonte.
    skyline_confirm:
      title: ¿Es este tu perfil del horizonte?
      description: |-
        ![]({picture})

        - Leído como: {form}
        - Puntos: {count}
        - Punto más alto: {height}° en el acimut {azimuth}° ({direction})
        - Primer sol directo de hoy: {first}
        - Último sol directo de hoy: {last}
        - Sol directo hoy: {hours} h {minutes} min

        Al guardar se sustituye cualquier perfil del horizonte anterior. {note}
    remove_skyline:
      title: ¿Eliminar el perfil del horizonte?
      description: Las ventanas y los desencadenantes usarán un horizonte plano, con los obstáculos, edificios y árboles que haya. Si no hay ninguno, también se eliminan las cuatro entidades de sol directo.
      submit: Eliminar
    site:
      menu_options:
        import_site: Importar edificios y árboles
        export_site: Exportarlos
        leaves: Cuándo tienen hoja los árboles
        remove_site: Eliminarlos
    import_site:
      description: |-
        Es más fácil [tocar tu casa en el mapa]({map}). Esto es para un archivo.

        Dibuja tu casa y las vecinas como polígonos, y los árboles como puntos, en geojson.io o en QGIS. O expórtalos de OpenStreetMap con Overpass Turbo. La propiedad «height» da la altura de cada uno, en metros.

        Verás un plano y el sol de cada ventana antes de guardar nada.
      data:
        text: O pégalo
      data_description:
        file: GeoJSON, en longitud y latitud. Como máximo 5 MB.
    site_floors:
      title: ¿En qué planta están las ventanas?
      description: Una ventana alta ve por encima de los vecinos. Si una de estas representa persianas de dos plantas, elige la más baja. Después edita las persianas de arriba e indica su planta.
      data:
        floor: Planta más baja de tu vivienda
        one_floor_up: Una planta más arriba
        two_floors_up: Dos plantas más arriba
      data_description:
        floor: 0 es la planta baja. Las ventanas que no elijas abajo están en esta planta.
    site_preview:
      title: ¿Es este tu entorno?
      description: |-
        ![]({picture})

        La cruz es este lugar, y tu casa es la azul. Los puntos son ventanas.

        {findings}

        {sun}

        Aún no se ha guardado nada. Al guardar se sustituyen los edificios y árboles anteriores, y las persianas se ajustan enseguida.
    export_site:
      description: |-
        {link_start}Descargar site.geojson{link_end}

        Puedes cambiarlo en geojson.io o en QGIS, y volver a importarlo. Muestra dónde vives, así que ten cuidado con quién lo compartes. El enlace vale diez minutos.
      submit: Volver
    leaves:
      description: Un árbol de hoja caduca solo da sombra entre estas fechas. Solo cuentan el día y el mes, y valen para todos los años. Para todo el año, elige el 1 de enero y el 31 de diciembre.
      data:
        leaves_from: Con hoja desde
        leaves_until: Con hoja hasta
    remove_site:
      title: ¿Eliminar los edificios y los árboles?
      description: Dejarán de dar sombra. Para conservar una copia, expórtalos antes. Sin perfil del horizonte ni obstáculos, también se eliminan las cuatro entidades de sol directo.
    sunshine:
      description: La fuente se compara con lo que daría ahora un cielo despejado. Verás el resultado antes de guardar nada.
      data:
        sunshine_source: Fuente
        sunshine_threshold: Umbral
        sunshine_on_delay: El sol empieza tras
        sunshine_off_delay: El sol termina tras
        sunshine_ceiling: Lectura máxima del sensor
      data_description:
        sunshine_source: Lo mejor es un sensor exterior de luz o de irradiancia que mire hacia arriba y esté al sol. También sirven el tiempo, un sensor de nubosidad o un sensor binario.
        sunshine_threshold: "Para un sensor de luz: la parte de la luz de un cielo despejado que cuenta como sol."
        sunshine_on_delay: Un claro más breve no mueve ninguna persiana.
        sunshine_off_delay: Una nube que pase antes no mueve ninguna persiana.
        sunshine_ceiling: Solo si se queda fijo en un valor a pleno sol, en su propia unidad. 54612 y 65535 lx se reconocen siempre.
      submit: Mostrar el resultado
    sunshine_preview:
      title: ¿Es así tu cielo ahora mismo?
      description: |-
        **{verdict}**

        - La fuente indica: {reading}
        - Un cielo despejado daría: {clear_sky}
        - Claridad: {clearness}

        {note}

        Aún no se ha guardado nada.
      data:
        weather: Tiempo de reserva
      data_description:
        weather: Sus nubes cuentan mientras la fuente falta o se atasca. Si no, la luz es entonces la de un cielo despejado.
    remove_sunshine:
      title: ¿Eliminar la fuente de sol real?
      description: Se eliminan las entidades de sol real y de claridad, y las automatizaciones que esperan al sol dejan de funcionar. La iluminancia y la irradiancia pasan a ser las de un cielo despejado. Las persianas darán sombra entonces también con nubes.
    blinds:
      description: Para todas las persianas de este lugar. Protegen del calor en un día caluroso, y también mientras hace calor en su habitación. Sin el tiempo ni la temperatura de una habitación, todos los días cuentan como calurosos.
      data:
        hot_day_above: Día caluroso por encima de
        warm_room_above: Habitación calurosa por encima de
        hand_minutes: Pausa tras un movimiento a mano
        workday: Sensor de día laborable
        wind_source: Fuente del viento
        rain_source: Fuente de la lluvia
        alarms: Alarmas
      data_description:
        hot_day_above: La temperatura máxima del día, según la previsión.
        warm_room_above: Para las persianas que tienen la temperatura de una habitación.
        hand_minutes: Déjala vacía para pausar hasta la noche. Nunca acorta una pausa de noche.
        workday: Activado en un día laborable y desactivado en un día libre. Sin él, el sábado y el domingo son libres.
        wind_source: Mejor tu propio sensor de rachas. Si está vacío, el tiempo; pero un pronóstico no es un anemómetro y no ve las rachas en tu casa. Deja activa la protección de cada motor.
        rain_source: "Para toldos: una intensidad de lluvia o un sensor binario activo cuando llueve. Si está vacío, el tiempo."
        alarms: Por ejemplo, detectores de humo. Cuando salta uno, se abren todas las persianas que no estén desactivadas.
  error:
    invalid_hot_day_above: La temperatura debe estar entre {min} y {max}.
    invalid_hand_minutes: La pausa debe estar entre 1 y 1440 minutos, o quedar vacía.
    invalid_weather: Elige una entidad del tiempo que exista, o ninguna.
    invalid_workday: Elige un sensor binario que exista, o ninguno.
    invalid_height: La altura debe estar entre {min} y {max}.
    invalid_altitude: La altitud debe estar entre {min} y {max}.
    invalid_refraction: La refracción debe estar entre 0 y 120 minutos de arco.
    invalid_update_interval: El intervalo de actualización debe estar entre 10 y 3600 segundos.
    file_and_text: Proporciona un archivo o un texto, no ambos.
    upload_lost: El archivo subido ya no está disponible. Vuelve a subirlo.
    too_large: El perfil del horizonte ocupa más de 1 MB.
    too_many_points: El perfil del horizonte tiene más de 10 000 puntos.
    not_text: No es un archivo de texto. Guárdalo como CSV y vuelve a intentarlo.
    no_points: No se ha encontrado ningún punto. Sube un archivo o escribe líneas como «180 25».
    several_lists: El archivo contiene varias listas y no está claro cuál es el perfil del horizonte. Deja solo esa. Si has pegado una nueva, borra los puntos anteriores.
    invalid_sunshine_threshold: El umbral debe estar entre el 5 % y el 300 %.
    invalid_sunshine_on_delay: Un retardo debe estar entre 0 y 7200 segundos.
    invalid_sunshine_ceiling: La lectura máxima debe estar entre 0,1 y 1 000 000. Déjala vacía si no hay ninguna.
    ceiling_too_low: La lectura máxima es menor que lo que mide el sensor, o demasiado baja para distinguir el sol de las nubes. Indícala en la unidad del sensor, sin separador de miles.
    no_source: Elige una fuente.
    source_missing: Esta entidad no existe o está deshabilitada.
    source_is_ours: Es una entidad del propio Sun Almanac, que no ve el cielo. Elige un sensor real o el tiempo.
    source_unsuitable: Esta entidad no dice nada del cielo. Elige un sensor en lx, klx, W/m² o BTU/(h⋅ft²), una nubosidad en %, el tiempo o un sensor binario.
    invalid_alarms: Cada alarma debe ser un sensor binario que exista.
    no_wind_source: Un límite de viento necesita una fuente del viento, o el tiempo.
    wind_source_missing: La fuente del viento no existe. Elige otra.
    wind_source_unsuitable: La fuente del viento no tiene una unidad de velocidad. Elige un sensor en km/h, m/s, mph, nudos o Beaufort, un sensor binario o una entidad del tiempo.
    weather_has_no_wind: Esa entidad del tiempo no da la velocidad del viento. Elige otra fuente del viento.
    rain_source_missing: La fuente de la lluvia no existe. Elige otra.
    rain_source_unsuitable: La fuente de la lluvia no tiene una unidad de lluvia. Elige un sensor en mm/h, mm/d, in/h o in/d, un sensor binario o una entidad del tiempo.
    rain_source_is_total: Ese sensor acumula la lluvia y no dice si llueve ahora. Elige una intensidad, como mm/h, o crea una con un ayudante de derivada.
    not_the_weather: Es una entidad del propio Sun Almanac, que no sabe nada de viento ni de lluvia.
    site_empty: Sube un archivo o pega su texto.
    site_too_large: "El archivo ocupa más de 5 MB. Exporta una zona más pequeña: bastan 100 m alrededor de tu casa."
    site_not_unicode: No es un archivo de texto en UTF-8. Guárdalo como GeoJSON, con esa codificación.
    site_not_json: Esto no se puede leer como JSON, en la línea {number}. Expórtalo como GeoJSON y comprueba que no se haya cortado nada.
    site_not_geojson: Es JSON, pero no GeoJSON. En Overpass Turbo, elige Exportar y luego GeoJSON, no los datos en bruto.
    site_other_system: "El archivo usa otro sistema de coordenadas. Expórtalo en longitud y latitud: en QGIS, elige EPSG:4326 (WGS 84)."
    site_swapped: El archivo tiene la latitud y la longitud intercambiadas. En GeoJSON la longitud va primero.
    site_far_away: El edificio o árbol más cercano está a {distance} de este lugar, y solo cuentan los que están a menos de 500 m. Revisa el archivo y la posición del lugar.
    site_no_features: "No se ha encontrado ningún edificio ni árbol. Elementos omitidos: {number}. Un edificio es un polígono completo, no una línea, y un árbol es un punto; sus coordenadas son números sin comillas. Si vienen de OpenStreetMap, necesitan la etiqueta «building» o «natural=tree»."
    site_too_many_features: "El archivo tiene {number} edificios y árboles cerca de este lugar, y el límite es 500. Exporta una zona más pequeña: bastan 100 m alrededor de tu casa."
    site_too_many_corners: Los edificios tienen {number} esquinas, y el límite es 10 000. Exporta una zona más pequeña o simplifica sus contornos.
    invalid_floor: La planta debe estar entre 0 y 200.
    on_two_floors: Hay una ventana elegida en dos plantas. Déjala solo en una.
  abort:
    not_loaded: El lugar debe estar cargado para poder cambiar esto.

config_subentries:
  blind:
    entry_type: Persiana
    initiate_flow:
      user: Añadir persianas
      reconfigure: Editar persiana
    step:
      user:
        title: Añadir persianas
        description: |-
          Elige persianas, estores o toldos con la misma orientación. Verás sus movimientos antes de guardar nada.

          ¿Les dan sombra los vecinos o los árboles? Entonces elígelos mejor [en el mapa]({map}).
        data:
          cover: Persianas
          window: O una ventana que ya tengas
          night: Por la noche
          weather: El tiempo
        data_description:
          azimuth: Hacia dónde dan, mirando hacia fuera.
          floor: En qué planta están. 0 es la planta baja. Si se deja vacío, la de su ventana.
          night: "Se cierran durante el periodo que elijas. Sobre una puerta pueden dejar a alguien fuera: indica el contacto de la puerta en la última pantalla."
          weather: Indica si el día será caluroso y, salvo que el lugar tenga otra fuente de sol real, si está nublado.
        sections:
          against_heat:
            name: Calor
            data:
              heat: Proteger del calor
              heat_position: Posición contra el calor
              room_temperature: Temperatura de la habitación
            data_description:
              heat: Mientras hace calor y el Sol da en la ventana.
              heat_position: "Porcentaje de apertura: 0 es cerrada y vacío es 25. En un toldo, porcentaje extendido, y vacío es 100. Una veneciana baja del todo."
              room_temperature: Con ella, una habitación calurosa tiene sombra también en un día fresco.
          against_glare:
            name: Deslumbramiento
            data:
              glare: Evitar que el sol deslumbre
              step: En pasos de
            data_description:
              glare: En cualquier estación, mientras el Sol da en la ventana. Da sombra completa, salvo que hayas indicado el tamaño de la ventana.
              step: Con pasos más grandes hay menos movimientos.
          travel:
            name: Dónde queda tapado el cristal
            data:
              covered_at: Justo tapado al
              clear_at: Justo destapado al
            data_description:
              covered_at: Para el deslumbramiento. Una persiana puede llegar al alféizar al 20 %, y por debajo solo cierra sus rendijas.
        submit: Ver los movimientos
      reconfigure:
        title: Editar la persiana
        description: Verás sus movimientos antes de guardar nada.
        data:
          cover: Persiana
        data_description:
          azimuth: Solo para darle una orientación distinta de la de su ventana.
      preview:
        title: ¿Son estos los movimientos que quieres?
        description: |-
          {covers}: {direction}

          {checks}

          **Hoy**, si está despejado y hace calor:

          {today}

          **En el solsticio de verano:**

          {midsummer}

          {notes}

          {automations}

          Aún no se ha guardado nada. Al guardar, las que ahora deban estar más bajas se moverán de inmediato.
        data:
          another: Guardar y añadir persianas de otro lado
          details: Antes de guardar, ajustar la puerta, el viento y el motor de
        submit: Guardar
      details:
        title: Viento, puerta y motor
        description: Para {covers}.
        data:
          kind: Tipo
        sections:
          wind:
            name: Viento
            data:
              where: ¿Está fuera?
              wind_limit: Límite de viento
            data_description:
              wind_limit: "A partir de esta velocidad se recoge. Usa el valor del fabricante. Deja activa la protección del motor: esto solo actúa mientras Home Assistant funciona."
              wind_source: "Para todas las persianas de este lugar. Mejor tu propio sensor de rachas: un pronóstico no es un anemómetro y no ve las rachas en tu casa."
          door:
            name: Puerta o ventana
            data:
              contact: Contacto
              position_when_open: Posición al abrir
            data_description:
              contact: "Mientras está abierto, la persiana no baja. Un contacto no sabe quién está fuera con la puerta cerrada: lleva una llave."
              position_when_open: "Al abrir, la persiana sube al menos hasta aquí, y puede bajar hasta aquí: 100 para una puerta, 20 para ventilar. Si está vacío, se queda donde está."
          motor:
            name: Motor
            data:
              inverted: Cuenta al revés
              tilt_at_level: Inclinación con las lamas horizontales
              tilt_at_closed: Inclinación con las lamas cerradas
            data_description:
              inverted: Para una persiana que marca 0 % arriba, o un toldo que marca 0 % extendido.
              tilt_at_level: Si está vacío, lo que indique el dispositivo, o si no 100.
              tilt_at_closed: Con el borde exterior hacia abajo. Si está vacío, lo que indique el dispositivo, o si no 0.
    error:
      no_cover: Elige una persiana.
      cover_missing: «{name}» no es una persiana que exista.
      cover_in_use: «{name}» ya está añadida como persiana. Edítala en la página de Sun Almanac.
      cover_not_for_shade: «{name}» es una puerta, un portón, una ventana o un regulador de tiro, y no debe moverse según el Sol.
      cover_is_awning: Home Assistant muestra «{name}» como toldo, así que ese debe ser su tipo. Si no lo es, cambia «Mostrar como» en sus ajustes.
      cover_cannot_move: «{name}» no puede abrirse y cerrarse, ni ir a una posición.
      cover_is_group: Cada persiana tiene una sola entidad. Para un grupo, usa «Añadir persianas».
      no_direction: Elige su orientación o una ventana.
      direction_and_window: Indica una orientación o elige una ventana, no ambas cosas.
      part_damaged: No se puede leer «{name}». Arréglalo primero o elige otra opción.
      invalid_heat_position: La posición contra el calor debe estar entre 0 % y 95 %, o entre 5 % y 100 % en un toldo.
      invalid_step: Los pasos deben estar entre el 5 % y el 100 %.
      invalid_covered_at: La posición en que el cristal queda tapado o destapado debe estar entre el 0 % y el 100 %.
      travel_swapped: «Justo tapado al» debe ser menor que «Justo destapado al».
      not_a_thermometer: La temperatura de la habitación debe venir de un sensor de temperatura o de un termostato.
      inside_or_outside: Indica si la veneciana está fuera o dentro.
      no_wind_limit: Un toldo, o una veneciana exterior, necesita un límite de viento.
      invalid_wind_limit: El límite de viento debe estar entre {min} y {max}.
      invalid_contact: El contacto debe ser un sensor binario que exista.
      no_contact: Una posición al abrir necesita un contacto.
      invalid_position_when_open: La posición al abrir debe estar entre 1 % y 100 %.
      invalid_tilt_at_level: Una inclinación debe estar entre 0 % y 100 %.
      tilts_alike: Las lamas horizontales y cerradas no pueden tener la misma inclinación. Indica las dos.
      too_many_windows: Una orientación crea una ventana nueva, y este lugar ya tiene el máximo. Elige una existente.
    abort:
      added: Guardado. Cada persiana tiene un dispositivo que muestra por qué está donde está y su próximo movimiento.
      reconfigure_successful: La persiana se ha actualizado.
  window:
    entry_type: Ventana
    initiate_flow:
      user: Añadir ventana
      reconfigure: Editar ventana
    step:
      user:
        title: Añadir una ventana
        description: Las ventanas son más fáciles [en el mapa]({map}). Este formulario es para cifras exactas, y para una fachada entera o un panel solar.
        data:
          azimuth: Orientación
          floor: Planta
        data_description:
          name: "Por ejemplo: Ventana de la cocina."
          azimuth: Hacia dónde da, mirando hacia fuera. Elige un punto de la rosa de los vientos, escribe los grados en sentido horario desde el norte geográfico o usa el marcador de abajo.
          floor: 0 es la planta baja. Cada planta cuenta como 3 m, salvo que indiques abajo una altura sobre el terreno.
        sections:
          details:
            name: Planta, voladizo, inclinación y vista
            data:
              tilt: Inclinación
              view_left: Vista hacia la izquierda
              view_right: Vista hacia la derecha
              min_elevation: Altura mínima del Sol
              max_elevation: Altura máxima del Sol
              overhang_depth: Profundidad del voladizo
              overhang_height: Altura del voladizo
              height_above_ground: Altura sobre el terreno
            data_description:
              tilt: 90° es una ventana vertical (valor predeterminado) y 0°, una claraboya horizontal.
              view_left: Hasta qué ángulo puede estar el Sol hacia ese lado, mirando hacia fuera. Por defecto, 90°, o sin límite si la ventana está inclinada.
              min_elevation: Por debajo de ella el Sol no cuenta, como detrás de un seto.
              max_elevation: Por encima de ella el Sol no cuenta.
              overhang_depth: Cuánto sobresale del muro un tejado o un balcón por encima de la ventana.
              overhang_height: A qué altura queda su cara inferior sobre el alféizar.
              height_above_ground: Del centro del cristal, para ver por encima de los obstáculos. Por defecto 1,5 m (5 ft); suma unos 3 m (10 ft) por planta.
          map:
            name: Buscar la dirección con un marcador
            data:
              location: Lleva el marcador desde tu lugar hasta algo que la ventana tenga justo enfrente. Cuanto más lejos, más exacto.
          size:
            name: Tamaño, para la posición de la persiana
            data:
              width: Anchura del cristal
              height: Altura del cristal
              sill_height: Altura del alféizar
              reveal_depth: Profundidad del retranqueo
              max_sun_depth: Hasta dónde puede entrar el sol
            data_description:
              sill_height: Del suelo al borde inferior del cristal. Por defecto 0, como en una puerta de cristal.
              reveal_depth: Cuánto se retira el cristal respecto a la cara exterior del muro. Por defecto 0.
              max_sun_depth: Por el suelo, desde el cristal. Por defecto 0,5 m (1,6 ft). Con más, la persiana queda más alta.
          slats:
            name: Lamas de una veneciana
            data:
              slat_width: Anchura de las lamas
              slat_spacing: Separación de las lamas
            data_description:
              slat_width: De delante atrás, en horizontal. 80 mm son 0,08 m o 3,15 in.
              slat_spacing: De una lama a la siguiente.
          position:
            name: Dónde está
            data:
              location: Mueve el marcador a la ventana, a menos de 1 m de su pared. Si no, la ventana queda en el centro de la pared que tiene su orientación.
              no_position: Olvidar esta posición
        submit: Mostrar su sol
      reconfigure:
        title: Editar la ventana
      preview:
        title: ¿Es entonces cuando da el sol en la ventana?
        description: |-
          - Orientación: {direction}
          {numbers}

          {site}

          Le da el sol:

          - Hoy: {today}
          - Equinoccio de marzo: {march}
          - Solsticio de junio: {june}
          - Equinoccio de septiembre: {september}
          - Solsticio de diciembre: {december}

          {blind}

          Aún no se ha guardado nada.
    error:
      invalid_direction: La dirección debe ser un punto de la rosa de los vientos o un número de grados entre 0 y 360.
      no_direction: Elige una dirección o mueve el marcador en el mapa.
      map_disagrees: El marcador del mapa no está en la dirección indicada. Borra la dirección para usar el mapa, o envía de nuevo el formulario para conservarla.
      invalid_tilt: La inclinación debe estar entre 0° y 180°.
      invalid_view_left: La vista hacia la izquierda debe estar entre 0° y 180°.
      invalid_view_right: La vista hacia la derecha debe estar entre 0° y 180°.
      invalid_min_elevation: La altura mínima del Sol debe estar entre -90° y 90°.
      invalid_max_elevation: La altura máxima del Sol debe estar entre -90° y 90°.
      invalid_overhang_depth: La profundidad del voladizo debe estar entre {min} y {max}.
      invalid_overhang_height: La altura del voladizo debe estar entre {min} y {max}.
      elevations_out_of_order: La altura mínima del Sol debe ser menor que la máxima.
      no_view: Las vistas hacia la izquierda y hacia la derecha no pueden ser ambas de 0°.
      incomplete_overhang: Para un voladizo hay que indicar tanto la profundidad como la altura.
      invalid_height_above_ground: La altura sobre el terreno debe estar entre {min} y {max}.
      invalid_width: La anchura del cristal debe estar entre {min} y {max}.
      invalid_height: La altura del cristal debe estar entre {min} y {max}.
      invalid_sill_height: La altura del alféizar debe estar entre {min} y {max}.
      invalid_reveal_depth: La profundidad del retranqueo debe estar entre {min} y {max}.
      invalid_max_sun_depth: La distancia hasta la que puede entrar el sol debe estar entre {min} y {max}.
      invalid_slat_width: La anchura de las lamas debe estar entre {min} y {max}.
      invalid_slat_spacing: La separación de las lamas debe estar entre {min} y {max}.
      incomplete_size: Para el tamaño o las lamas hacen falta la anchura y la altura del cristal.
      incomplete_slats: Para las lamas hacen falta su anchura y su separación.
      slats_do_not_close: La separación de las lamas es mayor que su anchura, así que nunca cerrarían. ¿Están intercambiadas?
      overhang_too_low: El voladizo queda por debajo del borde superior del cristal. Su altura se mide desde el alféizar, así que es al menos la del cristal.
      tilted_blind: La posición de la persiana y el ángulo de las lamas solo se calculan para ventanas verticales. En una inclinada, deja vacíos la altura del alféizar, hasta dónde puede entrar el sol y las lamas.
      tilted_overhang: La sombra de un voladizo sobre el cristal solo se calcula para ventanas verticales. En una inclinada, quita el voladizo o el tamaño.
      invalid_position: La posición de la ventana necesita una latitud y una longitud a menos de 500 m del lugar.
    abort:
      reconfigure_successful: Se ha actualizado la ventana.
      too_many: Un lugar puede tener como máximo {max} ventanas. Elimina antes una.
  obstacle:
    entry_type: Obstáculo
    initiate_flow:
      user: Añadir obstáculo
      reconfigure: Editar obstáculo
    step:
      user:
        title: Añadir un obstáculo
        description: Las casas y los árboles son más fáciles y exactos [en el mapa]({map}). Un obstáculo es una simple forma vertical, para algo que está a más de 500 m (0,3 mi) o que solo debe dar sombra a algunas ventanas.
        data:
          height: Altura
          width: Anchura
          location: Lleva el marcador desde tu lugar hasta el centro de la parte más alta del obstáculo, o indica abajo su dirección y su distancia.
          azimuth: Dirección
          distance: Distancia
          windows: Solo para estas ventanas
        data_description:
          name: "Por ejemplo: Casa de enfrente."
          height: Sobre tu terreno. Una planta mide unos 3 m (10 ft).
          width: De izquierda a derecha, tal como lo ves.
          azimuth: "De su centro: un punto de la rosa de los vientos o grados. No hace falta si usas el mapa."
          distance: Mejor desde las ventanas a las que da sombra. El mapa mide desde el punto de tu lugar; si escribes una distancia, cuenta esa.
          windows: Si no eliges ninguna, cuenta para el lugar y para todas las ventanas.
        submit: Mostrar su sombra
      reconfigure:
        title: Editar el obstáculo
      preview:
        title: ¿Es esta la sombra que da?
        description: |-
          {note}

          ![]({picture})

          Está dibujado en verde: {direction}, a {distance}. Mide {height} de alto y {width} de ancho, y quita este sol:

          {losses}

          Aún no se ha guardado nada.
    error:
      invalid_height: La altura debe estar entre {min} y {max}.
      invalid_width: La anchura debe estar entre {min} y {max}.
      invalid_distance: La distancia debe estar entre {min} y {max}.
      no_distance: Escribe la distancia o mueve el marcador en el mapa.
      windows_deleted: Las ventanas a las que daba sombra este obstáculo se eliminaron, así que ahora no da sombra a nada. Elige otras, o al guardar dará sombra al lugar y a todas las ventanas.
    abort:
      reconfigure_successful: Se ha actualizado el obstáculo.
      too_many: Un lugar puede tener como máximo {max} obstáculos. Elimina antes uno, o pon edificios y árboles en su mapa.
  elevation:
    initiate_flow:
      user: Añadir altura del Sol
      reconfigure: Editar altura del Sol
    step:
      user:
        title: Añadir una altura del Sol
        description: "Indica si el Sol está por encima de una altura dada y cuándo volverá a cruzarla. Una automatización no lo necesita: tiene el desencadenante «El Sol cruza una altura»."
        data_description:
          name: "Por ejemplo: Sol alto."
      reconfigure:
        title: Editar la altura del Sol
    error:
      invalid_elevation: La altura del Sol debe estar entre -90° y 90°.
    abort:
      reconfigure_successful: Se ha actualizado la altura del Sol.
  period:
    entry_type: Periodo
    initiate_flow:
      user: Añadir periodo
      reconfigure: Editar periodo
    step:
      user:
        title: Añadir un periodo
        description: |-
          Por ejemplo, «desde las 06:20 hasta la salida del sol». Indica si está activo y cuándo volverá a empezar y terminar. Verás sus horas antes de guardarlo.

          Úsalo para la noche de una persiana, o para horas que comparten varias automatizaciones. Un solo desencadenante o condición no lo necesita.
        data_description:
          name: "Por ejemplo: Luz de la mañana."
        sections:
          limits:
            name: Horas límite
            data:
              end_not_before_days_off: En días libres, fin no antes de
            data_description:
              end_not_before_days_off: Prevalece sobre las demás horas. El sábado y el domingo son libres, salvo que haya un sensor de día laborable en las opciones del lugar.
        submit: Ver las horas
      reconfigure:
        title: Editar el periodo
      preview:
        title: ¿Son estas las horas que quieres?
        description: |-
          - Hoy: {today}
          - Equinoccio de marzo: {march}
          - Solsticio de junio: {june}
          - Equinoccio de septiembre: {september}
          - Solsticio de diciembre: {december}
          - Próximo inicio: {next}

          Aún no se ha guardado nada.
        data:
          change: No, volver y cambiarlo
      moon_preview:
        description: |-
          - Hoy: {today}
          - En una semana: {week_1}
          - En dos semanas: {week_2}
          - En tres semanas: {week_3}
          - Próximo inicio: {next}

          Aún no se ha guardado nada.
    error:
      invalid_start: Para «Desde», elige un evento, una hora o una entidad que contenga una hora.
      invalid_end: Para «Hasta», elige un evento, una hora o una entidad que contenga una hora.
      invalid_offset: Un desfase puede ser de 30 días como máximo en cada sentido.
      invalid_limit: Una hora límite debe ser una hora o una entidad que la contenga.
      start_limits_swapped: «Inicio no antes de» es posterior a «Inicio no después de». Intercámbialos o quita uno de los dos.
      end_limits_swapped: «Fin no antes de» es posterior a «Fin no después de». Intercámbialos o quita uno de los dos.
      same_clock_time: Empieza y termina a la misma hora, así que nunca estaría activo.
      not_a_time: La entidad «{name}» no contiene una hora. Elige un ayudante de hora o un sensor de marca de tiempo.
      never_active: Este periodo terminaría antes de empezar durante todo el año. Revisa su inicio, su fin, los desfases y los límites. Para que termine al día siguiente, pon el desfase del fin en 24 horas.
      not_loaded: El lugar debe estar cargado para poder mostrar sus horas.
    abort:
      reconfigure_successful: Se ha actualizado el periodo.
  moon:
    initiate_flow:
      user: Añadir la Luna
    step:
      user:
        title: Añadir la Luna
        description: Añade un dispositivo que muestra la fase de la Luna, qué parte está iluminada, si está sobre el horizonte, y su próxima salida, puesta, luna llena y luna nueva. Los desencadenantes de la Luna también funcionan sin él.
        submit: Añadir
    abort:
      already_configured: Este lugar ya tiene la Luna.
  map:
    initiate_flow:
      user: Tu casa en el mapa
    step:
      user:
        description: |-
          Toca tu casa, sus ventanas y sus persianas, y mira las sombras que reciben. Nada se mueve hasta que guardes.

          ## [Abrir el mapa]({map})

skyline_line:
  with_number_and_text: "Línea {line} («{text}»): {problem}"
  with_text: "«{text}»: {problem}"
  with_number: "Línea {line}: {problem}"
  problems:
    invalid_json: el JSON o el YAML está dañado o incompleto cerca de «{text}».
    unreadable_line: un número falta, sobra o no se puede leer.
    unclear_columns: no está claro qué columnas contienen el acimut y la altura en grados. Nómbralas en un encabezado, como «acimut altura». Si solo hay alturas, el encabezado es «altura».
    ambiguous_numbers: "estos números podrían ser solo alturas o acimuts con alturas. Añade un encabezado que lo aclare: «altura» o «acimut,altura»."
    heights_not_angles: "las alturas están en metros o en otra unidad que no se puede usar. Indica cada una como un ángulo en grados: algo que está 10 m por encima de ti y a 20 m se alza 27°."
    not_one_direction: puede ser un intervalo o un rumbo por cuadrantes. Indica una dirección y su altura en cada línea, como «suroeste 30» o «200 30». Para un intervalo, indica sus dos extremos.
    maybe_coordinates: puede ser una latitud y una longitud. En ese caso, elimina la línea. Si es un punto del horizonte, añade el encabezado «acimut altura».
    steps_do_not_fit: el inicio, el paso y el fin no cuadran con el número de alturas. Corrígelos o indica el acimut de cada altura.
    azimuth_out_of_range: el acimut debe estar entre -360 y 360. Si una vuelta completa son 400, añade la línea «# gon».
    height_out_of_range: la altura debe estar entre -90 y 90. Si las alturas se cuentan desde la vertical, añade el encabezado «acimut cenit».

exceptions:
  calculation_failed: "No se ha podido calcular el almanaque: {error}"
  altitude_needs_coordinates: altitude solo se usa con latitude y longitude. Un lugar tiene la suya.
  body_and_coordinates: Indica body, o bien right_ascension y declination, pero no ambos.
  damaged_location: La ubicación guardada de este lugar está dañada. Elige Reconfigurar en su menú para definirla de nuevo; sus ventanas y opciones se conservan.
  elevations_out_of_order: «{first}» debe ser menor que «{last}».
  empty_azimuth_range: Entre «{first}» y «{last}» no queda nada de cielo.
  empty_choice: "«{field}» está vacío. Dale un valor, o desactívalo si es opcional."
  empty_target: El objetivo «{value}» no tiene nada de Sun Almanac que esta condición pueda comprobar.
  end_before_start: end no debe ser anterior a start.
  incomplete_coordinates: Indica tanto latitude como longitude. time_zone y height solo se usan junto con ellos.
  incomplete_point: Indica latitude y longitude a la vez, o ninguna.
  invalid_choice: "{field} no puede ser «{value}». Admite: {choices}."
  invalid_clock_time: '{field} debe ser una hora como "17:30", entre comillas en YAML, no «{value}».'
  invalid_date: "{field} debe ser una fecha entre 1900 y 2100, como 2027-06-21, no «{value}»."
  invalid_declination: "{field} debe estar entre -90° y 90°, escrito como 11.96, 11° 57′ 27″ u 11:57:27, no «{value}»."
  invalid_entities: "{field} debe ser uno o varios ID de entidad, no «{value}»."
  invalid_limit: '{field} debe ser una hora como "17:30", entre comillas en YAML, o una entidad input_datetime, time o un sensor de marca de tiempo, no «{value}».'
  invalid_note: "{field} debe contener texto, números, listas o diccionarios, con {max} bytes como máximo."
  invalid_number: "{field} debe ser un número entre {min} y {max}, no «{value}»."
  invalid_offset: '{field} debe ser una duración positiva o negativa de 30 días como máximo, como "-00:30:00", no «{value}».'
  invalid_random_offset: '{field} debe ser una duración de entre 0 y 30 días, como "00:15:00", no «{value}».'
  invalid_right_ascension: "{field} debe estar entre 0° y 360° o entre 0 y 24 horas, escrito como 151.69, 10h06m45s o 10:06:45, no «{value}»."
  invalid_span_end: '{field} no puede ser «{value}». Admite una hora como "06:20", entre comillas en YAML, una entidad input_datetime, time o un sensor de marca de tiempo, o un evento: {choices}.'
  invalid_step: '{field} debe ser una duración de al menos un segundo, como "00:10:00", no «{value}».'
  invalid_time: "{field} debe ser una fecha y hora entre 1900 y 2100, como 2027-06-21 12:00, no «{value}»."
  invalid_time_zone: "{field} debe ser el nombre de una zona horaria, como Europe/London, no «{value}»."
  invalid_tool_date: date debe ser una fecha de 1900 a 2100 como 2027-06-21, o today, tomorrow, yesterday o un día de la semana como friday, no «{value}».
  invalid_tool_time: time debe ser now o una hora como 15:00, tomorrow 15:00 o 2027-06-21 15:00, de 1900 a 2100, no «{value}».
  invalid_whole_number: "{field} debe ser un número entero entre {min} y {max}, no «{value}»."
  limits_swapped: «{first}» ({first_time}) es posterior a «{last}» ({last_time}). Intercámbialos o cambia uno de los dos.
  missing_field: "{field} es obligatorio."
  no_limits: Indica al menos un límite para la altura o el acimut.
  no_object: Indica right_ascension y declination, o «moon» como body.
  no_place: Sun Almanac aún no tiene ningún lugar. Añade uno en Configuración, Dispositivos y servicios.
  no_site: Este lugar no tiene edificios ni árboles donde está ahora, así que todos sus puntos son iguales. Ponlos en su mapa u omite latitude y longitude.
  no_sunshine_source: El lugar {name} no tiene fuente de sol real. Elige una en sus opciones.
  not_a_time: "«{field}» no puede ser {value}, que no contiene una hora. Elige un ayudante de hora o un sensor de marca de tiempo."
  not_for_monthly_events: "«{field}» es para eventos diarios, y {event} es mensual."
  nothing_exposed: No hay nada de este tipo expuesto a Assist. Expón una de sus entidades en Configuración, Asistentes de voz.
  one_search_needed: Indica exactamente uno de los campos events, elevation, azimuth y window.
  only_for_daily_events: "«{field}» es para eventos diarios, y {event} es anual."
  outside_site: latitude y longitude deben estar a menos de {max} m de los edificios y árboles del lugar. ¿Están intercambiadas?
  period_has_the_timing: "{field} pertenece al periodo. Edítalo en la página de la integración y omite el campo aquí."
  place_and_coordinates: Indica config_entry_id o unas coordenadas, no ambas cosas.
  place_not_loaded: El lugar {name} no está cargado.
  range_too_long: end debe ser como máximo {max} días posterior a start.
  same_clock_time: «{first}» y «{last}» son ambos {value}, así que no queda tiempo entre ellos.
  several_places: "Hay varios lugares y ninguno es tu casa. Elige uno como lugar (config_entry_id): {names}."
  windows_and_place: Elige ventanas o un lugar, no ambos.
  target_is_no_period: "target: «{value}» no es un periodo de Sun Almanac. Elige el dispositivo de un periodo o su entidad «Activo»."
  target_is_no_place: "target: «{value}» no es un lugar de Sun Almanac. Elige un lugar, o ningún objetivo para tu casa."
  target_is_no_place_or_window: "target: «{value}» no es un lugar ni una ventana de Sun Almanac. Elige uno, o ningún objetivo para tu casa."
  target_is_no_window: "target: «{value}» no es una ventana de Sun Almanac. Elige el dispositivo de una ventana o su entidad «Al sol»."
  tilt_needs_azimuth: Una superficie con tilt necesita también el azimuth hacia el que mira.
  too_many_entries: Son más de {max} entradas de calendario. Pide un periodo más corto o elige menos eventos en los ajustes del lugar.
  too_many_events: Son más de {max} eventos. Usa un inicio más tardío (start) o un fin más temprano (end).
  too_many_points: Serían {count} puntos, y el límite es {max}. Usa un intervalo más largo (step) o un fin más temprano (end).
  unknown_automation: «{value}» no es el ID de entidad de una automatización.
  unknown_field: "Aquí no hay ningún campo «{field}». Los campos son: {choices}."
  unknown_place: config_entry_id «{value}» no es un lugar de Sun Almanac. Puede que se haya eliminado.
  unknown_window: «{value}» no es la entidad de soleamiento de una ventana de Sun Almanac en funcionamiento.
  unreadable_window: No se puede leer la ventana {name}. Una reparación explica cómo arreglarlo.
  window_and_place: Una ventana tiene su propio lugar. Omite config_entry_id y las coordenadas.
  window_and_plane: Una ventana tiene su propia orientación. Omite azimuth y tilt.
  unreadable_blind: La persiana {name} no se puede leer. Una reparación explica cómo arreglarlo.
  map_changed: Este lugar se ha modificado en otro sitio desde que se abrió el mapa. No se ha guardado nada.
  map_cover_taken: «{name}» no puede ser una persiana ahora. Ya no existe o ya tiene una.
  map_empty_name: Cada ventana necesita un nombre.
  map_impossible_building: Un edificio no tiene superficie, o su tejado es más alto que él.
  map_invalid: "El mapa ha enviado un valor que falta o está fuera de rango: {field}."
  map_no_weather: Esa entidad del tiempo ya no existe. Elige otra o ninguna.
  map_no_wind_source: «{name}» está en el exterior y necesita conocer el viento. Elige una entidad del tiempo que lo indique. O quita la cubierta de su ventana, guarda y usa «Añadir persianas», donde puedes elegir un sensor de viento.
  map_overhang_too_low: «{name}» sobrepasaría su voladizo. Elige un tamaño más bajo o cambia el voladizo en el diálogo de la ventana.
  map_size_needs_wall: «{name}» no es vertical, así que no puede tener alféizar, lamas ni voladizo.
  map_site_damaged: Los edificios y árboles de este lugar están dañados, así que el mapa no puede mostrarlos. En las opciones, expórtalos y después impórtalos o elimínalos.
  map_site_elsewhere: Los edificios y árboles de este lugar están a más de 1 km de donde está ahora. Para dibujar otros, elimínalos primero en las opciones.
  map_too_far: Hay algo a más de {max} m del lugar. Acércalo o elimínalo.
  map_too_many_corners: Los edificios tienen más de {max} esquinas. Elimina algunos de los más lejanos.
  map_too_many_features: Hay más de {max} edificios y árboles. Elimina algunos de los más lejanos.
  map_too_many_windows: Un lugar puede tener como máximo {max} ventanas, claraboyas y puntos.
  map_unanswered: Responde a la pregunta sobre «{name}». De ella depende su seguridad con viento.

issues:
  skyline_left_behind:
    title: Un lugar se ha alejado de su perfil del horizonte
    description: |-
      {name} está a más de 1 km de donde se guardó su perfil del horizonte, así que el sol directo y las ventanas usan ahora un horizonte plano.

      El perfil del horizonte se conserva y volverá a aplicarse cuando el lugar regrese. Si el traslado es definitivo, define un perfil nuevo o elimina este en las opciones del lugar.
  obstacles_left_behind:
    title: Un lugar se ha alejado de sus obstáculos
    description: |-
      {name} está a más de 1 km de donde se guardaron estos obstáculos, así que ahora no dan sombra: {part}.

      Se conservan y volverán a contar cuando el lugar regrese. Si el traslado es definitivo, edítalos o elimínalos en la página de Sun Almanac.
  site_left_behind:
    title: Un lugar se ha alejado de sus edificios y árboles
    description: |-
      {name} está a más de 1 km de sus edificios y árboles, así que ahora no dan sombra.

      Se conservan y volverán a contar cuando el lugar regrese. Si el traslado es definitivo, importa otros o elimina estos en las opciones del lugar.
  place_deleted:
    title: Se ha eliminado el lugar de una automatización
    description: |-
      Un desencadenante o una condición usa el lugar {subject} de Sun Almanac, que ya no existe, así que no funciona en:

      {automations}

      Elige ahí otro lugar.
  no_default_place:
    title: Una automatización no tiene lugar
    description: |-
      Un desencadenante o una condición de Sun Almanac no indica ningún lugar, y no hay una casa ni un único lugar que usar, así que no funciona en:

      {automations}

      Añade tu casa a Sun Almanac o elige ahí un lugar.
  no_places:
    title: El objetivo de una automatización no tiene ningún lugar
    description: |-
      Un desencadenante o una condición no encuentra ningún lugar de Sun Almanac en {subject}, así que no funciona para él en:

      {automations}

      Puede que el lugar se haya eliminado o movido a otra área. Edita el desencadenante o la condición y elige un lugar.
  no_windows:
    title: Falta la ventana de una automatización
    description: |-
      Un desencadenante o una condición no encuentra ninguna ventana que funcione en {subject}, así que no funciona para ella en:

      {automations}

      Puede que la ventana se haya eliminado, deshabilitado o dañado, o que tenga otro ID de entidad. Edita el desencadenante o la condición y elige una ventana.
  no_places_or_windows:
    title: Falta el lugar o la ventana de una automatización
    description: |-
      Un desencadenante o una condición no encuentra ningún lugar ni ventana de Sun Almanac en {subject}, así que no funciona para ese objetivo en:

      {automations}

      Puede que se haya eliminado o deshabilitado, o que tenga otro ID de entidad. Edita el desencadenante o la condición y elige ventanas o un lugar.
  no_places_or_moons:
    title: Falta el lugar o la Luna de una automatización
    description: |-
      Un desencadenante o una condición no encuentra ningún lugar ni Luna de Sun Almanac en {subject}, así que no funciona para ese objetivo en:

      {automations}

      Puede que se haya eliminado. Una Luna añadida de nuevo es un dispositivo nuevo. Edita el desencadenante o la condición y elige un lugar.
  no_periods:
    title: Falta el periodo de una automatización
    description: |-
      Un desencadenante o una condición no encuentra ningún periodo que funcione en {subject}, así que no funciona para él en:

      {automations}

      Puede que el periodo se haya eliminado, deshabilitado o dañado, o que tenga otro ID de entidad. Edita el objetivo y elige un periodo.
  place_disabled:
    title: El lugar de una automatización está deshabilitado
    description: |-
      El lugar {subject} está deshabilitado, así que sus desencadenantes y condiciones no funcionan en:

      {automations}

      Habilita el lugar en la página de Sun Almanac, elige otro lugar o desactiva las automatizaciones.
  place_failed:
    title: El lugar de una automatización no funciona
    description: |-
      El lugar {subject} ha fallado, así que sus desencadenantes y condiciones no funcionan en:

      {automations}

      La página de Sun Almanac y el registro indican la causa. Volverán a funcionar en cuanto lo haga el lugar.
  span_never_holds:
    title: Una condición solar nunca se cumple
    description: |-
      El intervalo «{subject}» termina antes de empezar todos los días que tienen ambos eventos. Se usa en:

      {automations}

      Revisa sus eventos, desfases y límites. En YAML, un desfase de "30:00" son 30 horas, y 1:30 sin comillas son 90 segundos. Escribe "00:30:00" para media hora.
  helper_useless:
    title: Falta el ayudante de hora de una automatización
    description: |-
      La entidad {subject} no existe o no contiene una hora. Se usa en:

      {automations}

      Mientras tanto se omite el límite que venga de ella, y un periodo que empiece o termine con ella queda vacío. Elige otra entidad o escribe una hora.
  period_helper_useless:
    title: Falta el ayudante de hora de un periodo
    description: |-
      El periodo {part} de {name} usa la entidad {subject}, que no existe o no contiene una hora.

      Mientras tanto se omite el límite que venga de ella, y un periodo que empiece o termine con ella queda vacío. Edita el periodo en la página de Sun Almanac.
  no_sunshine_source:
    title: Una automatización necesita una fuente de sol real
    description: |-
      El lugar {subject} no tiene fuente de sol real, así que no puede saber si luce el sol para:

      {automations}

      Elige un sensor de luz o el tiempo en Fuente de sol real, en las opciones del lugar.
  sunshine_source_silent:
    title: La fuente de sol real de un lugar ha dejado de funcionar
    description: |-
      {name} usa {subject}, que lleva un día sin dar una lectura creíble. No está disponible, se ha quedado en un valor o mide más luz de la que puede dar el cielo.

      Mientras tanto, el sol real se desconoce y la luz es la de un cielo despejado. Revisa la batería y la conexión del sensor, o elige otra fuente de sol real en las opciones del lugar.
  sunshine_source_useless:
    title: La fuente de sol real de un lugar falta o no sirve
    description: |-
      {name} usa {subject}, que se ha eliminado o deshabilitado, pertenece al propio Sun Almanac o tiene una unidad que no se puede leer.

      Tras diez minutos sin ella, el sol real se desconoce y la luz es la de un cielo despejado. Elige otra fuente de sol real en las opciones del lugar, o elimínala.
  blind_cover_missing:
    title: Falta la entidad de una persiana
    description: |-
      La persiana {part} de {name} mueve {subject}, que se ha eliminado o deshabilitado, o ya no es una persiana para dar sombra. No recibe órdenes.

      Edita la persiana en la página de Sun Almanac y elige una entidad de persiana, o elimínala.
  blind_not_responding:
    title: El motor de una persiana no responde
    description: |-
      Desde hace un día, {subject} no está disponible, o su posición no ha cambiado cuando la persiana {part} de {name} debía moverse. Se sigue intentando cada nuevo movimiento.

      Revisa la alimentación, la batería y la conexión del motor. Después pulsa Reanudar en el dispositivo de la persiana. Si se mueve pero nunca informa de su posición, puedes ignorar este aviso.
  blind_window_missing:
    title: Falta la ventana de algunas persianas
    description: |-
      La ventana de estas persianas de {name} se ha eliminado o está dañada: {part}. No protegen del calor ni del deslumbramiento, pero siguen cerrándose por la noche, si ya lo hacían.

      Edita cada una en la página de Sun Almanac y dale una orientación o una ventana.
  blind_night_missing:
    title: Falta el periodo nocturno de algunas persianas
    description: |-
      El periodo en el que se cierran estas persianas de {name} se ha eliminado o está dañado: {part}. Se abren a la salida del sol y después ya no se cierran por la noche.

      Edita cada una en la página de Sun Almanac y elige qué hace por la noche.
  blind_room_missing:
    title: Falta la temperatura de la habitación de una persiana
    description: |-
      La persiana {part} de {name} usa {subject}, que se ha eliminado o deshabilitado. Por eso ya no baja porque haga calor en la habitación.

      Edita la persiana en la página de Sun Almanac y elige otra temperatura, o ninguna.
  blinds_input_missing:
    title: Falta el tiempo o el sensor de día laborable de las persianas
    description: |-
      Las persianas de {name} usan {subject}, que se ha eliminado o deshabilitado. Sin el tiempo, ningún día cuenta como caluroso, y sin el sensor de día laborable, todos los días cuentan como libres.

      Elige otra entidad en «Persianas y días libres», en las opciones del lugar.
  damaged_subentry:
    title: No se puede leer una persiana, una ventana, un obstáculo, un periodo o una altura
    description: |-
      Los datos guardados de {part} en {name} están dañados, así que no se tiene en cuenta y sus entidades, si las tiene, no están disponibles. El resto del lugar funciona y no se ha eliminado nada.

      Edítala en la página de Sun Almanac y vuelve a guardarla, o restaura una copia de seguridad.
  damaged_skyline:
    title: No se puede leer un perfil del horizonte
    description: |-
      El perfil del horizonte guardado de {name} está dañado, así que el sol directo y las ventanas usan un horizonte plano. No se ha eliminado nada.

      Vuelve a definir el perfil en las opciones del lugar, o restaura una copia de seguridad.
  damaged_site:
    title: No se pueden leer los edificios y los árboles
    description: |-
      Los edificios y árboles guardados de {name} están dañados, así que no dan sombra. No se ha borrado nada.

      En las opciones del lugar, expórtalos e importa ese archivo para conservar lo que se pueda leer. O restaura una copia de seguridad.
  damaged_options:
    title: No se pueden leer los ajustes de un lugar
    description: |-
      Estos ajustes guardados de {name} están dañados y no se usan: {part}. No se ha eliminado nada.

      Revisa los ajustes en las opciones del lugar y vuelve a guardarlos.
  change_not_applied:
    title: No se ha aplicado un cambio
    description: |-
      Un cambio en {name} no se puede usar: {part}. Hasta que Home Assistant se reinicie, el lugar sigue con los ajustes anteriores. No se ha borrado nada.

      Ábrelo en la página de Sun Almanac y guárdalo de nuevo, o restaura una copia de seguridad.
  damaged_position:
    title: No se puede leer la última posición de un lugar
    description: |-
      La posición guardada de {name} está dañada. Hasta que su rastreador informe, el lugar está donde estaba al configurarlo. No se ha eliminado nada.

      Recarga el lugar cuando se haya movido. Si esta reparación sigue ahí, elimina el archivo .storage/{part} y vuelve a recargarlo.
  blind_contact_away:
    title: El contacto de puerta de una persiana no tiene valor
    description: |-
      La persiana {part} de {name} usa {subject}, que se ha eliminado o desactivado, o lleva un día sin valor. La puerta cuenta como abierta, así que la persiana no baja.

      Comprueba la pila y la conexión del contacto, o edita la persiana y elige otro o ninguno.
  alarm_missing:
    title: Falta una alarma de las persianas
    description: |-
      Las persianas de {name} se abren con {subject}, que se ha eliminado o desactivado, o lleva un día sin valor, y ya no las abre.

      Comprueba su pila y su conexión, o elige otra entidad en «Persianas y días libres», en las opciones del lugar.
  wind_source_away:
    title: La fuente del viento de las persianas no da lectura
    description: |-
      La fuente del viento de {name} ({subject}) lleva diez minutos sin dar una velocidad. Eso cuenta como tormenta: todo lo que tiene un límite de viento se recoge y se queda así.

      Comprueba la fuente, o elige otra en «Persianas y días libres», en las opciones del lugar.
  rain_source_away:
    title: La fuente de la lluvia de los toldos no da lectura
    description: |-
      La fuente de la lluvia de {name} ({subject}) lleva diez minutos sin dar lectura. Eso cuenta como lluvia: los toldos se recogen y se quedan así.

      Comprueba la fuente, o elige otra en «Persianas y días libres», en las opciones del lugar.
  blind_stranded:
    title: Una persiana o un toldo no se ha puesto a salvo
    description: |-
      {part}, de {name}, debería recogerse por viento, lluvia o una alarma, pero {subject} no está disponible o no lo confirma.

      Usa su propio interruptor o manivela, si es seguro. La orden se sigue repitiendo.
