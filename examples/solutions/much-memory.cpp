// Must get 70 points, for subtasks 1 2 3 4 5; else memory limit.
// It keeps 200 bytes for each team.
#include <sys/mman.h>

#include "tables.h"

long long delivery(int N, int K, int L, int p[]) {
    size_t bytes = 200ull * N;
    char *notes = (char *)mmap(0, bytes, PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    madvise(notes, bytes, MADV_HUGEPAGE);  // so that memory runs out well before time does
    std::fill(notes, notes + bytes, 1);
    return by_tables(N, K, L, p) * notes[N];
}
