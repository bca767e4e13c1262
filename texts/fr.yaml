# French, with the keys of en.yaml. After an edit, run scripts/generate.

sensor:
  next_sunrise: Prochain lever du soleil
  next_sunset: Prochain coucher du soleil
  next_solar_noon: Prochain midi solaire
  next_solar_midnight: Prochain minuit solaire
  next_civil_dawn: Prochaine aube civile
  next_civil_dusk: Prochain crépuscule civil
  next_nautical_dawn: Prochaine aube nautique
  next_nautical_dusk: Prochain crépuscule nautique
  next_astronomical_dawn: Prochaine aube astronomique
  next_astronomical_dusk: Prochain crépuscule astronomique
  next_morning_golden_hour_start: Prochain début de l’heure dorée du matin
  next_morning_golden_hour_end: Prochaine fin de l’heure dorée du matin
  next_direct_sun_start: Prochain début du soleil direct
  next_direct_sun_end: Prochaine fin du soleil direct
  next_evening_golden_hour_start: Prochain début de l’heure dorée du soir
  next_evening_golden_hour_end: Prochaine fin de l’heure dorée du soir
  next_perihelion: Prochain périhélie
  next_aphelion: Prochain aphélie
  next_midnight_sun_start: Prochain début du jour polaire
  next_midnight_sun_end: Prochaine fin du jour polaire
  next_polar_night_start: Prochain début de la nuit polaire
  next_polar_night_end: Prochaine fin de la nuit polaire
  sunrise_today: Lever du soleil aujourd’hui
  sunset_today: Coucher du soleil aujourd’hui
  solar_noon_today: Midi solaire aujourd’hui
  civil_dawn_today: Aube civile aujourd’hui
  civil_dusk_today: Crépuscule civil aujourd’hui
  nautical_dawn_today: Aube nautique aujourd’hui
  nautical_dusk_today: Crépuscule nautique aujourd’hui
  astronomical_dawn_today: Aube astronomique aujourd’hui
  astronomical_dusk_today: Crépuscule astronomique aujourd’hui
  next_equinox: Prochain équinoxe
  next_solstice: Prochain solstice
  azimuth: Azimut du Soleil
  elevation: Hauteur du Soleil
  apparent_elevation: Hauteur apparente du Soleil
  declination: Déclinaison du Soleil
  right_ascension: Ascension droite du Soleil
  distance: Distance du Soleil
  angular_diameter: Diamètre apparent du Soleil
  shadow_ratio: Longueur relative de l’ombre
  phase: Phase de la journée
  day_length: Durée du jour
  day_length_change: Variation de la durée du jour
  night_length: Durée de la nuit
  civil_twilight_length: Durée du crépuscule civil
  nautical_twilight_length: Durée du crépuscule nautique
  astronomical_twilight_length: Durée du crépuscule astronomique
  sunrise_azimuth: Azimut au lever
  sunset_azimuth: Azimut au coucher
  noon_elevation: Hauteur à midi
  midnight_elevation: Hauteur à minuit
  equation_of_time: Équation du temps
  sundial_offset: Écart du cadran solaire
  direct_sun_length: Durée du soleil direct
  illuminance:
    name: Éclairement
    state_attributes:
      basis:
        name: Origine
        state:
          measured: Mesuré
          estimated: Estimé d’après la source
          clear_sky: Ciel clair supposé
  irradiance: Irradiance
  clear_sky_irradiance: Irradiance par ciel clair
  clearness: Clarté
  sunshine_length: Durée de soleil réel aujourd’hui
  next_sun_start: Prochain début d’ensoleillement
  next_sun_end: Prochaine fin d’ensoleillement
  sun_length: Durée d’ensoleillement aujourd’hui
  incidence_angle: Angle d’incidence
  profile_angle: Angle de profil
  blind_position:
    name: Position du store
    state_attributes:
      on_arrival:
        name: À la prochaine arrivée du soleil
  sunlit_fraction: Part ensoleillée
  sun_depth: Profondeur du soleil
  slat_angle: Angle des lames
  solar_gain: Apport solaire
  next_rising: Prochain passage montant
  next_setting: Prochain passage descendant
  next_start: Prochain début
  next_end: Prochaine fin
  moon_phase:
    name: Phase
    state:
      waxing_crescent: Premier croissant
      waxing_gibbous: Gibbeuse croissante
      waning_gibbous: Gibbeuse décroissante
      waning_crescent: Dernier croissant
  moon_illumination: Fraction éclairée
  moon_next_moonrise: Prochain lever de la lune
  moon_next_moonset: Prochain coucher de la lune
  moon_next_full_moon: Prochaine pleine lune
  moon_next_new_moon: Prochaine nouvelle lune
  moon_next_first_quarter: Prochain premier quartier
  moon_next_last_quarter: Prochain dernier quartier
  moon_elevation: Hauteur
  moon_distance: Distance
  moon_elongation: Angle avec le Soleil
  reason:
    name: Raison
    state:
      off: Désactivé
      hand: Déplacé à la main
      night: Nuit
      heat: Contre la chaleur
      glare: Contre l’éblouissement
      left_closed: Laissé fermé
      no_sun: Pas de soleil gênant
      cloudy: Pas de soleil signalé
      cool: Pas de chaleur
      alarm: Alarme
      wind: Vent
      rain: Pluie
      door: Porte ou fenêtre ouverte
    state_attributes:
      position:
        name: Position
      responding:
        name: Le moteur répond
      tilt:
        name: Inclinaison des lames
  next_move: Prochain mouvement

today_attributes:
  status:
    name: Statut
    state:
      normal: Normal
      always_above: Le Soleil reste au-dessus
      always_below: Le Soleil reste en dessous
  yesterday:
    name: Hier
  tomorrow:
    name: Demain

binary_sensor:
  sun_up:
    name: Soleil levé
    state:
      on: Levé
      off: Couché
  rising: Soleil montant
  golden_hour: Heure dorée
  blue_hour: Heure bleue
  midnight_sun: Jour polaire
  polar_night: Nuit polaire
  direct_sun:
    name: Soleil direct
    state:
      on: Soleil
      off: Ombre
  sunlit: Au soleil
  sunshine:
    name: Soleil réel
    state_attributes:
      sunny:
        name: Ensoleillé là où rien ne fait d’ombre
  above:
    name: Soleil au-dessus
    state:
      on: Au-dessus
      off: En dessous
  active: Active
  moon_up: Levée

binary_states:
  on: Oui
  off: Non

calendar:
  events: Événements solaires

switch:
  automatic: Automatique

button:
  resume: Reprendre

triggers:
  sunrise:
    name: Lever du soleil
    description: "Sun Almanac : quand le Soleil se lève le matin, dans les heures que vous fixez."
  sunset:
    name: Coucher du soleil
    description: "Sun Almanac : quand le Soleil se couche le soir, dans les heures que vous fixez."
  solar_noon:
    name: Midi solaire
    description: "Sun Almanac : à la mi-journée, quand le Soleil est au plus haut."
  dawn:
    name: Aube
    description: "Sun Almanac : quand il commence à faire jour, à l’aurore, avant le lever du soleil."
  dusk:
    name: Crépuscule
    description: "Sun Almanac : quand il fait sombre à la tombée de la nuit, après le coucher du soleil."
  golden_hour_started:
    name: L’heure dorée commence
    description: "Sun Almanac : quand la lumière chaude de l’heure dorée commence."
  golden_hour_ended:
    name: L’heure dorée se termine
    description: "Sun Almanac : quand la lumière chaude de l’heure dorée se termine."
  direct_sun_started:
    name: Le soleil direct commence
    description: "Sun Almanac : quand le Soleil sort de derrière les montagnes ou les toits de votre horizon."
  direct_sun_ended:
    name: Le soleil direct se termine
    description: "Sun Almanac : quand les montagnes ou les toits de votre horizon font de l’ombre."
  window_entered:
    name: Le Soleil atteint la fenêtre
    description: "Sun Almanac : quand le soleil direct atteint une fenêtre, pour fermer les stores ou les volets."
  window_left:
    name: Le Soleil quitte la fenêtre
    description: "Sun Almanac : quand une fenêtre est de nouveau à l’ombre, pour ouvrir les stores ou les volets."
  sunshine_started:
    name: Le soleil se met à briller
    description: "Sun Almanac : quand le soleil brille vraiment, sur un lieu ou une fenêtre. Le lieu doit avoir une source d’ensoleillement."
  sunshine_ended:
    name: Le soleil cesse de briller
    description: "Sun Almanac : quand les nuages ou l’ombre arrivent sur un lieu ou une fenêtre. Le lieu doit avoir une source d’ensoleillement."
  period_started:
    name: La période commence
    description: "Sun Almanac : quand commence une période que vous avez ajoutée à un lieu."
  period_ended:
    name: La période se termine
    description: "Sun Almanac : quand se termine une période que vous avez ajoutée à un lieu."
  moonrise:
    description: "Sun Almanac : quand la Lune se lève, environ 50 minutes plus tard chaque jour."
    fields:
      hold_at_limits:
        description: Se déclenche à « Pas avant » ou « Pas après » à une date sans l’événement, ou une nuit sans lui si les limites passent minuit. Cela arrive une fois par mois presque partout.
  moonset:
    description: "Sun Almanac : quand la Lune se couche, environ 50 minutes plus tard chaque jour."
  full_moon:
    description: "Sun Almanac : à l’instant de la pleine lune, qui peut tomber à toute heure. Les limites le déplacent à une heure de cette date."
  event:
    name: Événement solaire ou lunaire
    description: "Sun Almanac : tout événement, comme l’heure bleue, le minuit solaire, un solstice, un équinoxe ou la nouvelle lune."
    fields:
      event:
        name: Événement
        description: Le crépuscule civil est le moment où il fait assez sombre pour allumer l’éclairage extérieur.
  elevation:
    name: Le Soleil franchit une hauteur
    description: "Sun Almanac : quand le Soleil franchit une hauteur au-dessus ou en dessous de l’horizon."
    fields:
      direction:
        name: Sens
        description: En montant, en descendant ou les deux.
  azimuth:
    name: Le Soleil passe par une direction
    description: "Sun Almanac : quand le Soleil atteint une direction de la boussole (azimut)."
    fields:
      only_while_up:
        name: Seulement quand le Soleil est levé
        description: Ignore les passages sous l’horizon.
  window:
    name: Le Soleil atteint ou quitte une fenêtre
    description: "Sun Almanac : quand le soleil direct atteint une fenêtre ou la quitte."
    fields:
      change:
        name: Changement
        description: Indique si le Soleil arrive ou s’en va.
      offset:
        description: Retarde le déclenchement de cette durée. Une valeur négative permet de fermer les stores avant l’arrivée du Soleil.

conditions:
  is_up:
    name: Le Soleil est levé
    description: "Sun Almanac : à la lumière du jour, du lever au coucher du soleil."
  is_set:
    name: Le Soleil est couché
    description: "Sun Almanac : du coucher au lever du soleil."
  is_dark:
    name: Il fait nuit
    description: "Sun Almanac : du crépuscule à l’aube, quand il fait assez sombre ou noir pour l’éclairage extérieur."
  is_moon_up:
    name: La Lune est levée
    description: "Sun Almanac : du lever au coucher de la Lune, de jour aussi. Pour le clair de lune, ajoutez « Il fait nuit »."
  is_sunlit:
    name: Le Soleil donne sur la fenêtre
    description: "Sun Almanac : tant qu’une fenêtre est au soleil et non à l’ombre, quels que soient les nuages."
  is_shining:
    name: Le soleil brille
    description: "Sun Almanac : tant que le soleil brille vraiment, sans nuages, sur un lieu ou une fenêtre. Le lieu doit avoir une source d’ensoleillement."
  is_in_period:
    name: La période est active
    description: "Sun Almanac : pendant une période que vous avez ajoutée à un lieu."
  between:
    name: Entre deux heures ou événements
    description: "Sun Almanac : par exemple de 06:20 au lever du soleil, avant ou après le coucher du soleil, tant que la Lune est levée, ou pendant l’heure dorée ou l’heure bleue. La période peut passer minuit."
    fields:
      start:
        name: De
        description: Un événement solaire ou lunaire, une heure ou une entrée qui contient une heure.
      end:
        name: Jusqu’à
        description: La première fois après le début. Les jours où elle tombe un peu avant le début, il ne se passe rien.
      start_offset:
        name: Décalage du début
        description: Retarde le début de cette durée, ou l’avance si elle est négative.
      end_offset:
        name: Décalage de la fin
        description: Retarde la fin de cette durée, ou l’avance si elle est négative.
      start_not_before:
        name: Début pas avant
        description: Commence à cette heure si le début devait être plus tôt.
      start_not_after:
        name: Début pas après
        description: Commence à cette heure si le début devait être plus tard.
      end_not_before:
        name: Fin pas avant
        description: Se termine à cette heure si la fin devait être plus tôt.
      end_not_after:
        name: Fin pas après
        description: Se termine à cette heure si la fin devait être plus tard.
  position:
    name: Position du Soleil
    description: "Sun Almanac : tant que la hauteur et l’azimut du Soleil sont dans toutes les limites indiquées."
    fields:
      elevation_above:
        name: Hauteur supérieure à
        description: Le Soleil doit être plus haut que cette valeur. L’horizon est à 0.
      elevation_below:
        name: Hauteur inférieure à
        description: Le Soleil doit être plus bas que cette valeur.
      azimuth_from:
        name: Azimut de début
        description: "Le début de la plage : l’est est à 90, le sud à 180 et l’ouest à 270."
      azimuth_to:
        name: Azimut de fin
        description: La fin de la plage, dans le sens horaire. La plage peut passer par le nord.
  phase:
    description: "Sun Almanac : le jour, un crépuscule ou la nuit astronomique. Pour l’éclairage, utilisez plutôt « Il fait nuit »."
    fields:
      phases:
        name: Phases
        description: Vraie pendant chacune de ces phases. « Nuit » ne commence qu’à la fin de tout crépuscule, ce qui n’arrive pas en juin au nord de Paris. Pour « quand il fait sombre », utilisez la condition « Il fait nuit ».

