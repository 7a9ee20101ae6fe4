// Must get 0 points, for subtasks none; else time limit.
// It never ends.
long long delivery(int, int, int, int[]) {
    for (volatile bool going = true; going;) {
    }
    return 0;
}
