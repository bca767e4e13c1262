"""Where a blind should be and why, and what its motor's reports mean.

All of it is pure. Positions are percent open, and times are POSIX seconds.
"""

OPEN, SHUT = 100, 0