services:
  get_position:
    name: Obtenir la position
    description: Renvoie la position et les coordonnées du Soleil à un instant donné.
  get_path:
    name: Obtenir la course du Soleil
    description: Renvoie l’azimut et la hauteur du Soleil à intervalles réguliers.
    fields:
      step:
        name: Intervalle
        description: Le temps entre deux points. Il peut y avoir au plus 10 000 points.
  get_days:
    name: Obtenir les jours
    description: Renvoie les événements et les durées d’un ou de plusieurs jours.
    fields:
      date:
        name: Date
        description: La première date. Par défaut, aujourd’hui.
      days:
        name: Jours
        description: Le nombre de jours à renvoyer.
  get_sun_spells:
    name: Obtenir les périodes de soleil
    description: Renvoie quand un endroit parmi les bâtiments et les arbres d’un lieu a du soleil à une date, et pendant combien d’heures.
    fields:
      date:
        name: Date
        description: Par défaut, aujourd’hui.
      latitude:
        description: De l’endroit, avec sa longitude. Sans elles, le point du lieu.
      height_above_ground:
        description: 1,5 m par défaut. Indiquez 0 pour un parterre.
  find_events:
    name: Rechercher des événements
    description: Recherche des événements par leur nom, ou les moments où le Soleil franchit une hauteur ou un azimut, ou atteint et quitte une fenêtre. Indiquez l’un des quatre.
    fields:
      events:
        name: Événements
        description: Les événements à rechercher.
      elevation:
        description: Recherche quand le Soleil franchit cette hauteur, en montant ou en descendant.
      azimuth:
        description: Recherche quand le Soleil passe par cet azimut, au-dessus ou en dessous de l’horizon.
      end:
        description: Au plus 370 jours après le début. Par défaut, 24 heures après.
      window:
        description: Recherche quand le Soleil atteint et quitte cette fenêtre.
  get_elongation:
    name: Obtenir l’élongation
    description: Renvoie l’angle entre le Soleil et un objet céleste.
    fields:
      body:
        name: Objet
        description: La Lune n’a besoin ni d’ascension droite ni de déclinaison.
      right_ascension:
        name: Ascension droite
        description: "Rapportée à l’équinoxe de la date : en degrés, ou en heures comme 10h06m45s ou 10:06:45."
      declination:
        name: Déclinaison
        description: "Rapportée à l’équinoxe de la date : en degrés, comme 11.96 ou -0° 30′."
  get_moon:
    name: Obtenir la Lune
    description: Renvoie la position, la phase, la fraction éclairée et l’âge de la Lune à un instant donné.
  get_clear_sky:
    name: Obtenir le ciel clair
    description: Renvoie la lumière d’un ciel sans nuages, y compris sur une fenêtre ou un panneau solaire.
    fields:
      azimuth:
        description: "L’orientation d’une surface : l’est est à 90, le sud à 180 et l’ouest à 270. Par défaut, le sol horizontal."
      tilt:
        description: À 0°, la surface regarde le ciel. Avec un azimut, elle est verticale (90°) par défaut.
      window:
        description: Utiliser cette fenêtre comme surface.
  remember:
    name: Mémoriser pour une automatisation
    description: Conserve la note d’une automatisation après un redémarrage et la renvoie. Les blueprints savent ainsi ce qu’ils ont fait.
    fields:
      automation:
        name: Automatisation
        description: Celle à qui appartient la note.
      note:
        name: Note
        description: Remplace la note. Omettez ce champ pour seulement la lire.

fields:
  offset:
    name: Décalage
    description: Retarde le déclenchement de cette durée, ou l’avance si elle est négative.
  not_before:
    name: Pas avant
    description: Attend cette heure si le déclenchement devait avoir lieu plus tôt.
  not_after:
    name: Pas après
    description: Se déclenche à cette heure si le déclenchement devait avoir lieu plus tard.
  hold_at_limits:
    name: Aussi les jours sans l’événement
    description: Se déclenche à l’heure de « Pas avant » ou « Pas après » quand l’événement n’a pas lieu, comme le coucher sous le soleil de minuit, ou à une fenêtre sans soleil de toute la journée.
  random_offset:
    name: Décalage aléatoire
    description: Avance ou retarde d’au plus cette durée, différemment chaque jour.
  fallback:
    name: Heure de repli
    description: Se déclenche à cette heure les jours où l’événement n’a pas lieu, quelles que soient les limites.
  type:
    name: Crépuscule
    description: Le civil convient à l’éclairage extérieur. Les deux autres sont plus sombres et manquent en été dans le nord.
  period:
    name: Moment de la journée
    description: Il y a une heure dorée autour du lever du soleil et une autour du coucher.
  behavior:
    name: Condition remplie pour
    description: "S’il y en a plusieurs : une seule suffit, ou il les faut toutes."
  elevation:
    name: Hauteur du Soleil
    description: Degrés au-dessus de l’horizon, ou en dessous si la valeur est négative.
  azimuth:
    name: Azimut
    description: "Degrés depuis le nord géographique : l’est est à 90, le sud à 180 et l’ouest à 270."
  time:
    name: Date et heure
    description: À l’heure du lieu. Par défaut, maintenant.
  start:
    name: Début
  end:
    name: Fin
    description: À l’heure du lieu. Par défaut, 24 heures après le début.
  windows:
    name: Fenêtres
    description: Suivre le soleil réel sur ces fenêtres plutôt que celui de tout un lieu.
  target:
    description: Si une cible a déjà été enregistrée (voir le YAML), elle compte tant que vous ne choisissez rien ici.
  config_entry_id:
    name: Lieu
    description: Le lieu à utiliser. Par défaut, votre domicile ou, sinon, votre seul lieu.
  latitude:
    name: Latitude
    description: Degrés nord ; le sud est négatif.
  longitude:
    name: Longitude
    description: Degrés est ; l’ouest est négatif.
  time_zone:
    name: Fuseau horaire
    description: Le fuseau horaire des coordonnées. Par défaut, celui de Home Assistant.
  height:
    name: Hauteur au-dessus des environs
    description: Mètres au-dessus du terrain ou de la mer alentour, et non au-dessus du niveau de la mer.
  altitude:
    name: Altitude
    description: Mètres au-dessus du niveau de la mer. 0 par défaut.

sections:
  coordinates: Coordonnées à la place d’un lieu

