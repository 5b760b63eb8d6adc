package cardioid.support.disk;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.WatchService;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.spi.FileSystemProvider;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The real file system, seen through paths whose operations can be made to fail. The product reaches every file through
 * its path's provider, so this is the one seam that all of them pass.
 */
public final class FaultyDisk extends FileSystem {
    /** Decides about an operation, given its number from 0, its name, and the file that it changes or reads. */
    public interface Fault {
        Fault NONE = (number, operation, file) -> false;

        boolean strikes(int number, String operation, Path file);
    }

    private final FileSystem real = FileSystems.getDefault();
    private final FaultyProvider provider = new FaultyProvider(this);
    private Fault fault = Fault.NONE;
    private int operations;
    private boolean struck;

    /** Starts counting afresh. */
    public synchronized void set(Fault newFault) {
        fault = newFault;
        operations = 0;
        struck = false;
    }

    public synchronized boolean hasStruck() {
        return struck;
    }

    synchronized void attempt(String operation, Path file) throws IOException {
        if (fault.strikes(operations++, operation, file)) {
            struck = true;
            throw new FileSystemException(file.toString(), null, "injected fault in " + operation);
        }
    }

    public Path wrap(Path path) {
        return (Path) Proxy.newProxyInstance(
                Path.class.getClassLoader(), new Class<?>[] {Path.class}, new Wrapped(this, path));
    }

    public static Path unwrap(Path path) {
        return Proxy.isProxyClass(path.getClass()) ? ((Wrapped) Proxy.getInvocationHandler(path)).path : path;
    }

    private record Wrapped(FaultyDisk disk, Path path) implements InvocationHandler {
        @Override
        public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
            if (method.getName().equals("getFileSystem")) {
                return disk;
            }
            if (method.getName().equals("toFile")) {
                throw new AssertionError("java.io.File would go round the seam");
            }
            Object[] plain = Stream.ofNullable(arguments)
                    .flatMap(Arrays::stream)
                    .map(argument -> argument instanceof Path other ? unwrap(other) : argument)
                    .toArray();
            try {
                Object result = method.invoke(path, plain);
                return result instanceof Path other ? disk.wrap(other) : result;
            } catch (InvocationTargetException thrown) {
                throw thrown.getCause();
            }
        }
    }

    @Override
    public FileSystemProvider provider() {
        return provider;
    }

    @Override
    public void close() {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean isOpen() {
        return true;
    }

    @Override
    public boolean isReadOnly() {
        return false;
    }

    @Override
    public String getSeparator() {
        return real.getSeparator();
    }

    @Override
    public Iterable<Path> getRootDirectories() {
        return real.getRootDirectories();
    }

    @Override
    public Iterable<FileStore> getFileStores() {
        return real.getFileStores();
    }

    @Override
    public Set<String> supportedFileAttributeViews() {
        return real.supportedFileAttributeViews();
    }

    @Override
    public Path getPath(String first, String... more) {
        return wrap(real.getPath(first, more));
    }

    @Override
    public PathMatcher getPathMatcher(String pattern) {
        return real.getPathMatcher(pattern);
    }

    @Override
    public UserPrincipalLookupService getUserPrincipalLookupService() {
        return real.getUserPrincipalLookupService();
    }

    @Override
    public WatchService newWatchService() {
        throw new UnsupportedOperationException();
    }
}
