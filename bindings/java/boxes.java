/** The task's delivery for Java. The library boxes_jni must be on java.library.path. */
public class boxes {
    static {
        System.loadLibrary("boxes_jni");
    }

    /**
     * The least time to serve the first N teams of p, which is neither changed nor copied.
     *
     * @throws IllegalArgumentException if the arguments describe no task
     */
    public long delivery(int N, int K, int L, int[] p) {
        return solve(N, K, L, p);
    }

    private static native long solve(int count, int capacity, int length, int[] positions);
}
