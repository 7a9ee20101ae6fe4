// Put your delivery below, run this file, and paste all that it prints into the lesson.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <vector>

// ---- Your code starts here ----
long long delivery(int N, int K, int L, int p[]) {
    return 0;
}
// ---- Your code ends here ----

// Each case is N, K, L and the N positions.
static const int check_numbers[] = {3, 2, 8, 1, 2, 5};

static bool check_alone(const char *program, int check_case) {
    std::string command = '"' + std::string(program) + "\" " + std::to_string(check_case);
    return std::system(command.c_str()) == 0;
}

// The program starts itself once for each case, so that your global variables are fresh, as in the
// contest. Where it may not, it runs all cases in one go.
int main(int count, char **arguments) {
    const bool is_started_for_one = count > 1;
    const bool can_start_itself = !is_started_for_one && check_alone(arguments[0], 0);
    const int *next = check_numbers, *end = next + sizeof check_numbers / sizeof *next;
    for (int check_case = 1; next < end; check_case++, next += 3 + next[0]) {
        if (can_start_itself) {
            if (!check_alone(arguments[0], check_case)) return 1;
        } else if (!is_started_for_one || std::atoi(arguments[1]) == check_case) {
            std::vector<int> positions(next + 3, next + 3 + next[0]);
            long long total = delivery(next[0], next[1], next[2], positions.data());
            std::printf("check STAMP case %d = %lld;\n", check_case, total);
            std::fflush(stdout);
        }
    }
}
