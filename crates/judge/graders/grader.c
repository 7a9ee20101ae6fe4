/* Compiled as C or as C++, like the solution. Nothing here but the entry point is global.
 * A test is 32-bit numbers: N, K, L and the positions. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "boxes.h"

#ifdef __cplusplus
extern "C"
#endif
/* With an argument it takes many tests, each in a process of its own, until one fails. */
int __wrap_main(int arguments) {
    int header[3], status;
    setvbuf(stdin, NULL, _IONBF, 0);
    while (fread(header, sizeof header, 1, stdin)) {
        if (arguments == 1 || fork() == 0) {
            /* No room to spare, so that the sanitizers see an index just outside it. */
            int *positions = (int *)malloc(header[0] * sizeof(int));
            if (!fread(positions, sizeof(int), header[0], stdin)) return 1;
            printf("%lld\n", delivery(header[0], header[1], header[2], positions));
            return 0;
        }
        if (waitpid(-1, &status, 0) < 0 || status) return 1;
        puts("done");
        fflush(stdout);
    }
    return 0;
}
