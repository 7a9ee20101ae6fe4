// The right answer, for the solutions whose fault lies elsewhere.
#include <algorithm>
#include <vector>

inline long long by_tables(int N, int K, int L, const int *p) {
    std::vector<long long> up(N + 1), down(N + 1);
    for (int i = 0; i < N; i++) {
        int rest = std::max(0, i + 1 - K);
        up[i + 1] = up[rest] + std::min(L, 2 * p[i]);
        down[i + 1] = down[rest] + std::min(L, 2 * (L - p[N - 1 - i]));
    }
    long long best = up[N];
    for (int i = 0; i < N; i++) best = std::min(best, up[i] + down[N - i]);
    return best;
}
