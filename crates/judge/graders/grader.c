/* Compiled as C or as C++, like the solution. Nothing here but the entry point is global. */
#include <stdio.h>
#include <stdlib.h>

#include "boxes.h"

static char buffer[1 << 16];
static size_t at, end;

/* A test is in the strict format, so exactly one byte follows each number. */
static int number(void) {
    for (int value = 0;; value = 10 * value + (buffer[at++] - '0')) {
        if (at == end) {
            at = 0;
            end = fread(buffer, 1, sizeof buffer, stdin);
        }
        if (at == end || buffer[at] < '0') return at++, value;
    }
}

#ifdef __cplusplus
extern "C"
#endif
int __wrap_main(void) {
    int count = number(), capacity = number(), length = number();
    /* No room to spare, so that the sanitizers see an index just outside it. */
    int *positions = (int *)malloc(count * sizeof(int));
    for (int i = 0; i < count; i++) positions[i] = number();
    printf("%lld\n", delivery(count, capacity, length, positions));
    return 0;
}
