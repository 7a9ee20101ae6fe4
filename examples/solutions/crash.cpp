// Must get 20 points, for subtasks 1 2; else crash.
// It asserts that the teams fill whole loads.
#include <cassert>

#include "tables.h"

long long delivery(int N, int K, int L, int p[]) {
    assert(N % K == 0);
    return by_tables(N, K, L, p);
}
