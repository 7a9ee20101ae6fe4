// Must get 0 points, for subtasks none; else wrong answer.
// It takes a team at the depot to be a whole ring away.
#include "tables.h"

long long delivery(int N, int K, int L, int p[]) {
    return by_tables(N, K, L, p) + (p[0] == 0 ? L : 0);
}
