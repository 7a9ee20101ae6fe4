import java.io.EOFException;
import java.io.IOException;

/** Reads a test from standard input, calls delivery, and prints its result. */
public class grader {
    private static final byte[] buffer = new byte[1 << 16];
    private static int at, filled;

    /** The next byte of the input, or -1 at its end. */
    private static int nextByte() throws IOException {
        if (at == filled) {
            filled = System.in.read(buffer);
            at = 0;
        }
        return filled <= 0 ? -1 : buffer[at++] & 0xff;
    }

    private static int nextNumber() throws IOException {
        int code = nextByte(), number = 0;
        for (; code < '0' || code > '9'; code = nextByte()) {
            if (code < 0) throw new EOFException("expected N, K, L and N positions");
        }
        for (; code >= '0' && code <= '9'; code = nextByte()) number = 10 * number + (code - '0');
        return number;
    }

    public static void main(String[] arguments) throws IOException {
        int N = nextNumber(), K = nextNumber(), L = nextNumber();
        int[] p = new int[N];
        for (int i = 0; i < N; i++) p[i] = nextNumber();
        System.out.println(new boxes().delivery(N, K, L, p));
    }
}