selector:
  event:
    astronomical_dawn: Aube astronomique
    nautical_dawn: Aube nautique
    civil_dawn: Aube civile
    morning_blue_hour_start: Début de l’heure bleue du matin
    morning_blue_hour_end: Fin de l’heure bleue du matin
    morning_golden_hour_start: Début de l’heure dorée du matin
    sunrise: Lever du soleil
    morning_golden_hour_end: Fin de l’heure dorée du matin
    direct_sun_start: Début du soleil direct
    solar_noon: Midi solaire
    direct_sun_end: Fin du soleil direct
    evening_golden_hour_start: Début de l’heure dorée du soir
    sunset: Coucher du soleil
    evening_golden_hour_end: Fin de l’heure dorée du soir
    evening_blue_hour_start: Début de l’heure bleue du soir
    evening_blue_hour_end: Fin de l’heure bleue du soir
    civil_dusk: Crépuscule civil
    nautical_dusk: Crépuscule nautique
    astronomical_dusk: Crépuscule astronomique
    solar_midnight: Minuit solaire
    march_equinox: Équinoxe de mars
    june_solstice: Solstice de juin
    september_equinox: Équinoxe de septembre
    december_solstice: Solstice de décembre
    perihelion: Périhélie
    aphelion: Aphélie
    midnight_sun_start: Début du jour polaire
    midnight_sun_end: Fin du jour polaire
    polar_night_start: Début de la nuit polaire
    polar_night_end: Fin de la nuit polaire
    moonrise: Lever de la lune
    moonset: Coucher de la lune
    new_moon: Nouvelle lune
    first_quarter: Premier quartier
    full_moon: Pleine lune
    last_quarter: Dernier quartier
  body:
    moon: Lune
  phase:
    night: Nuit
    astronomical_twilight: Crépuscule astronomique
    nautical_twilight: Crépuscule nautique
    civil_twilight: Crépuscule civil
    day: Jour
  direction:
    rising: Montant
    setting: Descendant
    both: Les deux
  change:
    enters: Le Soleil arrive
    leaves: Le Soleil s’en va
  type:
    civil: Civil
    nautical: Nautique
    astronomical: Astronomique
  period:
    any: Matin et soir
    morning: Matin
    evening: Soir
  tabs:
    event: Soleil ou Lune
    time: Heure
    entity: Entité
    compass: Boussole
    degrees: Degrés
  period_times:
    same_day: de {start} à {end}
    overnight: de {start} à {end} le lendemain
    from: à partir de {start}, pendant plus d’un jour
    until: jusqu’à {end}
    all_day: toute la journée
    empty: pas active
    never: aucun d’ici un an. Vérifiez ses événements et que ses entrées ont une valeur.
  sun_times:
    with_breaks: de {start} à {end}, par intermittence
    no_sun: pas de soleil
    no_loss: rien
    no_sun_anyway: pas de soleil de toute façon
    blind_open: Aujourd’hui, aucun store n’est nécessaire pour que le soleil reste à moins de {depth} de la vitre.
    blind_lowered: Pour que le soleil reste à moins de {depth} de la vitre, le store descend aujourd’hui jusqu’à {percent} % d’ouverture.
    blind_shut: "Pour que le soleil reste à moins de {depth} de la vitre, le store doit être entièrement fermé aujourd’hui : {times}."
    brought_along: Ceci a été enregistré à plus de 1 km de la position actuelle du lieu. L’enregistrement le déplace ici.
    shades_all: "Ses fenêtres ont été supprimées : une fois enregistré, il ombragera le lieu et toutes les fenêtres."
    item: "- {label} : {value}"
    midwinter: Solstice d’hiver
    spring: Équinoxe de printemps
    midsummer: Solstice d’été
    worst_day: Au plus, vers le {date}
  blind_night:
    none: Les laisser tels quels
    usual: Fermer du crépuscule au matin
  blind_moves:
    move: "{move} {why}"
    opens: s’ouvre
    shuts: se ferme
    goes_to: passe à {percent} % d’ouverture
    night: pour la nuit
    morning: pour le matin
    heat: pour protéger de la chaleur
    glare: pour éviter l’éblouissement
    left_closed: comme on l’avait laissé
    no_sun: car le soleil ne gêne pas
    cloudy: car le ciel est nuageux
    cool: car il ne fait pas chaud
    goes_down: descend
    turns: oriente ses lames
    goes_in: se replie
    goes_out: se déploie
    goes_out_to: se déploie à {percent} %
    alarm: à cause de l’alarme
    wind: à cause du vent
    rain: à cause de la pluie
    door: car la porte ou la fenêtre est ouverte
  blind_words:
    side: Fenêtres côté {direction}
    on_a_floor: "{name} (étage {floor})"
    night_name: Nuit
    no_move: Aucun mouvement
    hot_day: La protection contre la chaleur agit les jours où il fait plus de {limit}.
    warm_room: La protection contre la chaleur agit tant qu’il fait plus de {limit} dans la pièce.
    always_warm: Sans météo ni température de la pièce, chaque jour compte comme chaud, même en hiver.
    always_sunny: Sans météo ni source d’ensoleillement, les nuages ne sont pas détectés.
    no_positions: "Ceux-ci ne peuvent que s’ouvrir et se fermer, et se ferment donc entièrement pour faire de l’ombre : {names}."
    automations: "**Ces automatisations les déplacent aussi.** Chacun de leurs mouvements comptera comme fait à la main. Désactivez celles dont vous n’avez plus besoin :"
    slats: "{names} : pour faire de l’ombre, les lames s’orientent juste assez pour arrêter le soleil."
    no_slats: "{names} : l’appareil n’accepte pas d’inclinaison, les lames ne sont donc pas orientées."
    wind_limit: "{names} : repli à partir de {limit} de vent. Laissez active la protection contre le vent du moteur."
    forecast_wind: "**Le vent vient de la météo, et une prévision n’est pas un anémomètre.** Elle manquera des rafales chez vous."
    has_door: "{names} : laisse libre la porte ou la fenêtre ouverte. Un contact ne sait pas qui est dehors, porte fermée."
    knows_rain: "{names} : repli aussi en cas de pluie."
    no_rain: "{names} : sans météo ni source de pluie dans les options, la pluie n’est pas détectée."
    awning_is_in: "**Vérifiez {names} : le store devrait être replié.** Sinon, cochez-le ci-dessous et changez « Compte à l’envers »."
    awning_is_out: "**Vérifiez {names} : le store devrait être déployé.** Sinon, cochez-le ci-dessous et changez « Compte à l’envers »."
    awning_closes_in: "**Vérifiez {names} : fermer ce store dans Home Assistant devrait le replier.** Essayez dans un autre onglet, et laissez-le replié. S’il se déploie, cochez-le ci-dessous et changez « Compte à l’envers » à l’écran suivant."
    awning_opens_in: "**Vérifiez {names} : ouvrir ce store dans Home Assistant devrait le replier.** Essayez dans un autre onglet, et laissez-le replié. S’il se déploie, cochez-le ci-dessous et changez « Compte à l’envers » à l’écran suivant."
    rests_where_it_is: "{names} : reviendra à sa position actuelle, au lieu de remonter ou de se replier entièrement. Cela dure jusqu’à la fin de sa nuit, s’il en a une, ou jusqu’à un appui sur « Reprendre » sur son appareil."
  sunshine_words:
    no_reading: rien d’utilisable pour l’instant
    clouds: environ {percent} % de couverture nuageuse
    gloomy: pluie, neige, grêle ou brouillard, soit un ciel couvert
    is_on: activé, donc du soleil
    is_off: désactivé, donc pas de soleil
    shines: Le soleil brille.
    does_not_shine: Le soleil ne brille pas.
    too_low: "Pas de soleil : il est couché ou très bas."
    in_the_shade: "Pas de soleil : il est derrière le profil d’horizon, un bâtiment, un arbre ou un obstacle."
    cannot_tell: Aucun ensoleillement compté, car le soleil est trop bas pour qu’un capteur le distingue de nuages clairs.
    not_known: Inconnu tant que la source ne transmet pas de valeur exploitable.
    not_believed: Cette mesure n’est pas crédible. Le capteur est bloqué dessus, ou c’est plus de lumière que le ciel ne peut en donner en ce moment.
    measured: Si le soleil est haut et le ciel sans nuages, la clarté devrait être proche de 100 %. Si elle en est loin, réglez le seuil à 0,7 fois cette valeur. Une valeur proche de 0 signifie que le capteur est à l’intérieur ou à l’ombre.
    at_ceiling: Le capteur est au maximum de sa plage, ce qui compte comme un ciel clair.
    estimated: C’est une estimation pour votre région. Elle ne peut pas savoir si un nuage cache le soleil chez vous.
  site_words:
    buildings: Bâtiments
    trees: Arbres
    guessed: De taille estimée, en clair
    home_height: Hauteur de votre maison
    tallest: Bâtiment ou arbre le plus haut
    unreadable: Valeurs illisibles, comptées comme absentes
    left_out_no_building: Écartés, car ces surfaces ne sont pas des bâtiments (un arbre doit être un point)
    left_out_no_tree: Écartés, car ces points ne sont pas des arbres
    left_out_line: Écartés, car ce sont des lignes
    left_out_broken: Écartés, car leur forme manque ou est incorrecte
    left_out_too_far: Écartés, car à plus de 500 m
    no_home: "**La croix n’est dans aucun bâtiment : aucun ne compte donc comme votre maison.** Placez le lieu sur votre toit, ou donnez une position à chaque fenêtre."
    the_place: Le lieu lui-même, à la croix.
    high: À {height} de haut.
    in_a_wall: Elle est dans un mur orienté {direction}.
    in_the_middle: Sans position, elle est placée dans le mur de votre maison orienté {direction}.
    in_no_wall: "**Elle est dans un bâtiment, mais dans aucun mur libre de son orientation :** ce bâtiment ne lui fait donc pas d’ombre. Vérifiez sa position, son orientation et son étage."
    no_such_wall: "**Votre maison n’a pas de mur libre de cette orientation à cet étage :** elle est donc placée à la croix. Vérifiez son orientation et son étage, ou donnez-lui une position."
    beside_no_wall: "**Elle est en plein air, dans aucun mur de son orientation.** Si elle doit être dans un mur, vérifiez sa position et son orientation."
    above_the_roof: "**Elle est plus haute que son bâtiment.** Vérifiez son étage ou sa hauteur, et la hauteur du bâtiment."
    below_the_roof: "**Elle est dans un bâtiment, sous le toit,** et ce bâtiment ne lui fait pas d’ombre. Donnez à une fenêtre de toit la hauteur du toit, et à ce qui est sur un balcon ou au jardin une position hors des murs."
    on_a_roof: Elle est **sur le toit** d’un bâtiment, qui ne lui fait pas d’ombre.
    on_the_roof_at_the_place: Sans position, elle est placée **sur le toit, à la croix**. Si elle est plus bas, sur un balcon ou au jardin, donnez-lui une position et une hauteur.
    in_the_open: Elle est en plein air.
    at_the_place: Sans position, elle est placée à la croix.
    under_a_tree: "**Elle est dans ou sous la couronne d’un arbre,** et n’a pas de soleil tant qu’il a ses feuilles."
  sun_paths:
    june: Juin
    today: Aujourd’hui
    december: Décembre
    march: Équinoxe
  compass_point:
    n: Nord
    nne: Nord-nord-est
    ne: Nord-est
    ene: Est-nord-est
    e: Est
    ese: Est-sud-est
    se: Sud-est
    sse: Sud-sud-est
    s: Sud
    ssw: Sud-sud-ouest
    sw: Sud-ouest
    wsw: Ouest-sud-ouest
    w: Ouest
    wnw: Ouest-nord-ouest
    nw: Nord-ouest
    nnw: Nord-nord-ouest
  azimuth_zero:
    south: Le sud, avec l’est à -90 (PVGIS, Meteonorm, PVsyst au nord de l’équateur)
    north: Le nord, avec l’est à 90
    north_anticlockwise: Le nord, avec l’est à -90 (PVsyst au sud de l’équateur)
    east_anticlockwise: L’est, avec le nord à 90 (GRASS sans l’option boussole)
    south_anticlockwise: Le sud, avec l’est à 90
    east: L’est, avec le sud à 90
    west: L’ouest, avec le nord à 90
    west_anticlockwise: L’ouest, avec le sud à 90
  skyline_form:
    pvgis: un horizon PVGIS
    heights: des hauteurs à intervalles égaux, dans le sens horaire depuis le nord
    points: des azimuts avec des hauteurs
  units:
    azimuths_degrees: Des directions en degrés
    azimuths_radians: Des directions en radians
    azimuths_gon: Des directions en grades (gon)
    heights_degrees: des hauteurs en degrés
    heights_radians: des hauteurs en radians
    heights_gon: des hauteurs en grades (gon)
    heights_percent: des hauteurs en pourcentage de pente
  heights_from:
    horizon: Depuis l’horizon, vers le haut
    zenith: Depuis la verticale, vers le bas (distances zénithales)
  letter_o:
    east: L’est, comme en allemand et en néerlandais
    west: L’ouest, comme en français et en espagnol
  rest:
    open: La vue est dégagée
    open_widest: Seul le plus large intervalle est dégagé
    joined: Relier les points tout autour
  way_round:
    clockwise: Sens horaire
    anticlockwise: Sens antihoraire
  skyline_outcome:
    highest: point le plus haut
    hours: heures de soleil par an
  blind_kind:
    blind: Store ou volet roulant
    curtain: Rideau
    venetian: Store vénitien ou brise-soleil, à lames
    awning: Store banne
  blind_where:
    outside: "À l’extérieur : ouvrir par vent fort"
    inside: "À l’intérieur : ignorer le vent"

config:
  initiate_flow:
    user: Ajouter un lieu
  step:
    user:
      title: Pour quel lieu ?
      menu_options:
        home: Mon domicile
        coordinates: Un autre lieu
        tracker: Un lieu qui se déplace
      menu_option_descriptions:
        home: Suit l’emplacement et le fuseau horaire de Home Assistant.
        coordinates: Un lieu fixe avec son propre fuseau horaire.
        tracker: Suit une zone, une personne ou un appareil localisé, comme un bateau ou un camping-car.
    reconfigure:
      title: Où se trouve ce lieu ?
    coordinates:
      data:
        name: Nom
        location: Emplacement
      data_description:
        name: "Par exemple : Chalet."
        location: Déplacez le repère ou saisissez les coordonnées.
        time_zone: Détermine les dates et les heures du lieu.
    tracker:
      data:
        entity_id: Entité à suivre
      data_description:
        entity_id: Sa dernière position connue est conservée tant qu’elle est injoignable. Les heures suivent le fuseau horaire de Home Assistant.
    time_zone:
      title: Est-ce le bon fuseau horaire ?
      description: Avec le fuseau {time_zone}, le Soleil serait au plus haut à {noon} en ce lieu. Choisissez le fuseau en usage sur place, ou gardez celui-ci si c’est voulu.
    name_in_use:
      title: Ce nom est déjà utilisé
      description: Un autre élément de Sun Almanac porte déjà ce nom, et les deux se confondraient dans les listes. Changez-le, ou gardez-le si c’est voulu.
    refused:
      title: Une correction est nécessaire
      description: Le formulaire a gardé vos saisies.
      submit: Retour au formulaire
  create_entry:
    default: |-
      Le lever, le coucher du soleil et le crépuscule sont prêts, sans rien d’autre à faire.

      Pour les stores et les ombres, **[touchez votre maison sur la carte]({map})**.
  error:
    empty_name: Saisissez un nom.
    invalid_latitude: La latitude doit être comprise entre -90 et 90.
    invalid_longitude: La longitude doit être comprise entre -180 et 180.
    invalid_time_zone: Le fuseau horaire doit être un nom de la liste, comme Europe/London.
    no_position: Cette entité n’a pas de coordonnées pour le moment et ne se trouve dans aucune zone. Choisissez-en une autre, ou attendez qu’elle signale une position.
  abort:
    already_configured: Ce lieu est déjà configuré.
    reconfigure_successful: Le lieu a été mis à jour.

