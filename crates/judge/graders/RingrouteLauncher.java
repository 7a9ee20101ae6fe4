import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;

/**
 * "list FOLDER" prints which classes have main or delivery. "main CLASS STACK" and "delivery CLASS
 * STACK" run one. With "many" after that, it takes tests until they end, and loads the classes anew
 * for each. Lambdas and streams are left out, as they slow every start.
 */
public class RingrouteLauncher implements Runnable, Thread.UncaughtExceptionHandler {
    private static final ClassLoader OURS = RingrouteLauncher.class.getClassLoader();
    private final FileChannel input = new FileInputStream(FileDescriptor.in).getChannel();
    private final ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 16).order(ByteOrder.nativeOrder());
    private String[] arguments;

    public static void main(String[] arguments) throws Exception {
        if (arguments[0].equals("list")) {
            list(new java.io.File(arguments[1]), "");
            return;
        }
        RingrouteLauncher launcher = new RingrouteLauncher();
        launcher.arguments = arguments;
        Thread.setDefaultUncaughtExceptionHandler(launcher);
        new Thread(null, launcher, "solution", Long.parseLong(arguments[2])).start();
    }

    private static void list(java.io.File folder, String prefix) throws Exception {
        java.io.File[] files = folder.listFiles();
        java.util.Arrays.sort(files);
        for (java.io.File file : files) {
            String name = prefix.concat(file.getName().replace(".class", ""));
            if (file.isDirectory()) {
                list(file, name.concat("."));
            } else if (!name.equals("RingrouteLauncher")) {
                for (String method : new String[] {"main", "delivery"}) {
                    if (find(name, method, OURS) != null) System.out.printf("%s %s%n", method, name);
                }
            }
        }
    }

    private static Method find(String owner, String name, ClassLoader loader) throws ClassNotFoundException {
        Class<?> type = Class.forName(owner, false, loader);
        try {
            return name.equals("main")
                    ? type.getDeclaredMethod(name, String[].class)
                    : type.getDeclaredMethod(name, int.class, int.class, int.class, int[].class);
        } catch (NoSuchMethodException none) {
            return null;
        }
    }

    private Object call(ClassLoader loader, Object... parameters) throws Exception {
        Method method = find(arguments[1], arguments[0], loader);
        method.setAccessible(true);
        Object solution = null;
        if (!Modifier.isStatic(method.getModifiers())) {
            java.lang.reflect.Constructor<?> make = method.getDeclaringClass().getDeclaredConstructor();
            make.setAccessible(true);
            solution = make.newInstance();
        }
        return method.invoke(solution, parameters);
    }

    public void run() {
        try {
            if (arguments[0].equals("main")) {
                call(OURS, (Object) new String[0]);
                return;
            }
            boolean many = arguments.length > 3;
            URL[] classes = {RingrouteLauncher.class.getProtectionDomain().getCodeSource().getLocation()};
            while (input.position() < input.size()) {
                int[] header = numbers(3), positions = numbers(header[0]);
                ClassLoader loader = many ? new URLClassLoader(classes, OURS.getParent()) : OURS;
                System.out.println(call(loader, header[0], header[1], header[2], positions));
                if (many) System.out.println("done");
            }
        } catch (InvocationTargetException thrown) {
            uncaughtException(null, thrown.getCause());
        } catch (Exception failure) {
            uncaughtException(null, failure);
        }
    }

    public void uncaughtException(Thread thread, Throwable thrown) {
        thrown.printStackTrace();
        Runtime.getRuntime().halt(1);
    }

    /** A test is a file of 32-bit numbers: N, K, L and the positions. */
    private int[] numbers(int count) throws java.io.IOException {
        int[] numbers = new int[count];
        for (int at = 0; at < count; at += buffer.limit() / 4) {
            buffer.clear().limit(4 * Math.min(count - at, buffer.capacity() / 4));
            while (buffer.hasRemaining()) {
                if (input.read(buffer) < 0) throw new java.io.EOFException();
            }
            buffer.flip();
            buffer.asIntBuffer().get(numbers, at, buffer.limit() / 4);
        }
        return numbers;
    }
}
