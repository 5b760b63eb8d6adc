package cardioid;

import java.lang.reflect.InvocationTargetException;

/** Starts the {@link Program}, with the quickest loader that there is for its classes. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws Throwable {
        ClassLoader loader = JarLoader.ofClassPath();
        if (loader == null) {
            Program.run(args);
            return;
        }
        Thread.currentThread().setContextClassLoader(loader);
        try {
            loader.loadClass("cardioid.Program")
                    .getMethod("run", String[].class)
                    .invoke(null, (Object) args);
        } catch (InvocationTargetException failed) {
            throw failed.getTargetException();
        }
    }
}
