/** The page that draws a fractal in pure CSS. */
@NullMarked
package cardioid.export.page;

import org.jspecify.annotations.NullMarked;
