// Put your delivery below, run this file, and paste all that it prints into the lesson.
// It is called once for each case, so it must reset any static variable that it uses.
import java.util.*;

// ---- Your code starts here ----
class boxes {
    public long delivery(int N, int K, int L, int[] p) {
        return 0;
    }
}
// ---- Your code ends here ----

public class Main {
    // Each case is N, K, L and the N positions.
    static final int[] NUMBERS = {3, 2, 8, 1, 2, 5};

    public static void main(String[] arguments) {
        for (int at = 0, number = 1; at < NUMBERS.length; at += 3 + NUMBERS[at], number++) {
            int[] p = Arrays.copyOfRange(NUMBERS, at + 3, at + 3 + NUMBERS[at]);
            long total = new boxes().delivery(p.length, NUMBERS[at + 1], NUMBERS[at + 2], p);
            System.out.println("check STAMP case " + number + " = " + total + ";");
        }
    }
}
