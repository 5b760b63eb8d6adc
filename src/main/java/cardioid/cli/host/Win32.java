package cardioid.cli.host;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The few calls into Windows that Java has no way to make. */
final class Win32 {
    /** STD_OUTPUT_HANDLE. */
    static final int OUTPUT = -11;

    /** STD_ERROR_HANDLE. */
    static final int ERROR = -12;

    private static final int FILE_TYPE_UNKNOWN = 0;

    private Win32() {}

    private static Function kernel(String name) {
        return Function.getFunction("kernel32", name, Function.ALT_CONVENTION);
    }

    /** The words that this process was started with, in Unicode. */
    static List<String> commandLine() {
        Pointer line = kernel("GetCommandLineW").invokePointer(new Object[0]);
        IntByReference count = new IntByReference();
        Pointer words = Function.getFunction("shell32", "CommandLineToArgvW", Function.ALT_CONVENTION)
                .invokePointer(new Object[] {line, count});
        List<String> copied = List.of(words.getWideStringArray(0, count.getValue()));
        kernel("LocalFree").invokePointer(new Object[] {words});
        return copied;
    }

    private static @Nullable Pointer handle(int stream) {
        return kernel("GetStdHandle").invokePointer(new Object[] {stream});
    }

    /** Whether the stream leads to a console, a pipe or a file. */
    static boolean isOpen(int stream) {
        return kernel("GetFileType").invokeInt(new Object[] {handle(stream)}) != FILE_TYPE_UNKNOWN;
    }

    /** Writes Unicode whatever the console's code page. Empty if the stream is not a console. */
    static Optional<PrintWriter> console(int stream) {
        Pointer handle = handle(stream);
        return handle != null && kernel("GetConsoleMode").invokeInt(new Object[] {handle, new IntByReference()}) != 0
                ? Optional.of(new PrintWriter(new ConsoleWriter(handle), true))
                : Optional.empty();
    }

    private static final class ConsoleWriter extends Writer {
        private final Pointer handle;

        ConsoleWriter(Pointer handle) {
            this.handle = handle;
        }

        @Override
        public void write(char[] text, int offset, int length) throws IOException {
            IntByReference written = new IntByReference();
            for (int from = offset; from < offset + length; from += written.getValue()) {
                char[] rest = Arrays.copyOfRange(text, from, offset + length);
                if (kernel("WriteConsoleW").invokeInt(new Object[] {handle, rest, rest.length, written, null}) == 0
                        || written.getValue() == 0) {
                    throw new IOException("the console has closed");
                }
            }
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
