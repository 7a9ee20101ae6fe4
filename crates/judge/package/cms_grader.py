"""Reads a test from standard input, calls delivery, and prints its result."""

import sys

from boxes import delivery

N, K, L, *p = map(int, sys.stdin.buffer.read().split())
print(delivery(N, K, L, p))
