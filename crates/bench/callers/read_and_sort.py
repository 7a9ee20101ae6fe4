"""For each path on standard input, has Polars read that table and sort it, and prints its rows."""

import sys

import polars

for line in sys.stdin:
    table = polars.read_csv(line.rstrip("\n")).sort("Position (km)")
    print(table.height, flush=True)
