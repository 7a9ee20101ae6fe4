// Must get 100 points, for subtasks 1 2 3 4 5 6.
public class boxes {
    public long delivery(int N, int K, int L, int[] p) {
        long[] up = new long[N + 1], down = new long[N + 1];
        for (int i = 1; i <= N; i++) {
            up[i] = up[Math.max(0, i - K)] + Math.min(L, 2 * p[i - 1]);
            down[i] = down[Math.max(0, i - K)] + Math.min(L, 2 * (L - p[N - i]));
        }
        long best = Long.MAX_VALUE;
        for (int i = 0; i <= N; i++) best = Math.min(best, up[i] + down[N - i]);
        return best;
    }
}
