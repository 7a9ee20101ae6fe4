#ifndef RINGROUTE_BOXES_H
#define RINGROUTE_BOXES_H
long long delivery(int, int, int, int[]);
#endif
