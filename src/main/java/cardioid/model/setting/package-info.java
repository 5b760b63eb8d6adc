/** Settings as data. Each is declared once, and whatever reads, writes, shows or glides settings walks their tables. */
@NullMarked
package cardioid.model.setting;

import org.jspecify.annotations.NullMarked;
