// Must get 10 points, for subtasks 2; else wrong answer.
// It keeps the total in 32 bits.
#include "tables.h"

long long delivery(int N, int K, int L, int p[]) {
    int total = by_tables(N, K, L, p);
    return total;
}
