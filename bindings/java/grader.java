import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;

/** Prints the answer to each task on standard input, or why it has none. */
public class grader {
    private static final StreamTokenizer INPUT =
            new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));

    public static void main(String[] arguments) throws IOException {
        while (INPUT.nextToken() != StreamTokenizer.TT_EOF) {
            INPUT.pushBack();
            int count = number(), capacity = number(), length = number();
            int[] positions = new int[Math.max(count, 0)];
            for (int i = 0; i < count; i++) {
                positions[i] = number();
            }
            try {
                System.out.println(new boxes().delivery(count, capacity, length, positions));
            } catch (IllegalArgumentException refusal) {
                System.out.println("refused: " + refusal.getMessage());
            }
        }
    }

    private static int number() throws IOException {
        if (INPUT.nextToken() != StreamTokenizer.TT_NUMBER) {
            throw new IOException("line " + INPUT.lineno() + ": expected a number");
        }
        return (int) INPUT.nval;
    }
}
