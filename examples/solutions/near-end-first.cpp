// Must get 20 points, for subtasks 1 2; else wrong answer.
// It fills loads from the depot outward, so the part load makes the longest trip.
#include <algorithm>

long long delivery(int N, int K, int L, int p[]) {
    long long best = 1e18;
    for (int split = 0; split <= N; split++) {
        long long total = 0;
        for (int i = 0; i < split; i += K) total += std::min(L, 2 * p[std::min(i + K, split) - 1]);
        for (int i = N; i > split; i -= K) total += std::min(L, 2 * (L - p[std::max(i - K, split)]));
        best = std::min(best, total);
    }
    return best;
}
