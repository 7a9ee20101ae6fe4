// Must get 0 points, for subtasks none; else wrong answer.
// It takes the best lap even where none pays.
#include <algorithm>

long long delivery(int N, int K, int L, int p[]) {
    long long best = 1e18;
    for (int first = 0; first < N; first++) {
        long long total = L;
        for (int i = first - 1; i >= 0; i -= K) total += 2 * p[i];
        for (int i = first + K; i < N; i += K) total += 2 * (L - p[i]);
        best = std::min(best, total);
    }
    return best;
}
