"""For each line "N K L CALLS" on standard input, calls delivery on the file $POSITIONS."""

import os
import sys

import numpy
import ringroute

positions = numpy.fromfile(os.environ["POSITIONS"], numpy.int32)
for line in sys.stdin:
    count, capacity, length, calls = map(int, line.split())
    totals = [ringroute.delivery(count, capacity, length, positions) for _ in range(calls)]
    print(totals[-1], flush=True)
