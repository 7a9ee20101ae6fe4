"""The least distance, and the trips, to serve every stop on a ring or a line.

>>> import ringroute
>>> ringroute.solve([2, 9], capacity=10, length=12, quantities=[25, 4])
18
"""

from ringroute._day import Current, Day, Kept, Stretch
from ringroute._plan import Drop, Plan, Trip, Visit
from ringroute._solve import delivery, plan, solve, sweep
from ringroute._sweep import Choice, Sweep
from ringroute._table import Table, plan_file, read_table

__all__ = [
    "Choice",
    "Current",
    "Day",
    "Drop",
    "Kept",
    "Plan",
    "Stretch",
    "Sweep",
    "Table",
    "Trip",
    "Visit",
    "delivery",
    "plan",
    "plan_file",
    "read_table",
    "solve",
    "sweep",
]
