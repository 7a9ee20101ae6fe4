// Holds a test to the strict format: two lines, single spaces, sorted positions. Its arguments may
// narrow the bounds: most_teams=N, most_capacity=K, capacity_at_least_n or capacity_at_most_n.
#include <cstdio>
#include <cstdlib>
#include <cstring>

const int VALID = 42, INVALID = 43;

static void require(bool holds, const char *what) {
    if (!holds) {
        std::fprintf(stderr, "Expected %s.\n", what);
        std::exit(INVALID);
    }
}

static long long number(long long least, long long most, char after, const char *what) {
    long long value = 0;
    int digits = 0, code;
    while ((code = getchar_unlocked()) >= '0' && code <= '9') {
        require(digits < 10 && (digits == 0 || value > 0), "a short number with no leading zero");
        value = 10 * value + (code - '0');
        digits++;
    }
    require(digits > 0 && least <= value && value <= most, what);
    require(code == after, after == ' ' ? "a space" : "a line end");
    return value;
}

int main(int count, char **arguments) {
    long long most_teams = MOST_TEAMS, most_capacity = MOST_TEAMS;
    bool at_least_n = false, at_most_n = false;
    for (int i = 1; i < count; i++) {
        std::sscanf(arguments[i], "most_teams=%lld", &most_teams);
        std::sscanf(arguments[i], "most_capacity=%lld", &most_capacity);
        at_least_n |= !std::strcmp(arguments[i], "capacity_at_least_n");
        at_most_n |= !std::strcmp(arguments[i], "capacity_at_most_n");
    }
    long long N = number(1, most_teams, ' ', "N within its bounds");
    number(at_least_n ? N : 1, at_most_n && N < most_capacity ? N : most_capacity, ' ', "K within its bounds");
    long long L = number(1, LONGEST, '\n', "L within its bounds"), position = 0;
    for (long long i = 1; i <= N; i++)
        position = number(position, L - 1, i < N ? ' ' : '\n', "sorted positions below L");
    require(getchar_unlocked() == EOF, "the end of the file");
    return VALID;
}
