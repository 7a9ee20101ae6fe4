// Some first teams are served clockwise and the others counterclockwise, each side in full loads
// from its far end. A trip turns back, or goes on round if that is shorter. O(N).
#include <algorithm>
#include <vector>

#include "boxes.h"

static long long trip(long long reach, long long L) { return std::min(2 * reach, L); }

long long delivery(int N, int K, int L, int p[]) {
    // The least time for the teams before i, and for those from i on.
    std::vector<long long> before(N + 1), from(N + 1);
    for (int i = 1; i <= N; i++) before[i] = before[std::max(i - K, 0)] + trip(p[i - 1], L);
    for (int i = N - 1; i >= 0; i--) from[i] = from[std::min(i + K, N)] + trip(L - p[i], L);
    long long best = from[0];
    for (int i = 1; i <= N; i++) best = std::min(best, before[i] + from[i]);
    return best;
}