options:
  step:
    init:
      title: Options
      description: "**[Ouvrez la carte]({map})** pour y toucher votre maison, ses fenêtres et leurs stores."
      menu_options:
        settings: Paramètres
        skyline: Définir le profil d’horizon
        remove_skyline: Supprimer le profil d’horizon
        site: Importer ou exporter des bâtiments
        sunshine: Source d’ensoleillement
        remove_sunshine: Supprimer la source d’ensoleillement
        blinds: Stores et jours de repos
      menu_option_descriptions:
        settings: Hauteur, réfraction, intervalle de mise à jour et calendrier.
        skyline: Ajouter ou modifier les montagnes qui cachent le soleil.
        remove_skyline: Revenir à un horizon plat.
        site: Les bâtiments et les arbres de la carte en fichier GeoJSON, et quand les arbres ont leurs feuilles.
        sunshine: Choisir un capteur de lumière ou la météo, pour savoir quand le soleil brille vraiment.
        remove_sunshine: Revenir à l’hypothèse d’un ciel clair.
        blinds: Quand il fait chaud, le vent, la pluie et les alarmes, combien de temps vaut un mouvement à la main, et quels jours sont travaillés.
    settings:
      data:
        height: Hauteur au-dessus des environs
        refraction: Réfraction
        update_interval: Intervalle de mise à jour
        calendar_events: Événements du calendrier
      data_description:
        height: Uniquement pour une tour, une falaise ou un sommet avec une vue dégagée jusqu’à l’horizon. Ce n’est pas l’altitude au-dessus du niveau de la mer.
        altitude: Au-dessus du niveau de la mer. Elle ne change que la lumière, plus vive dans un air raréfié.
        refraction: De combien l’air relève le Soleil à l’horizon, en minutes d’arc. Les almanachs utilisent 34.
        update_interval: Secondes entre deux mises à jour de la position du Soleil, cinq fois plus la nuit. Les événements restent à l’heure quelle que soit cette valeur.
        calendar_events: Les événements à inscrire dans le calendrier.
    skyline:
      description: |-
        Le profil d’horizon indique la hauteur des montagnes dans chaque direction. Il suffit de saisir quelques points, comme `90 12` et `180 25`.

        Pour les montagnes, ouvrez [l’horizon de ce lieu sur PVGIS]({pvgis_url}), copiez tout ce qui s’affiche et collez-le ci-dessous à la place des points éventuels. Les maisons et les arbres se placent [sur la carte]({map}).

        Vous verrez ce qui a été compris avant tout enregistrement.
      data:
        file: Fichier
        text: Ou collez-le ou saisissez-le
      data_description:
        file: Issu de PVGIS, de Stellarium, de N.I.N.A., d’un tableur ou d’ailleurs. 1 Mo au maximum.
        text: "Un point par ligne : la direction, puis la hauteur, toutes deux en degrés. Le nord est à 0 et l’est à 90. Les points cardinaux comme « SO 25 », le YAML et le JSON conviennent aussi."
    skyline_units:
      title: Ces nombres sont-ils des degrés ?
      description: Certains logiciels, comme GRASS et Stellarium, écrivent les angles dans d’autres unités que le degré. Ce fichier peut se lire de plusieurs façons.
      data:
        units: Le fichier contient
      data_description:
        units: |-
          Ce que donne chaque réponse :
          {outcomes}

          Choisissez la réponse dont le point le plus haut correspond à votre vue. Un poing à bout de bras fait environ 10° de haut.
    skyline_zenith:
      title: D’où les hauteurs sont-elles comptées ?
      description: Le fichier mentionne des angles comptés depuis la verticale, mais ses nombres ressemblent à des hauteurs ordinaires.
      data:
        heights_from: Les hauteurs sont comptées
      data_description:
        heights_from: |-
          Ce que donne chaque réponse :
          {outcomes}
    skyline_letter_o:
      title: « O », est-ce l’est ou l’ouest ?
      description: La liste contient des points cardinaux comme O, NO ou SO, dont le sens dépend de la langue.
      data:
        letter_o: « O » désigne
    skyline_zero:
      title: Où est l’azimut 0 ?
      description: Cette liste ne précise pas à partir de quelle direction ses azimuts sont comptés.
      data:
        azimuth_zero: L’azimut 0 est
      data_description:
        azimuth_zero: |-
          Ce que donne chaque réponse :
          {outcomes}

          En cas de doute, choisissez la réponse qui place le point le plus haut là où vous le voyez.
    skyline_rest:
      title: Le reste de la vue est-il dégagé ?
      description: Ces points ne couvrent qu’une partie du tour d’horizon. Pour une maison ou une colline, le reste est en général dégagé. Si les points sont reliés, l’horizon reste à peu près aussi haut tout autour.
      data:
        rest: Là où il n’y a pas de points
      data_description:
        rest: |-
          Ce que donne chaque réponse :
          {outcomes}

          Les secteurs dégagés vont dans le sens horaire. Le nord est à 0° et l’est à 90°.
    skyline_way_round:
      title: Dans quel sens s’étend l’obstacle ?
      description: Un obstacle n’a que ses deux coins et peut se trouver d’un côté ou de l’autre. De 20° à 340°, il occupe presque tout le cercle dans le sens horaire, mais seulement 40° dans l’autre. Si plusieurs diffèrent, recommencez et donnez à chacun un point en son milieu.
      data:
        way_round: Du premier coin au second
    skyline_elsewhere:
      title: Ce profil d’horizon concerne un autre endroit
      description: D’après le fichier, il a été établi pour un point situé à {distance} de ce lieu, où les montagnes n’ont pas le même aspect. Ne continuez que si vous voulez tout de même l’utiliser ici.
    skyline_little_sun:
      title: Ce profil d’horizon laisse très peu de soleil
      description: |-
        Derrière lui, ce lieu recevrait environ {direct_hours} heures de soleil direct par an, sur {open_hours} heures de jour.

        Si c’est faux, vérifiez que les hauteurs sont des angles au-dessus de l’horizon en degrés, et non des mètres. Rien n’a encore été enregistré.
      data_description:
        heights_from: |-
          Ce que donne chaque réponse :
          {outcomes}

          Certains logiciels et instruments de mesure comptent depuis la verticale : 80 signifie alors 10° au-dessus de l’horizon.
    skyline_confirm:
      title: Est-ce bien votre profil d’horizon ?
      description: |-
        ![]({picture})

        - Lu comme : {form}
        - Points : {count}
        - Point le plus haut : {height}° à l’azimut {azimuth}° ({direction})
        - Premier soleil direct aujourd’hui : {first}
        - Dernier soleil direct aujourd’hui : {last}
        - Soleil direct aujourd’hui : {hours} h {minutes} min

        L’enregistrement remplace tout profil d’horizon existant. {note}
    remove_skyline:
      title: Supprimer le profil d’horizon ?
      description: Les fenêtres et les déclencheurs utiliseront un horizon plat, avec les obstacles, bâtiments et arbres éventuels. S’il n’y en a aucun, les quatre entités de soleil direct sont aussi supprimées.
      submit: Supprimer
    site:
      menu_options:
        import_site: Importer des bâtiments et des arbres
        export_site: Les exporter
        leaves: Quand les arbres ont leurs feuilles
        remove_site: Les supprimer
    import_site:
      description: |-
        Le plus simple est de [toucher votre maison sur la carte]({map}). Ceci sert à importer un fichier.

        Dessinez votre maison et ses voisines en polygones, et les arbres en points, sur geojson.io ou dans QGIS. Ou exportez-les d’OpenStreetMap avec Overpass Turbo. La propriété « height » donne la hauteur de chacun, en mètres.

        Vous verrez un plan et le soleil de chaque fenêtre avant tout enregistrement.
      data:
        text: Ou collez-le
      data_description:
        file: GeoJSON, en longitude et latitude. 5 Mo au plus.
    site_floors:
      title: À quel étage sont les fenêtres ?
      description: Une fenêtre à l’étage voit par-dessus les voisins. Si l’une d’elles sert à des stores de deux étages, choisissez le plus bas. Modifiez ensuite les stores du haut, et indiquez leur étage.
      data:
        floor: Étage le plus bas de votre logement
        one_floor_up: Un étage plus haut
        two_floors_up: Deux étages plus haut
      data_description:
        floor: 0 est le rez-de-chaussée. Les fenêtres non choisies ci-dessous sont à cet étage.
    site_preview:
      title: Est-ce bien votre voisinage ?
      description: |-
        ![]({picture})

        La croix est ce lieu, et votre maison est en bleu. Les points sont les fenêtres.

        {findings}

        {sun}

        Rien n’est encore enregistré. Enregistrer remplace les bâtiments et arbres précédents, et les stores suivent aussitôt.
    export_site:
      description: |-
        {link_start}Télécharger site.geojson{link_end}

        Vous pouvez le modifier sur geojson.io ou dans QGIS, puis le réimporter. Il montre où vous habitez : ne le donnez pas à n’importe qui. Le lien est valable dix minutes.
      submit: Retour
    leaves:
      description: Un arbre caduc ne fait de l’ombre qu’entre ces dates. Seuls le jour et le mois comptent, et ils valent pour chaque année. Pour toute l’année, choisissez le 1er janvier et le 31 décembre.
      data:
        leaves_from: En feuilles dès le
        leaves_until: En feuilles jusqu’au
    remove_site:
      title: Supprimer les bâtiments et les arbres ?
      description: Ils ne feront plus d’ombre. Pour en garder une copie, exportez-les d’abord. Sans profil d’horizon ni obstacle, les quatre entités de soleil direct sont aussi supprimées.
    sunshine:
      description: La source est comparée à ce que donnerait un ciel clair à cet instant. Vous verrez le verdict avant tout enregistrement.
      data:
        sunshine_source: Source
        sunshine_threshold: Seuil
        sunshine_on_delay: Le soleil commence après
        sunshine_off_delay: Le soleil cesse après
        sunshine_ceiling: Valeur maximale du capteur
      data_description:
        sunshine_source: L’idéal est un capteur extérieur de lumière ou d’irradiance, tourné vers le ciel et placé au soleil. La météo, un capteur de couverture nuageuse ou un capteur binaire conviennent aussi.
        sunshine_threshold: "Pour un capteur de lumière : la part de la lumière d’un ciel clair qui compte comme du soleil."
        sunshine_on_delay: Une éclaircie plus courte ne fait bouger aucun store.
        sunshine_off_delay: Un nuage qui passe plus vite ne fait bouger aucun store.
        sunshine_ceiling: Seulement s’il plafonne en plein soleil, dans sa propre unité. 54612 et 65535 lx sont reconnus d’office.
      submit: Afficher le verdict
    sunshine_preview:
      title: Est-ce bien votre ciel en ce moment ?
      description: |-
        **{verdict}**

        - La source indique : {reading}
        - Un ciel clair donnerait : {clear_sky}
        - Clarté : {clearness}

        {note}

        Rien n’a encore été enregistré.
      data:
        weather: Météo de secours
      data_description:
        weather: Ses nuages comptent tant que la source est absente ou bloquée. Sinon, la lumière est alors celle d’un ciel clair.
    remove_sunshine:
      title: Supprimer la source d’ensoleillement ?
      description: Les entités de soleil réel et de clarté sont supprimées, et les automatisations qui attendent le soleil cessent de fonctionner. L’éclairement et l’irradiance deviennent ceux d’un ciel clair. Les stores feront alors aussi de l’ombre par temps couvert.
    blinds:
      description: Pour tous les stores de ce lieu. Ils protègent de la chaleur les jours chauds, et aussi tant qu’il fait chaud dans leur pièce. Sans météo ni température de la pièce, chaque jour compte comme chaud.
      data:
        hot_day_above: Jour chaud au-dessus de
        warm_room_above: Pièce chaude au-dessus de
        hand_minutes: Pause après un mouvement à la main
        workday: Capteur de jour travaillé
        wind_source: Source du vent
        rain_source: Source de la pluie
        alarms: Alarmes
      data_description:
        hot_day_above: La température maximale du jour, d’après les prévisions.
        warm_room_above: Pour les stores associés à la température d’une pièce.
        hand_minutes: Laissez vide pour une pause jusqu’à la nuit. Cela ne raccourcit jamais une pause la nuit.
        workday: Activé un jour travaillé, désactivé un jour de repos. Sans capteur, le samedi et le dimanche sont des jours de repos.
        wind_source: De préférence votre capteur de rafales. Si vide, la météo ; mais une prévision n’est pas un anémomètre et manque les rafales chez vous. Laissez active la protection de chaque moteur.
        rain_source: "Pour les stores bannes : une intensité de pluie, ou un capteur binaire actif quand il pleut. Si vide, la météo."
        alarms: Par exemple des détecteurs de fumée. Quand l’un se déclenche, tous les stores s’ouvrent, sauf ceux désactivés.
  error:
    invalid_hot_day_above: La température doit être entre {min} et {max}.
    invalid_hand_minutes: La pause doit être comprise entre 1 et 1440 minutes, ou rester vide.
    invalid_weather: Choisissez une entité météo qui existe, ou aucune.
    invalid_workday: Choisissez un capteur binaire qui existe, ou aucun.
    invalid_height: La hauteur doit être entre {min} et {max}.
    invalid_altitude: L’altitude doit être entre {min} et {max}.
    invalid_refraction: La réfraction doit être comprise entre 0 et 120 minutes d’arc.
    invalid_update_interval: L’intervalle de mise à jour doit être compris entre 10 et 3600 secondes.
    file_and_text: Fournissez un fichier ou du texte, pas les deux.
    upload_lost: Le fichier téléversé n’est plus disponible. Téléversez-le à nouveau.
    too_large: Le profil d’horizon dépasse 1 Mo.
    too_many_points: Le profil d’horizon compte plus de 10 000 points.
    not_text: Ce n’est pas un fichier texte. Enregistrez-le au format CSV et réessayez.
    no_points: Aucun point n’a été trouvé. Téléversez un fichier ou saisissez des lignes comme « 180 25 ».
    several_lists: Le fichier contient plusieurs listes, et on ne sait pas laquelle est le profil d’horizon. Ne gardez que celle-ci. Si vous en avez collé une nouvelle, effacez les anciens points.
    invalid_sunshine_threshold: Le seuil doit être compris entre 5 % et 300 %.
    invalid_sunshine_on_delay: Un délai doit être compris entre 0 et 7200 secondes.
    invalid_sunshine_ceiling: La valeur maximale doit être comprise entre 0,1 et 1 000 000. Laissez vide s’il n’y en a pas.
    ceiling_too_low: La valeur maximale est inférieure à ce que mesure le capteur, ou trop faible pour distinguer le soleil des nuages. Indiquez-la dans l’unité du capteur, sans séparateur de milliers.
    no_source: Choisissez une source.
    source_missing: Cette entité n’existe pas ou est désactivée.
    source_is_ours: C’est une entité de Sun Almanac, qui ne voit pas le ciel. Choisissez un vrai capteur ou la météo.
    source_unsuitable: Cette entité ne dit rien du ciel. Choisissez un capteur en lx, klx, W/m² ou BTU/(h⋅ft²), une couverture nuageuse en %, la météo ou un capteur binaire.
    invalid_alarms: Chaque alarme doit être un capteur binaire qui existe.
    no_wind_source: Une limite de vent demande une source du vent, ou la météo.
    wind_source_missing: La source du vent n’existe pas. Choisissez-en une autre.
    wind_source_unsuitable: La source du vent n’a pas d’unité de vitesse. Choisissez un capteur en km/h, m/s, mph, nœuds ou Beaufort, un capteur binaire ou une entité météo.
    weather_has_no_wind: Cette entité météo ne donne pas la vitesse du vent. Choisissez une autre source du vent.
    rain_source_missing: La source de la pluie n’existe pas. Choisissez-en une autre.
    rain_source_unsuitable: La source de la pluie n’a pas d’unité de pluie. Choisissez un capteur en mm/h, mm/d, in/h ou in/d, un capteur binaire ou une entité météo.
    rain_source_is_total: Ce capteur cumule la pluie et ne dit pas s’il pleut maintenant. Choisissez une intensité, en mm/h par exemple, ou créez-en une avec une entrée Dérivée.
    not_the_weather: C’est une entité de Sun Almanac, qui ne sait rien du vent ni de la pluie.
    site_empty: Envoyez un fichier, ou collez son texte.
    site_too_large: "Le fichier dépasse 5 Mo. Exportez une zone plus petite : 100 m autour de votre maison suffisent."
    site_not_unicode: Ce n’est pas un fichier texte en UTF-8. Enregistrez-le en GeoJSON, avec cet encodage.
    site_not_json: Ceci ne se lit pas comme du JSON, à la ligne {number}. Exportez-le en GeoJSON, et vérifiez que rien n’a été coupé.
    site_not_geojson: C’est du JSON, mais pas du GeoJSON. Dans Overpass Turbo, choisissez Exporter puis GeoJSON, et non les données brutes.
    site_other_system: "Le fichier est dans un autre système de coordonnées. Exportez-le en longitude et latitude : dans QGIS, choisissez EPSG:4326 (WGS 84)."
    site_swapped: La latitude et la longitude sont inversées dans le fichier. En GeoJSON, la longitude vient en premier.
    site_far_away: Le bâtiment ou l’arbre le plus proche est à {distance} de ce lieu, et seuls comptent ceux à moins de 500 m. Vérifiez le fichier, et la position du lieu.
    site_no_features: "Aucun bâtiment ni arbre n’a été trouvé. Objets écartés : {number}. Un bâtiment est un polygone complet, pas une ligne, et un arbre est un point ; leurs coordonnées sont des nombres sans guillemets. Venant d’OpenStreetMap, il leur faut l’attribut « building » ou « natural=tree »."
    site_too_many_features: "Le fichier compte {number} bâtiments et arbres près de ce lieu, et la limite est de 500. Exportez une zone plus petite : 100 m autour de votre maison suffisent."
    site_too_many_corners: Les bâtiments ont {number} angles, et la limite est de 10 000. Exportez une zone plus petite, ou simplifiez leurs contours.
    invalid_floor: L’étage doit être entre 0 et 200.
    on_two_floors: Une fenêtre est choisie pour deux étages. Ne la gardez que pour un seul.
  abort:
    not_loaded: Le lieu doit être chargé avant de pouvoir modifier cela.

