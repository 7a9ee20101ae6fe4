// Must get 50 points, for subtasks 1 2 3 4; else time limit.
// It tries every size for the last load, in O(N K).
#include <algorithm>
#include <vector>

long long delivery(int N, int K, int L, int p[]) {
    std::vector<long long> best(N + 1, 1e18);
    best[0] = 0;
    for (int end = 1; end <= N; end++)
        for (int first = std::max(0, end - K); first < end; first++) {
            int trip = std::min({L, 2 * p[end - 1], 2 * (L - p[first])});
            best[end] = std::min(best[end], best[first] + trip);
        }
    return best[N];
}
