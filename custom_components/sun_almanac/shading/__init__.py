"""Where a blind should be and why, and what its motor's reports mean.

All of it is pure. Positions are percent open, and times are POSIX seconds. An awning
that is in counts as open, so that one set of rules serves every kind.
"""

OPEN, SHUT = 100, 0
