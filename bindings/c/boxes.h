#ifndef BOXES_H
#define BOXES_H

#ifdef __cplusplus
extern "C" {
#endif

/* The least time to serve N teams at the sorted sectors p[0..N) of a ring of L sectors, carrying
 * at most K boxes. It is -1 if N < 0, K < 1 or L < 1, or if p is null, out of order or not within
 * 0..L-1. The array is neither changed nor copied. */
long long delivery(int N, int K, int L, int p[]);

#ifdef __cplusplus
}
#endif

#endif
