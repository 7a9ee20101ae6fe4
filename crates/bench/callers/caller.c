/* For each line "N K L CALLS" on standard input, calls delivery on the file $POSITIONS. */
#include <stdio.h>
#include <stdlib.h>

#include "boxes.h"

int main(void) {
    int count, capacity, length, calls, *positions = NULL;
    while (scanf("%d %d %d %d", &count, &capacity, &length, &calls) == 4) {
        if (!positions) {
            positions = malloc(count * sizeof(int));
            if (!fread(positions, count * sizeof(int), 1, fopen(getenv("POSITIONS"), "rb"))) return 2;
        }
        long long total = 0;
        while (calls--) total = delivery(count, capacity, length, positions);
        printf("%lld\n", total);
        fflush(stdout);
    }
    return 0;
}
