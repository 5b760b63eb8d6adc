package cardioid;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads our own classes straight from the jar. For each class, Java's loader would first search the JDK, build a URL,
 * and look for versions and seals, which comes to a tenth of a short command. Libraries are left to it.
 */
final class JarLoader extends ClassLoader {
    static {
        registerAsParallelCapable();
    }

    private final ZipFile jar;

    private JarLoader(ZipFile jar) {
        super(JarLoader.class.getClassLoader());
        this.jar = jar;
    }

    /** Null unless the class path is just the jar. */
    static @Nullable ClassLoader ofClassPath() {
        if (JarLoader.class.getModule().isNamed()) {
            return null;
        }
        try {
            return new JarLoader(new ZipFile(System.getProperty("java.class.path")));
        } catch (IOException | IllegalArgumentException notOneJar) {
            return null;
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("cardioid.")) {
            return getParent().loadClass(name);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded != null ? loaded : define(name);
        }
    }

    private Class<?> define(String name) throws ClassNotFoundException {
        ZipEntry entry = jar.getEntry(name.replace('.', '/').concat(".class"));
        if (entry == null) {
            return getParent().loadClass(name);
        }
        try (InputStream in = jar.getInputStream(entry)) {
            byte[] bytes = new byte[(int) entry.getSize()];
            return defineClass(name, bytes, 0, in.readNBytes(bytes, 0, bytes.length));
        } catch (IOException unreadable) {
            throw new ClassNotFoundException(name, unreadable);
        }
    }

    @Override
    public @Nullable InputStream getResourceAsStream(String name) {
        ZipEntry entry = jar.getEntry(name);
        try {
            return entry == null ? getParent().getResourceAsStream(name) : jar.getInputStream(entry);
        } catch (IOException unreadable) {
            return null;
        }
    }
}
