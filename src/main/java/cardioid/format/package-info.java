/**
 * Cardioid's own files, as docs/formats.md promises them: scenes, tours and palettes. Document opens any file or pasted
 * text and tells its format. PendingFile writes any file so that a failure leaves the old one whole.
 */
@NullMarked
package cardioid.format;

import org.jspecify.annotations.NullMarked;
