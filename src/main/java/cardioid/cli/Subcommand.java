package cardioid.cli;

import java.io.IOException;

/** One thing that the program can be told to do. Its options can be read only after a parser has filled them in. */
interface Subcommand {
    Syntax syntax();

    /** Gives the exit status. */
    int run() throws IOException;
}
