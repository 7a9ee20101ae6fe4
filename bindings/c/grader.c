/* Prints the answer to each task on standard input. It builds as C and as C++. */
#include <stdio.h>
#include <stdlib.h>

#include "boxes.h"

int main(void) {
    int count, capacity, length;
    while (scanf("%d %d %d", &count, &capacity, &length) == 3) {
        int *positions = (int *)calloc(count > 0 ? count : 1, sizeof(int));
        for (int i = 0; i < count; i++) {
            if (!positions || scanf("%d", &positions[i]) != 1) {
                fprintf(stderr, "cannot read position %d of %d\n", i + 1, count);
                return 2;
            }
        }
        printf("%lld\n", delivery(count, capacity, length, positions));
        free(positions);
    }
    return 0;
}
