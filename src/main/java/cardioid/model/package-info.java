/** What a picture shows, with no code that draws it. This package has the little that all its subjects share. */
@NullMarked
package cardioid.model;

import org.jspecify.annotations.NullMarked;
