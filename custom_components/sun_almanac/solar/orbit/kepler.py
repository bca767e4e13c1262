"""The Sun's mean orbit: an ellipse that no planet disturbs."""

from math import atan2, cos, radians, sin, sqrt

# Mean elements of date, from Meeus, Astronomical Algorithms, chapter 25.
SEMI_MAJOR_AXIS_AU = 1.000001018
_KEPLER_TOLERANCE_RAD = 1e-12


def eccentric_anomaly(mean_anomaly_rad: float, eccentricity: float) -> float:
    """Solve Kepler's equation by Newton's method, for a nearly round orbit; radians."""
    anomaly = mean_anomaly_rad
    while True:
        excess = anomaly - eccentricity * sin(anomaly) - mean_anomaly_rad
        if not abs(excess) > _KEPLER_TOLERANCE_RAD:
            return anomaly
        anomaly -= excess / (1 - eccentricity * cos(anomaly))


def true_anomaly(eccentric_anomaly_rad: float, eccentricity: float) -> float:
    """Return the angle from perihelion as seen from the focus, in radians."""
    half = eccentric_anomaly_rad / 2
    return 2 * atan2(
        sqrt(1 + eccentricity) * sin(half), sqrt(1 - eccentricity) * cos(half)
    )


def mean_orbit(centuries: float) -> tuple[float, float]:
    """Return longitude (radians, mean equinox of date) and distance (au).

    `centuries` are Julian centuries of TT since J2000.
    """
    t = centuries
    mean_longitude = radians((280.46646 + t * (36000.76983 + t * 0.0003032)) % 360)
    mean_anomaly = radians((357.52911 + t * (35999.05029 - t * 0.0001537)) % 360)
    eccentricity = 0.016708634 - t * (0.000042037 + t * 0.0000001267)
    anomaly = eccentric_anomaly(mean_anomaly, eccentricity)
    return (
        mean_longitude + true_anomaly(anomaly, eccentricity) - mean_anomaly,
        SEMI_MAJOR_AXIS_AU * (1 - eccentricity * cos(anomaly)),
    )