config_subentries:
  blind:
    entry_type: Store
    initiate_flow:
      user: Ajouter des stores
      reconfigure: Modifier le store
    step:
      user:
        title: Ajouter des stores
        description: |-
          Choisissez des stores, des volets ou des stores bannes de même orientation. Vous verrez leurs mouvements avant tout enregistrement.

          Des voisins ou des arbres leur font de l’ombre ? Choisissez-les plutôt [sur la carte]({map}).
        data:
          cover: Ouvertures
          window: Ou une fenêtre existante
          night: La nuit
          weather: Météo
        data_description:
          azimuth: La direction vers laquelle ils donnent, en regardant dehors.
          floor: L’étage où ils sont. 0 est le rez-de-chaussée. Si vide, celui de leur fenêtre.
          night: "Ils sont fermés pendant la période choisie. Devant une porte, quelqu’un peut rester dehors : indiquez le contact de la porte au dernier écran."
          weather: Indique si la journée sera chaude et, sauf si le lieu a une autre source d’ensoleillement, si le ciel est nuageux.
        sections:
          against_heat:
            name: Chaleur
            data:
              heat: Protéger de la chaleur
              heat_position: Position contre la chaleur
              room_temperature: Température de la pièce
            data_description:
              heat: Tant qu’il fait chaud et que le Soleil donne sur la fenêtre.
              heat_position: "Pourcentage d’ouverture : 0 est fermé, vide vaut 25. Pour un store banne, pourcentage de sortie, vide vaut 100. Un store à lames descend entièrement."
              room_temperature: Avec elle, une pièce chaude est ombragée même par temps frais.
          against_glare:
            name: Éblouissement
            data:
              glare: Éviter l’éblouissement
              step: Par paliers de
            data_description:
              glare: En toute saison, tant que le Soleil donne sur la fenêtre. Le store la couvre entièrement, sauf si ses dimensions sont indiquées.
              step: De plus grands paliers font moins de mouvements.
          travel:
            name: Où le vitrage est couvert
            data:
              covered_at: Tout juste couvert à
              clear_at: Tout juste dégagé à
            data_description:
              covered_at: Pour l’éblouissement. Un volet roulant peut toucher l’appui à 20 %, et ne fait plus que resserrer ses lames en dessous.
        submit: Voir les mouvements
      reconfigure:
        title: Modifier le store
        description: Vous verrez ses mouvements avant d’enregistrer.
        data:
          cover: Ouverture
        data_description:
          azimuth: Seulement pour lui donner une autre orientation que celle de sa fenêtre.
      preview:
        title: Ces mouvements vous conviennent-ils ?
        description: |-
          {covers} : {direction}

          {checks}

          **Aujourd’hui**, s’il fait beau et chaud :

          {today}

          **Au solstice d’été :**

          {midsummer}

          {notes}

          {automations}

          Rien n’a encore été enregistré. Dès l’enregistrement, ceux qui devraient être plus bas descendent aussitôt.
        data:
          another: Enregistrer et ajouter des stores d’un autre côté
          details: Avant d’enregistrer, régler la porte, le vent et le moteur de
        submit: Enregistrer
      details:
        title: Vent, porte et moteur
        description: Pour {covers}.
        data:
          kind: Type
        sections:
          wind:
            name: Vent
            data:
              where: Est-il à l’extérieur ?
              wind_limit: Limite de vent
            data_description:
              wind_limit: "À partir de cette vitesse, il est replié. Prenez la valeur du fabricant. Laissez active la protection du moteur : ceci n’agit que si Home Assistant fonctionne."
              wind_source: "Pour tous les stores de ce lieu. De préférence votre capteur de rafales : une prévision n’est pas un anémomètre et manque les rafales chez vous."
          door:
            name: Porte ou fenêtre
            data:
              contact: Contact
              position_when_open: Position à l’ouverture
            data_description:
              contact: "Tant qu’il est ouvert, le store ne descend pas. Un contact ne sait pas qui est dehors, porte fermée : prenez une clé."
              position_when_open: "L’ouverture relève le store au moins jusque-là, et il peut descendre jusque-là : 100 pour une porte, 20 pour aérer. Si vide, il reste en place."
          motor:
            name: Moteur
            data:
              inverted: Compte à l’envers
              tilt_at_level: Inclinaison des lames à l’horizontale
              tilt_at_closed: Inclinaison des lames fermées
            data_description:
              inverted: Pour un store qui indique 0 % en haut, ou un store banne qui indique 0 % déployé.
              tilt_at_level: Si vide, ce qu’indique l’appareil, sinon 100.
              tilt_at_closed: Bord extérieur vers le bas. Si vide, ce qu’indique l’appareil, sinon 0.
    error:
      no_cover: Choisissez une ouverture.
      cover_missing: « {name} » n’est pas une ouverture existante.
      cover_in_use: « {name} » a déjà un store. Modifiez celui-ci sur la page de Sun Almanac.
      cover_not_for_shade: « {name} » est une porte, un portail, une fenêtre ou un clapet, qui ne doit pas bouger selon le Soleil.
      cover_is_awning: Home Assistant affiche « {name} » comme un store banne, ce doit donc être son type. Sinon, changez « Afficher comme » dans ses paramètres.
      cover_cannot_move: « {name} » ne peut ni s’ouvrir et se fermer, ni aller à une position.
      cover_is_group: Un store n’a qu’une ouverture. Pour un groupe, utilisez « Ajouter des stores ».
      no_direction: Choisissez leur orientation, ou une fenêtre.
      direction_and_window: Indiquez une orientation ou choisissez une fenêtre, pas les deux.
      part_damaged: « {name} » est illisible. Réparez d’abord cet élément, ou choisissez-en un autre.
      invalid_heat_position: La position contre la chaleur doit être entre 0 % et 95 %, ou entre 5 % et 100 % pour un store banne.
      invalid_step: Les paliers doivent être compris entre 5 % et 100 %.
      invalid_covered_at: La position où le vitrage est couvert ou dégagé doit être comprise entre 0 % et 100 %.
      travel_swapped: « Tout juste couvert à » doit être inférieur à « Tout juste dégagé à ».
      not_a_thermometer: La température de la pièce doit venir d’un capteur de température ou d’un thermostat.
      inside_or_outside: Indiquez si le store à lames est à l’extérieur ou à l’intérieur.
      no_wind_limit: Un store banne, ou un store à lames extérieur, demande une limite de vent.
      invalid_wind_limit: La limite de vent doit être entre {min} et {max}.
      invalid_contact: Le contact doit être un capteur binaire qui existe.
      no_contact: Une position à l’ouverture demande un contact.
      invalid_position_when_open: La position à l’ouverture doit être entre 1 % et 100 %.
      invalid_tilt_at_level: Une inclinaison doit être entre 0 % et 100 %.
      tilts_alike: Les lames horizontales et fermées ne peuvent pas avoir la même inclinaison. Indiquez les deux.
      too_many_windows: Une orientation crée une nouvelle fenêtre, et ce lieu en a déjà le maximum. Choisissez-en une existante.
    abort:
      added: Enregistré. Chaque store a un appareil qui indique la raison de sa position et son prochain mouvement.
      reconfigure_successful: Le store a été mis à jour.
  window:
    entry_type: Fenêtre
    initiate_flow:
      user: Ajouter une fenêtre
      reconfigure: Modifier la fenêtre
    step:
      user:
        title: Ajouter une fenêtre
        description: Le plus simple pour les fenêtres est [la carte]({map}). Ce formulaire sert aux valeurs exactes, et à une façade entière ou un panneau solaire.
        data:
          azimuth: Orientation
          floor: Étage
        data_description:
          name: "Par exemple : Fenêtre de la cuisine."
          azimuth: La direction vers laquelle elle donne, en regardant dehors. Choisissez un point de la rose des vents, saisissez des degrés dans le sens horaire depuis le nord géographique, ou utilisez le repère ci-dessous.
          floor: 0 est le rez-de-chaussée. Chaque étage compte pour 3 m, sauf si vous indiquez plus bas une hauteur au-dessus du terrain.
        sections:
          details:
            name: Étage, avancée, inclinaison et vue
            data:
              tilt: Inclinaison
              view_left: Vue vers la gauche
              view_right: Vue vers la droite
              min_elevation: Hauteur minimale du Soleil
              max_elevation: Hauteur maximale du Soleil
              overhang_depth: Profondeur de l’avancée
              overhang_height: Hauteur de l’avancée
              height_above_ground: Hauteur au-dessus du terrain
            data_description:
              tilt: 90° correspond à une fenêtre verticale (par défaut), 0° à une fenêtre de toit horizontale.
              view_left: Jusqu’où le Soleil peut se trouver sur le côté, en regardant dehors. Par défaut 90°, ou sans limite si la fenêtre est inclinée.
              min_elevation: En dessous, le Soleil ne compte pas, comme derrière une haie.
              max_elevation: Au-dessus, le Soleil ne compte pas.
              overhang_depth: De combien un toit ou un balcon dépasse du mur au-dessus de la fenêtre.
              overhang_height: La hauteur entre l’appui de fenêtre et le dessous de l’avancée.
              height_above_ground: Du milieu du vitrage, pour voir par-dessus les obstacles. Par défaut 1,5 m (5 ft) ; ajoutez environ 3 m (10 ft) par étage.
          map:
            name: Trouver la direction avec un repère
            data:
              location: Déplacez le repère de votre lieu vers un point situé droit devant la fenêtre. Plus il est loin, plus c’est précis.
          size:
            name: Dimensions, pour la position du store
            data:
              width: Largeur du vitrage
              height: Hauteur du vitrage
              sill_height: Hauteur d’allège
              reveal_depth: Profondeur du tableau
              max_sun_depth: Jusqu’où le soleil peut entrer
            data_description:
              sill_height: Du sol au bord inférieur du vitrage. Par défaut 0, comme pour une porte-fenêtre.
              reveal_depth: Le retrait du vitrage par rapport à la face extérieure du mur. Par défaut 0.
              max_sun_depth: Au sol, depuis le vitrage. Par défaut 0,5 m (1,6 ft). Avec davantage, le store reste plus haut.
          slats:
            name: Lames d’un store vénitien
            data:
              slat_width: Largeur des lames
              slat_spacing: Espacement des lames
            data_description:
              slat_width: De l’avant à l’arrière, à l’horizontale. 80 mm font 0,08 m, ou 3,15 in.
              slat_spacing: D’une lame à la suivante.
          position:
            name: Où elle se trouve
            data:
              location: Placez le repère sur la fenêtre, à moins de 1 m de son mur. Sinon, la fenêtre est au milieu du mur qui a son orientation.
              no_position: Oublier cette position
        submit: Afficher son ensoleillement
      reconfigure:
        title: Modifier la fenêtre
      preview:
        title: Est-ce bien alors que la fenêtre a le soleil ?
        description: |-
          - Orientation : {direction}
          {numbers}

          {site}

          Elle a le soleil :

          - Aujourd’hui : {today}
          - Équinoxe de mars : {march}
          - Solstice de juin : {june}
          - Équinoxe de septembre : {september}
          - Solstice de décembre : {december}

          {blind}

          Rien n’a encore été enregistré.
    error:
      invalid_direction: La direction doit être un point de la rose des vents ou un nombre de degrés de 0 à 360.
      no_direction: Choisissez une direction ou déplacez le repère sur la carte.
      map_disagrees: Le repère sur la carte n’est pas dans la direction indiquée. Effacez la direction pour utiliser la carte, ou validez de nouveau le formulaire pour la garder.
      invalid_tilt: L’inclinaison doit être comprise entre 0° et 180°.
      invalid_view_left: La vue vers la gauche doit être comprise entre 0° et 180°.
      invalid_view_right: La vue vers la droite doit être comprise entre 0° et 180°.
      invalid_min_elevation: La hauteur minimale du Soleil doit être comprise entre -90° et 90°.
      invalid_max_elevation: La hauteur maximale du Soleil doit être comprise entre -90° et 90°.
      invalid_overhang_depth: La profondeur de l’avancée doit être entre {min} et {max}.
      invalid_overhang_height: La hauteur de l’avancée doit être entre {min} et {max}.
      elevations_out_of_order: La hauteur minimale du Soleil doit être inférieure à sa hauteur maximale.
      no_view: Les vues vers la gauche et vers la droite ne peuvent pas être toutes deux de 0°.
      incomplete_overhang: Pour une avancée, il faut indiquer à la fois la profondeur et la hauteur.
      invalid_height_above_ground: La hauteur au-dessus du terrain doit être entre {min} et {max}.
      invalid_width: La largeur du vitrage doit être entre {min} et {max}.
      invalid_height: La hauteur du vitrage doit être entre {min} et {max}.
      invalid_sill_height: La hauteur d’allège doit être entre {min} et {max}.
      invalid_reveal_depth: La profondeur du tableau doit être entre {min} et {max}.
      invalid_max_sun_depth: La distance jusqu’où le soleil peut entrer doit être entre {min} et {max}.
      invalid_slat_width: La largeur des lames doit être entre {min} et {max}.
      invalid_slat_spacing: L’espacement des lames doit être entre {min} et {max}.
      incomplete_size: Les dimensions ou les lames demandent à la fois la largeur et la hauteur du vitrage.
      incomplete_slats: Les lames demandent à la fois leur largeur et leur espacement.
      slats_do_not_close: Les lames sont plus espacées que larges et ne pourraient jamais fermer. Les deux valeurs sont-elles inversées ?
      overhang_too_low: L’avancée est plus basse que le haut du vitrage. Sa hauteur se mesure depuis l’appui et vaut donc au moins celle du vitrage.
      tilted_blind: La position du store et l’angle des lames ne sont calculés que pour les fenêtres verticales. Pour une fenêtre inclinée, laissez vides la hauteur d’allège, la distance d’entrée du soleil et les lames.
      tilted_overhang: L’ombre d’une avancée sur le vitrage n’est calculée que pour les fenêtres verticales. Pour une fenêtre inclinée, retirez l’avancée ou les dimensions.
      invalid_position: La position de la fenêtre demande une latitude et une longitude à moins de 500 m du lieu.
    abort:
      reconfigure_successful: La fenêtre a été mise à jour.
      too_many: Un lieu peut avoir {max} fenêtres au plus. Supprimez-en d’abord une.
  obstacle:
    entry_type: Obstacle
    initiate_flow:
      user: Ajouter un obstacle
      reconfigure: Modifier l’obstacle
    step:
      user:
        title: Ajouter un obstacle
        description: Les maisons et les arbres sont plus simples et plus exacts [sur la carte]({map}). Un obstacle est une simple forme verticale, pour ce qui est à plus de 500 m (0,3 mi) ou ne doit ombrager que certaines fenêtres.
        data:
          height: Hauteur
          width: Largeur
          location: Déplacez le repère de votre lieu vers le milieu du sommet de l’obstacle, ou indiquez sa direction et sa distance ci-dessous.
          azimuth: Direction
          distance: Distance
          windows: Seulement pour ces fenêtres
        data_description:
          name: "Par exemple : Maison d’en face."
          height: Au-dessus de votre terrain. Un étage fait environ 3 m (10 ft).
          width: De gauche à droite, tel que vous le voyez.
          azimuth: "De son milieu : un point de la rose des vents ou des degrés. Inutile si vous utilisez la carte."
          distance: De préférence depuis les fenêtres qu’il ombrage. La carte mesure depuis le point de votre lieu ; une distance saisie la remplace.
          windows: Sans sélection, il compte pour le lieu et pour toutes les fenêtres.
        submit: Afficher son ombre
      reconfigure:
        title: Modifier l’obstacle
      preview:
        title: Est-ce bien l’ombre qu’il fait ?
        description: |-
          {note}

          ![]({picture})

          Il est dessiné en vert : {direction}, à {distance}. Il mesure {height} de haut et {width} de large, et retire ce soleil :

          {losses}

          Rien n’a encore été enregistré.
    error:
      invalid_height: La hauteur doit être entre {min} et {max}.
      invalid_width: La largeur doit être entre {min} et {max}.
      invalid_distance: La distance doit être entre {min} et {max}.
      no_distance: Saisissez la distance ou déplacez le repère sur la carte.
      windows_deleted: Les fenêtres que cet obstacle ombrageait ont été supprimées, il n’ombrage donc plus rien. Choisissez-en d’autres, sinon, une fois enregistré, il ombragera le lieu et toutes les fenêtres.
    abort:
      reconfigure_successful: L’obstacle a été mis à jour.
      too_many: Un lieu peut avoir {max} obstacles au plus. Supprimez-en d’abord un, ou placez des bâtiments et des arbres sur sa carte.
  elevation:
    initiate_flow:
      user: Ajouter une hauteur du Soleil
      reconfigure: Modifier la hauteur du Soleil
    step:
      user:
        title: Ajouter une hauteur du Soleil
        description: "Indique si le Soleil est au-dessus d’une hauteur donnée, et quand il la franchira la prochaine fois. Une automatisation n’en a pas besoin : elle a le déclencheur « Le Soleil franchit une hauteur »."
        data_description:
          name: "Par exemple : Soleil haut."
      reconfigure:
        title: Modifier la hauteur du Soleil
    error:
      invalid_elevation: La hauteur du Soleil doit être comprise entre -90° et 90°.
    abort:
      reconfigure_successful: La hauteur du Soleil a été mise à jour.
  period:
    entry_type: Période
    initiate_flow:
      user: Ajouter une période
      reconfigure: Modifier la période
    step:
      user:
        title: Ajouter une période
        description: |-
          Par exemple « de 06:20 au lever du soleil ». Elle indique si elle est active, ainsi que son prochain début et sa prochaine fin. Vous verrez ses heures avant de l’enregistrer.

          Elle sert à la nuit d’un store, ou à des heures communes à plusieurs automatisations. Un déclencheur ou une condition à eux seuls n’en ont pas besoin.
        data_description:
          name: "Par exemple : Lampe du matin."
        sections:
          limits:
            name: Heures limites
            data:
              end_not_before_days_off: Les jours de repos, fin pas avant
            data_description:
              end_not_before_days_off: L’emporte sur les autres heures. Le samedi et le dimanche sont des jours de repos, sauf si les options du lieu ont un capteur de jour travaillé.
        submit: Voir les heures
      reconfigure:
        title: Modifier la période
      preview:
        title: Ces heures vous conviennent-elles ?
        description: |-
          - Aujourd’hui : {today}
          - Équinoxe de mars : {march}
          - Solstice de juin : {june}
          - Équinoxe de septembre : {september}
          - Solstice de décembre : {december}
          - Prochain début : {next}

          Rien n’a encore été enregistré.
        data:
          change: Non, revenir et la modifier
      moon_preview:
        description: |-
          - Aujourd’hui : {today}
          - Dans une semaine : {week_1}
          - Dans deux semaines : {week_2}
          - Dans trois semaines : {week_3}
          - Prochain début : {next}

          Rien n’a encore été enregistré.
    error:
      invalid_start: Pour « De », choisissez un événement, une heure ou une entité qui contient une heure.
      invalid_end: Pour « Jusqu’à », choisissez un événement, une heure ou une entité qui contient une heure.
      invalid_offset: Un décalage ne peut pas dépasser 30 jours dans un sens ou dans l’autre.
      invalid_limit: Une heure limite doit être une heure, ou une entité qui en contient une.
      start_limits_swapped: « Début pas avant » est plus tard que « Début pas après ». Inversez-les, ou supprimez l’un des deux.
      end_limits_swapped: « Fin pas avant » est plus tard que « Fin pas après ». Inversez-les, ou supprimez l’un des deux.
      same_clock_time: Elle commence et finit à la même heure, et ne serait donc jamais active.
      not_a_time: L’entité « {name} » ne contient pas d’heure. Choisissez une entrée d’heure ou un capteur d’horodatage.
      never_active: Cette période finirait avant de commencer, toute l’année. Vérifiez son début, sa fin, ses décalages et ses limites. Pour qu’elle finisse le lendemain, réglez le décalage de la fin sur 24 heures.
      not_loaded: Le lieu doit être chargé pour que ses heures puissent être affichées.
    abort:
      reconfigure_successful: La période a été mise à jour.
  moon:
    initiate_flow:
      user: Ajouter la Lune
    step:
      user:
        title: Ajouter la Lune
        description: Ajoute un appareil qui indique la phase de la Lune, sa fraction éclairée, si elle est levée, ainsi que ses prochains lever et coucher et les prochaines pleine et nouvelle lunes. Les déclencheurs de la Lune fonctionnent aussi sans lui.
        submit: Ajouter
    abort:
      already_configured: Ce lieu a déjà la Lune.
  map:
    initiate_flow:
      user: Votre maison sur la carte
    step:
      user:
        description: |-
          Touchez votre maison, ses fenêtres et leurs stores, et voyez les ombres qu’ils reçoivent. Rien ne bouge avant l’enregistrement.

          ## [Ouvrir la carte]({map})

