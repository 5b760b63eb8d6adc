package cardioid.render.live;

import cardioid.model.view.ImageSize;

/** A move of a picture's content by whole pixels, right by dx and down by dy. Some of it must stay in view. */
record Shift(ImageSize size, int dx, int dy) {

    /** Copies a run of pixels between indices. */
    interface Mover {
        void move(int from, int to, int length);
    }

    /** Marks the pixels from one index up to another as newly exposed. */
    interface Eraser {
        void erase(int from, int to);
    }

    /** Goes through the rows in an order that is safe within one array. */
    void apply(Mover mover, Eraser eraser) {
        int width = size.width();
        int kept = width - Math.abs(dx);
        for (int i = 0; i < size.height(); i++) {
            int y = dy > 0 ? size.height() - 1 - i : i;
            int row = y * width;
            if (y - dy < 0 || y - dy >= size.height()) {
                eraser.erase(row, row + width);
            } else {
                mover.move((y - dy) * width + Math.max(0, -dx), row + Math.max(0, dx), kept);
                eraser.erase(dx > 0 ? row : row + kept, dx > 0 ? row + dx : row + width);
            }
        }
    }
}
