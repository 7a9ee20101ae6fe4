// Put your delivery below, run this file, and paste all that it prints into the lesson.
// It is called once for each case, so it must reset any global variable that it uses.
#include <algorithm>
#include <cstdio>
#include <vector>

// ---- Your code starts here ----
long long delivery(int N, int K, int L, int p[]) {
    return 0;
}
// ---- Your code ends here ----

// Each case is N, K, L and the N positions.
static const int check_numbers[] = {3, 2, 8, 1, 2, 5};

int main() {
    const int *next = check_numbers, *end = next + sizeof check_numbers / sizeof *next;
    for (int check_case = 1; next < end; check_case++, next += 3 + next[0]) {
        std::vector<int> positions(next + 3, next + 3 + next[0]);
        long long total = delivery(next[0], next[1], next[2], positions.data());
        std::printf("check STAMP case %d = %lld;\n", check_case, total);
        std::fflush(stdout);
    }
}