skyline_line:
  with_number_and_text: "Ligne {line} (« {text} ») : {problem}"
  with_text: "« {text} » : {problem}"
  with_number: "Ligne {line} : {problem}"
  problems:
    invalid_json: le JSON ou le YAML est endommagé ou incomplet près de « {text} ».
    unreadable_line: un nombre est manquant, en trop ou illisible.
    unclear_columns: impossible de savoir quelles colonnes contiennent l’azimut et la hauteur en degrés. Nommez-les dans un en-tête, comme « azimut hauteur ». Pour des hauteurs seules, l’en-tête est « hauteur ».
    ambiguous_numbers: "ces nombres peuvent être des hauteurs seules ou des azimuts avec des hauteurs. Ajoutez un en-tête qui le précise : « hauteur » ou « azimut,hauteur »."
    heights_not_angles: "les hauteurs sont en mètres ou dans une autre unité inutilisable. Donnez chacune comme un angle en degrés : ce qui est 10 m au-dessus de vous et à 20 m s’élève à 27°."
    not_one_direction: il peut s’agir d’une plage ou d’un relèvement par quadrant. Donnez une direction et sa hauteur par ligne, comme « sud-ouest 30 » ou « 200 30 ». Pour une plage, donnez ses deux extrémités.
    maybe_coordinates: il peut s’agir d’une latitude et d’une longitude. Dans ce cas, supprimez la ligne. Si c’est un point de l’horizon, ajoutez l’en-tête « azimut hauteur ».
    steps_do_not_fit: le début, le pas et la fin ne correspondent pas au nombre de hauteurs. Corrigez-les, ou donnez à chaque hauteur son azimut.
    azimuth_out_of_range: l’azimut doit être compris entre -360 et 360. Si un tour complet vaut 400, ajoutez la ligne « # gon ».
    height_out_of_range: la hauteur doit être comprise entre -90 et 90. Si les hauteurs sont comptées depuis la verticale, ajoutez l’en-tête « azimut zénith ».

