// Must get 10 points, for subtasks 1; else wrong answer.
// It takes the far half in rising order, so those trips turn back too early.
#include "tables.h"

long long delivery(int N, int K, int L, int p[]) {
    std::reverse(std::upper_bound(p, p + N, L / 2), p + N);
    return by_tables(N, K, L, p);
}
