// The baseline: the two-table recurrence behind a buffered reader, as a contestant would write it.
#include <algorithm>
#include <cstdio>
#include <vector>

static char buffer[1 << 16];
static size_t at, filled;

static inline int next_byte() {
    if (at == filled) {
        at = 0;
        filled = fread(buffer, 1, sizeof buffer, stdin);
        if (filled == 0) return EOF;
    }
    return buffer[at++];
}

static inline int next_number() {
    int byte = next_byte(), value = 0;
    while (byte != EOF && byte < '0') byte = next_byte();
    for (; byte >= '0'; byte = next_byte()) value = value * 10 + (byte - '0');
    return value;
}

int main() {
    const int n = next_number(), k = next_number();
    const long long length = next_number();
    std::vector<int> p(n);
    for (int &position : p) position = next_number();
    std::vector<long long> up(n + 1), down(n + 1);
    for (int i = 1; i <= n; i++) {
        const int rest = std::max(0, i - k);
        up[i] = up[rest] + std::min(length, 2LL * p[i - 1]);
        down[i] = down[rest] + std::min(length, 2 * (length - p[n - i]));
    }
    long long best = down[n];
    for (int i = 1; i <= n; i++) best = std::min(best, up[i] + down[n - i]);
    printf("%lld\n", best);
}
