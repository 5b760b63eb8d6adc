package cardioid.model;

/** What is drawn: an escape-time formula or a geometric figure. */
public sealed interface Fractal permits Formula, Figure {
    /** A view that shows all of it. */
    Viewport home();
}