exceptions:
  calculation_failed: "L’almanach n’a pas pu être calculé : {error}"
  altitude_needs_coordinates: altitude ne s’utilise qu’avec latitude et longitude. Un lieu a la sienne.
  body_and_coordinates: Indiquez soit body, soit right_ascension et declination, pas les deux.
  damaged_location: L’emplacement enregistré de ce lieu est endommagé. Choisissez Reconfigurer dans son menu pour le définir de nouveau ; ses fenêtres et options sont conservées.
  elevations_out_of_order: « {first} » doit être inférieur à « {last} ».
  empty_azimuth_range: « {first} » et « {last} » ne laissent aucune portion de ciel entre eux.
  empty_choice: "« {field} » est vide. Donnez-lui une valeur, ou désactivez-le s’il est facultatif."
  empty_target: La cible « {value} » ne contient rien de Sun Almanac que cette condition puisse vérifier.
  end_before_start: end ne doit pas être antérieur à start.
  incomplete_coordinates: Indiquez à la fois latitude et longitude. time_zone et height ne s’utilisent qu’avec ces deux champs.
  incomplete_point: Indiquez à la fois latitude et longitude, ou aucune des deux.
  invalid_choice: "{field} ne peut pas valoir « {value} ». Valeurs acceptées : {choices}."
  invalid_clock_time: '{field} doit être une heure comme "17:30", entre guillemets en YAML, et non « {value} ».'
  invalid_date: "{field} doit être une date de 1900 à 2100, comme 2027-06-21, et non « {value} »."
  invalid_declination: "{field} doit être compris entre -90° et 90°, sous la forme 11.96, 11° 57′ 27″ ou 11:57:27, et non « {value} »."
  invalid_entities: "{field} doit contenir un ou plusieurs ID d’entité, et non « {value} »."
  invalid_limit: '{field} doit être une heure comme "17:30", entre guillemets en YAML, ou une entité input_datetime, time ou un capteur d’horodatage, et non « {value} ».'
  invalid_note: "{field} doit contenir du texte, des nombres, des listes ou des dictionnaires, sur {max} octets au plus."
  invalid_number: "{field} doit être un nombre de {min} à {max}, et non « {value} »."
  invalid_offset: '{field} doit être une durée positive ou négative d’au plus 30 jours, comme "-00:30:00", et non « {value} ».'
  invalid_random_offset: '{field} doit être une durée de 0 à 30 jours, comme "00:15:00", et non « {value} ».'
  invalid_right_ascension: "{field} doit être compris entre 0° et 360° ou entre 0 et 24 heures, sous la forme 151.69, 10h06m45s ou 10:06:45, et non « {value} »."
  invalid_span_end: '{field} ne peut pas être « {value} ». Il accepte une heure comme "06:20", entre guillemets en YAML, une entité input_datetime, time ou un capteur d’horodatage, ou un événement : {choices}.'
  invalid_step: '{field} doit être une durée d’au moins une seconde, comme "00:10:00", et non « {value} ».'
  invalid_time: "{field} doit être une date et une heure de 1900 à 2100, comme 2027-06-21 12:00, et non « {value} »."
  invalid_time_zone: "{field} doit être le nom d’un fuseau horaire, comme Europe/London, et non « {value} »."
  invalid_tool_date: date doit être une date de 1900 à 2100 comme 2027-06-21, ou today, tomorrow, yesterday ou un jour comme friday, et non « {value} ».
  invalid_tool_time: time doit être now ou une heure comme 15:00, tomorrow 15:00 ou 2027-06-21 15:00, de 1900 à 2100, et non « {value} ».
  invalid_whole_number: "{field} doit être un nombre entier de {min} à {max}, et non « {value} »."
  limits_swapped: « {first} » ({first_time}) est plus tard que « {last} » ({last_time}). Inversez-les, ou modifiez l’un des deux.
  missing_field: "{field} est obligatoire."
  no_limits: Indiquez au moins une limite pour la hauteur ou l’azimut.
  no_object: Indiquez right_ascension et declination, ou « moon » comme body.
  no_place: Sun Almanac n’a pas encore de lieu. Ajoutez-en un dans Paramètres, Appareils et services.
  no_site: "Ce lieu n’a ni bâtiments ni arbres là où il se trouve : tous ses endroits se valent. Placez-les sur sa carte, ou omettez latitude et longitude."
  no_sunshine_source: Le lieu {name} n’a pas de source d’ensoleillement. Choisissez-en une dans ses options.
  not_a_time: "« {field} » ne peut pas être {value}, qui ne contient pas d’heure. Choisissez une entrée d’heure ou un capteur d’horodatage."
  not_for_monthly_events: "« {field} » est réservé aux événements quotidiens, or {event} est un événement mensuel."
  nothing_exposed: Rien de ce type n’est exposé à Assist. Exposez l’une de ses entités dans Paramètres, Assistants vocaux.
  one_search_needed: Indiquez un et un seul des champs events, elevation, azimuth et window.
  only_for_daily_events: "« {field} » est réservé aux événements quotidiens, or {event} est un événement annuel."
  outside_site: latitude et longitude doivent être à moins de {max} m des bâtiments et des arbres du lieu. Sont-elles inversées ?
  period_has_the_timing: "{field} appartient à la période. Modifiez celle-ci sur la page de l’intégration, et omettez le champ ici."
  place_and_coordinates: Indiquez soit config_entry_id, soit des coordonnées, pas les deux.
  place_not_loaded: Le lieu {name} n’est pas chargé.
  range_too_long: end doit être au plus {max} jours après start.
  same_clock_time: « {first} » et « {last} » valent tous deux {value}, ce qui ne laisse aucun temps entre eux.
  several_places: "Il y a plusieurs lieux et aucun n’est votre domicile. Choisissez-en un comme lieu (config_entry_id) : {names}."
  windows_and_place: Choisissez soit des fenêtres, soit un lieu, pas les deux.
  target_is_no_period: "target : « {value} » n’est pas une période de Sun Almanac. Choisissez l’appareil d’une période ou son entité « Active »."
  target_is_no_place: "target : « {value} » n’est pas un lieu de Sun Almanac. Choisissez un lieu, ou aucune cible pour votre domicile."
  target_is_no_place_or_window: "target : « {value} » n’est ni un lieu ni une fenêtre de Sun Almanac. Choisissez-en un, ou aucune cible pour votre domicile."
  target_is_no_window: "target : « {value} » n’est pas une fenêtre de Sun Almanac. Choisissez l’appareil d’une fenêtre ou son entité « Au soleil »."
  tilt_needs_azimuth: Une surface avec tilt a aussi besoin de l’azimuth vers lequel elle regarde.
  too_many_entries: Cela fait plus de {max} entrées de calendrier. Demandez une période plus courte ou choisissez moins d’événements dans les paramètres du lieu.
  too_many_events: Cela fait plus de {max} événements. Choisissez un début plus tardif (start) ou une fin plus proche (end).
  too_many_points: Cela ferait {count} points, alors que la limite est de {max}. Choisissez un intervalle plus long (step) ou une fin plus proche (end).
  unknown_automation: « {value} » n’est pas l’ID d’entité d’une automatisation.
  unknown_field: "Il n’y a pas de champ « {field} » ici. Les champs sont : {choices}."
  unknown_place: config_entry_id « {value} » n’est pas un lieu de Sun Almanac. Il a peut-être été supprimé.
  unknown_window: « {value} » n’est pas l’entité d’ensoleillement d’une fenêtre Sun Almanac en service.
  unreadable_window: La fenêtre {name} est illisible. Une réparation indique comment y remédier.
  window_and_place: Une fenêtre a son propre lieu. Omettez config_entry_id et les coordonnées.
  window_and_plane: Une fenêtre a sa propre orientation. Omettez azimuth et tilt.
  unreadable_blind: Le store {name} est illisible. Une correction indique comment y remédier.
  map_changed: Ce lieu a été modifié ailleurs depuis l’ouverture de la carte. Rien n’a été enregistré.
  map_cover_taken: « {name} » ne peut pas devenir un store maintenant. Il a disparu, ou a déjà un store.
  map_empty_name: Chaque fenêtre doit avoir un nom.
  map_impossible_building: Un bâtiment n’a pas de surface, ou son toit est plus haut que lui.
  map_invalid: "La carte a envoyé une valeur manquante ou hors limites : {field}."
  map_no_weather: Cette entité météo n’existe plus. Choisissez-en une autre, ou aucune.
  map_no_wind_source: « {name} » est à l’extérieur et doit connaître le vent. Choisissez une météo qui l’indique. Ou retirez le volet de sa fenêtre, enregistrez, puis utilisez « Ajouter des stores », qui permet de choisir un capteur de vent.
  map_overhang_too_low: « {name} » dépasserait son avancée. Choisissez une taille plus basse, ou modifiez l’avancée dans le dialogue de la fenêtre.
  map_size_needs_wall: « {name} » n’est pas verticale, et ne peut donc avoir ni allège, ni lames, ni avancée.
  map_site_damaged: Les bâtiments et arbres de ce lieu sont endommagés, la carte ne peut donc pas les montrer. Dans les options, exportez-les, puis importez-les ou supprimez-les.
  map_site_elsewhere: Les bâtiments et arbres de ce lieu sont à plus de 1 km de sa position actuelle. Pour en dessiner d’autres, supprimez-les d’abord dans les options.
  map_too_far: Un élément est à plus de {max} m du lieu. Rapprochez-le ou supprimez-le.
  map_too_many_corners: Les bâtiments ont plus de {max} coins. Supprimez-en quelques-uns parmi les plus éloignés.
  map_too_many_features: Il y a plus de {max} bâtiments et arbres. Supprimez-en quelques-uns parmi les plus éloignés.
  map_too_many_windows: Un lieu peut avoir au plus {max} fenêtres, fenêtres de toit et emplacements.
  map_unanswered: Répondez à la question sur « {name} ». Sa sécurité par grand vent en dépend.

