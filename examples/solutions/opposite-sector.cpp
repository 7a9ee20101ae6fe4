// Must get 0 points, for subtasks none; else wrong answer.
// A team exactly opposite the depot falls in neither half.
#include "tables.h"

long long delivery(int N, int K, int L, int p[]) {
    int *end = std::remove_if(p, p + N, [L](int at) { return 2 * at == L; });
    return by_tables(end - p, K, L, p);
}
