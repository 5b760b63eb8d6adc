/** What all readers of text share: decoding, numbers, TOML, and what a file turns out to hold. */
@NullMarked
package cardioid.format.text;

import org.jspecify.annotations.NullMarked;
