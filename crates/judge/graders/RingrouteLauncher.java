import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/**
 * "list FOLDER" prints which classes have main or delivery. "main CLASS STACK" and "delivery CLASS
 * STACK" run one. Lambdas and streams are left out, as they slow every start.
 */
public class RingrouteLauncher implements Runnable, Thread.UncaughtExceptionHandler {
    private final byte[] buffer = new byte[1 << 16];
    private int at, end;
    private Method method;

    public static void main(String[] arguments) throws Exception {
        if (arguments[0].equals("list")) {
            list(new java.io.File(arguments[1]), "");
            return;
        }
        RingrouteLauncher launcher = new RingrouteLauncher();
        launcher.method = find(arguments[1], arguments[0]);
        launcher.method.setAccessible(true);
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
                    if (find(name, method) != null) System.out.printf("%s %s%n", method, name);
                }
            }
        }
    }

    private static Method find(String owner, String name) throws ClassNotFoundException {
        Class<?> type = Class.forName(owner, false, RingrouteLauncher.class.getClassLoader());
        try {
            return name.equals("main")
                    ? type.getDeclaredMethod(name, String[].class)
                    : type.getDeclaredMethod(name, int.class, int.class, int.class, int[].class);
        } catch (NoSuchMethodException none) {
            return null;
        }
    }

    public void run() {
        try {
            Object solution = null;
            if (!Modifier.isStatic(method.getModifiers())) {
                java.lang.reflect.Constructor<?> make = method.getDeclaringClass().getDeclaredConstructor();
                make.setAccessible(true);
                solution = make.newInstance();
            }
            if (method.getName().equals("main")) {
                method.invoke(solution, (Object) new String[0]);
                return;
            }
            int count = number(), capacity = number(), length = number();
            int[] positions = new int[count];
            for (int i = 0; i < count; i++) positions[i] = number();
            System.out.println(method.invoke(solution, count, capacity, length, positions));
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

    /** A test is in the strict format, so exactly one byte follows each number. */
    private int number() throws java.io.IOException {
        for (int value = 0; ; ) {
            if (at == end) {
                at = 0;
                end = System.in.read(buffer);
            }
            int digit = end < 0 ? -1 : buffer[at++] - '0';
            if (digit < 0) return value;
            value = 10 * value + digit;
        }
    }
}