issues:
  skyline_left_behind:
    title: Un lieu s’est éloigné de son profil d’horizon
    description: |-
      {name} se trouve à plus de 1 km de l’endroit où son profil d’horizon a été enregistré. Le soleil direct et les fenêtres utilisent donc maintenant un horizon plat.

      Le profil d’horizon est conservé et s’appliquera de nouveau au retour du lieu. Si le déplacement est définitif, définissez un nouveau profil d’horizon ou supprimez celui-ci dans les options du lieu.
  obstacles_left_behind:
    title: Un lieu s’est éloigné de ses obstacles
    description: |-
      {name} se trouve à plus de 1 km de l’endroit où ces obstacles ont été enregistrés. Ils ne font donc plus d’ombre : {part}.

      Ils sont conservés et compteront de nouveau au retour du lieu. Si le déplacement est définitif, modifiez-les ou supprimez-les sur la page de Sun Almanac.
  site_left_behind:
    title: Un lieu s’est éloigné de ses bâtiments et de ses arbres
    description: |-
      {name} se trouve à plus de 1 km de ses bâtiments et de ses arbres. Ils ne font donc plus d’ombre.

      Ils sont conservés et compteront de nouveau au retour du lieu. Si le déplacement est définitif, importez-en d’autres ou supprimez ceux-ci dans les options du lieu.
  place_deleted:
    title: Le lieu d’une automatisation a été supprimé
    description: |-
      Un déclencheur ou une condition utilise le lieu Sun Almanac {subject}, qui n’existe plus, et ne fonctionne donc pas dans :

      {automations}

      Choisissez-y un autre lieu.
  no_default_place:
    title: Une automatisation n’a pas de lieu
    description: |-
      Un déclencheur ou une condition Sun Almanac n’indique aucun lieu, et il n’y a ni domicile ni autre lieu unique à utiliser. Cela concerne :

      {automations}

      Ajoutez votre domicile à Sun Almanac, ou choisissez-y un lieu.
  no_places:
    title: La cible d’une automatisation ne contient aucun lieu
    description: |-
      Un déclencheur ou une condition ne trouve aucun lieu de Sun Almanac pour {subject}, et ne fonctionne donc pas pour lui dans :

      {automations}

      Le lieu a peut-être été supprimé ou déplacé dans une autre pièce. Modifiez le déclencheur ou la condition, et choisissez un lieu.
  no_windows:
    title: La fenêtre d’une automatisation est introuvable
    description: |-
      Un déclencheur ou une condition ne trouve aucune fenêtre en service pour {subject}, et ne fonctionne donc pas pour elle dans :

      {automations}

      La fenêtre a peut-être été supprimée, désactivée ou endommagée, ou son ID d’entité a changé. Modifiez le déclencheur ou la condition, et choisissez une fenêtre.
  no_places_or_windows:
    title: Le lieu ou la fenêtre d’une automatisation est introuvable
    description: |-
      Un déclencheur ou une condition ne trouve ni lieu ni fenêtre de Sun Almanac pour {subject}, et ne fonctionne donc pas pour cette cible dans :

      {automations}

      Elle a peut-être été supprimée ou désactivée, ou son ID d’entité a changé. Modifiez le déclencheur ou la condition, et choisissez des fenêtres ou un lieu.
  no_places_or_moons:
    title: Le lieu ou la Lune d’une automatisation est introuvable
    description: |-
      Un déclencheur ou une condition ne trouve ni lieu ni Lune de Sun Almanac pour {subject}, et ne fonctionne donc pas pour cette cible dans :

      {automations}

      Elle a peut-être été supprimée. Une Lune ajoutée à nouveau est un nouvel appareil. Modifiez le déclencheur ou la condition, et choisissez un lieu.
  no_periods:
    title: La période d’une automatisation est introuvable
    description: |-
      Un déclencheur ou une condition ne trouve aucune période en service pour {subject}, et ne fonctionne donc pas pour elle dans :

      {automations}

      La période a peut-être été supprimée, désactivée ou endommagée, ou son ID d’entité a changé. Modifiez la cible et choisissez une période.
  place_disabled:
    title: Le lieu d’une automatisation est désactivé
    description: |-
      Le lieu {subject} est désactivé ; ses déclencheurs et conditions ne fonctionnent donc pas dans :

      {automations}

      Activez le lieu sur la page de Sun Almanac, choisissez un autre lieu ou désactivez les automatisations.
  place_failed:
    title: Le lieu d’une automatisation ne fonctionne pas
    description: |-
      Le lieu {subject} est en échec ; ses déclencheurs et conditions ne fonctionnent donc pas dans :

      {automations}

      La page de Sun Almanac et le journal en donnent la cause. Ils reprendront dès que le lieu fonctionnera.
  span_never_holds:
    title: Une condition solaire n’est jamais remplie
    description: |-
      La période « {subject} » se termine avant d’avoir commencé, chaque jour où les deux événements ont lieu. Elle est utilisée dans :

      {automations}

      Vérifiez ses événements, décalages et limites. En YAML, un décalage de "30:00" vaut 30 heures, et 1:30 sans guillemets vaut 90 secondes. Écrivez "00:30:00" pour une demi-heure.
  helper_useless:
    title: L’entrée d’heure d’une automatisation est introuvable
    description: |-
      L’entité {subject} n’existe pas ou ne contient pas d’heure. Elle est utilisée dans :

      {automations}

      En attendant, une limite qui en provient est ignorée, et une période qui commence ou finit par elle est vide. Choisissez une autre entité ou saisissez une heure.
  period_helper_useless:
    title: L’entrée d’heure d’une période est introuvable
    description: |-
      La période {part} de {name} utilise l’entité {subject}, qui n’existe pas ou ne contient pas d’heure.

      En attendant, une limite qui en provient est ignorée, et une période qui commence ou finit par elle est vide. Modifiez la période sur la page de Sun Almanac.
  no_sunshine_source:
    title: Une automatisation a besoin d’une source d’ensoleillement
    description: |-
      Le lieu {subject} n’a pas de source d’ensoleillement, et ne peut donc pas dire si le soleil brille pour :

      {automations}

      Choisissez un capteur de lumière ou la météo sous Source d’ensoleillement, dans les options du lieu.
  sunshine_source_silent:
    title: La source d’ensoleillement d’un lieu ne fonctionne plus
    description: |-
      {name} utilise {subject}, qui n’a donné aucune mesure crédible depuis un jour. Elle est indisponible, bloquée sur une valeur, ou mesure plus de lumière que le ciel ne peut en donner.

      En attendant, le soleil réel est inconnu et la lumière est celle d’un ciel clair. Vérifiez la pile et la connexion du capteur, ou choisissez une autre source d’ensoleillement dans les options du lieu.
  sunshine_source_useless:
    title: La source d’ensoleillement d’un lieu est introuvable ou inutilisable
    description: |-
      {name} utilise {subject}, qui a été supprimée ou désactivée, appartient à Sun Almanac, ou a une unité illisible.

      Après dix minutes sans elle, le soleil réel est inconnu et la lumière est celle d’un ciel clair. Choisissez une autre source d’ensoleillement dans les options du lieu, ou supprimez-la.
  blind_cover_missing:
    title: L’ouverture d’un store est introuvable
    description: |-
      Le store {part} de {name} commande l’entité {subject}, qui a été supprimée ou désactivée, ou n’est plus une ouverture servant à faire de l’ombre. Elle ne reçoit aucune commande.

      Modifiez le store sur la page de Sun Almanac et choisissez une ouverture, ou supprimez le store.
  blind_not_responding:
    title: Le moteur d’un store ne répond pas
    description: |-
      Depuis un jour, {subject} est indisponible, ou sa position n’a pas changé quand le store {part} de {name} devait bouger. Chaque nouveau mouvement est tout de même tenté.

      Vérifiez l’alimentation, la batterie et la connexion du moteur. Appuyez ensuite sur Reprendre dans l’appareil du store. S’il bouge bien mais ne signale jamais sa position, vous pouvez ignorer ce message.
  blind_window_missing:
    title: La fenêtre de certains stores est introuvable
    description: |-
      La fenêtre de ces stores de {name} a été supprimée ou est endommagée : {part}. Ils ne protègent ni de la chaleur ni de l’éblouissement, mais se ferment toujours la nuit, s’ils le faisaient déjà.

      Modifiez chacun sur la page de Sun Almanac, et donnez-lui une orientation ou une fenêtre.
  blind_night_missing:
    title: La période de nuit de certains stores est introuvable
    description: |-
      La période pendant laquelle ces stores de {name} sont fermés a été supprimée ou est endommagée : {part}. Ils s’ouvrent au lever du soleil, puis ne se ferment plus la nuit.

      Modifiez chacun sur la page de Sun Almanac, et choisissez ce qu’il fait la nuit.
  blind_room_missing:
    title: La température de la pièce d’un store est introuvable
    description: |-
      Le store {part} de {name} utilise l’entité {subject}, qui a été supprimée ou désactivée. Une pièce chaude ne le fait donc plus descendre.

      Modifiez le store sur la page de Sun Almanac, et choisissez une autre température, ou aucune.
  blinds_input_missing:
    title: La météo ou le capteur de jour travaillé des stores est introuvable
    description: |-
      Les stores de {name} utilisent l’entité {subject}, qui a été supprimée ou désactivée. Sans météo, aucun jour ne compte comme chaud, et sans le capteur de jour travaillé, chaque jour compte comme un jour de repos.

      Choisissez-en une autre sous « Stores et jours de repos », dans les options du lieu.
  damaged_subentry:
    title: Un store, une fenêtre, un obstacle, une période ou une hauteur est illisible
    description: |-
      Les données enregistrées de {part}, au lieu {name}, sont endommagées ; cet élément est donc ignoré et ses éventuelles entités sont indisponibles. Le reste du lieu fonctionne et rien n’a été supprimé.

      Modifiez cet élément sur la page de Sun Almanac et enregistrez-le de nouveau, ou restaurez une sauvegarde.
  damaged_skyline:
    title: Un profil d’horizon est illisible
    description: |-
      Le profil d’horizon enregistré de {name} est endommagé. Le soleil direct et les fenêtres utilisent donc un horizon plat. Rien n’a été supprimé.

      Définissez de nouveau le profil dans les options du lieu, ou restaurez une sauvegarde.
  damaged_site:
    title: Les bâtiments et les arbres sont illisibles
    description: |-
      Les bâtiments et arbres enregistrés de {name} sont endommagés et ne font donc pas d’ombre. Rien n’a été supprimé.

      Dans les options du lieu, exportez-les puis importez ce fichier pour garder ce qui est lisible. Ou restaurez une sauvegarde.
  damaged_options:
    title: Des paramètres d’un lieu sont illisibles
    description: |-
      Ces paramètres enregistrés de {name} sont endommagés et ne sont pas utilisés : {part}. Rien n’a été supprimé.

      Vérifiez les paramètres dans les options du lieu et enregistrez-les de nouveau.
  change_not_applied:
    title: Une modification n’a pas été appliquée
    description: |-
      Une modification de {name} est inutilisable : {part}. Jusqu’au redémarrage de Home Assistant, le lieu garde les réglages précédents. Rien n’a été supprimé.

      Ouvrez l’élément sur la page de Sun Almanac et enregistrez-le de nouveau, ou restaurez une sauvegarde.
  damaged_position:
    title: La dernière position d’un lieu est illisible
    description: |-
      La position enregistrée de {name} est endommagée. Tant que son traceur n’en signale pas, le lieu reste là où il était lors de sa configuration. Rien n’a été supprimé.

      Rechargez le lieu une fois qu’il s’est déplacé. Si cette réparation persiste, supprimez le fichier .storage/{part} et rechargez de nouveau.
  blind_contact_away:
    title: Le contact de porte d’un store n’a pas de valeur
    description: |-
      Le store {part} du lieu {name} utilise {subject}, qui a été supprimé ou désactivé, ou n’a pas de valeur depuis un jour. La porte compte comme ouverte, le store ne descend donc pas.

      Vérifiez la pile et la connexion du contact, ou modifiez le store et choisissez-en un autre ou aucun.
  alarm_missing:
    title: Une alarme des stores est introuvable
    description: |-
      Les stores du lieu {name} s’ouvrent pour {subject}, qui a été supprimé ou désactivé, ou n’a pas de valeur depuis un jour, et ne les ouvre plus.

      Vérifiez sa pile et sa connexion, ou choisissez-en une autre sous « Stores et jours de repos », dans les options du lieu.
  wind_source_away:
    title: La source du vent des stores n’a pas de mesure
    description: |-
      La source du vent du lieu {name} ({subject}) ne donne plus de vitesse depuis dix minutes. Cela compte comme une tempête : tout ce qui a une limite de vent est replié et le reste.

      Vérifiez la source, ou choisissez-en une autre sous « Stores et jours de repos », dans les options du lieu.
  rain_source_away:
    title: La source de la pluie des stores bannes n’a pas de mesure
    description: |-
      La source de la pluie du lieu {name} ({subject}) ne donne plus de mesure depuis dix minutes. Cela compte comme de la pluie : les stores bannes sont repliés et le restent.

      Vérifiez la source, ou choisissez-en une autre sous « Stores et jours de repos », dans les options du lieu.
  blind_stranded:
    title: Un store ne s’est pas mis en sécurité
    description: |-
      {part}, du lieu {name}, devrait se replier à cause du vent, de la pluie ou d’une alarme, mais {subject} est indisponible ou ne le signale pas.

      Utilisez son interrupteur ou sa manivelle, si c’est sans danger. La commande continue d’être répétée.
