/* Reads a test from standard input, calls delivery, and prints its result. It is C and C++ alike. */
#include <stdio.h>
#include <stdlib.h>

#include "boxes.h"

static char grader_buffer[1 << 16];
static size_t grader_at, grader_end;

static int grader_byte(void) {
    if (grader_at == grader_end) {
        grader_end = fread(grader_buffer, 1, sizeof grader_buffer, stdin);
        grader_at = 0;
        if (grader_end == 0) return EOF;
    }
    return (unsigned char)grader_buffer[grader_at++];
}

static int grader_number(void) {
    int byte = grader_byte(), number = 0;
    while (byte != EOF && (byte < '0' || byte > '9')) byte = grader_byte();
    if (byte == EOF) {
        fputs("The input ends too soon: expected N, K, L and N positions.\n", stderr);
        exit(1);
    }
    for (; byte >= '0' && byte <= '9'; byte = grader_byte()) number = 10 * number + (byte - '0');
    return number;
}

int main(void) {
    int N = grader_number();
    int K = grader_number();
    int L = grader_number();
    int *p = (int *)malloc(N * sizeof(int));
    for (int i = 0; i < N; i++) p[i] = grader_number();
    printf("%lld\n", delivery(N, K, L, p));
    return 0;
}
