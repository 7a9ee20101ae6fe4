import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Scanner;

/** For each line "N K L CALLS" on standard input, calls delivery on the file $POSITIONS. */
public class Caller {
    public static void main(String[] arguments) throws Exception {
        byte[] bytes = Files.readAllBytes(Path.of(System.getenv("POSITIONS")));
        int[] positions = new int[bytes.length / 4];
        ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asIntBuffer().get(positions);
        for (Scanner input = new Scanner(System.in); input.hasNextInt(); ) {
            int count = input.nextInt(), capacity = input.nextInt(), length = input.nextInt();
            long total = 0;
            for (int calls = input.nextInt(); calls > 0; calls--) {
                total = new boxes().delivery(count, capacity, length, positions);
            }
            System.out.println(total);
        }
    }
}
