package cardioid.benchmark;

/** Each formula as the loop that anyone would write first, on one core. Each gives the steps that a pixel took. */
final class PlainLoops {
    private static final double ESCAPED = 65536;
    private static final double CONVERGED = 1e-12;

    interface Loop {
        int steps(double re, double im, int limit);
    }

    private PlainLoops() {}

    static int mandelbrot(double a, double b, int limit) {
        double x = 0;
        double y = 0;
        int n = 0;
        for (; n < limit && x * x + y * y <= ESCAPED; n++) {
            double nextX = x * x - y * y + a;
            y = 2 * x * y + b;
            x = nextX;
        }
        return n;
    }

    static int ship(double a, double b, int limit) {
        double x = 0;
        double y = 0;
        int n = 0;
        for (; n < limit && x * x + y * y <= ESCAPED; n++) {
            double nextX = x * x - y * y + a;
            y = 2 * Math.abs(x * y) + b;
            x = nextX;
        }
        return n;
    }

    static int cubic(double a, double b, int limit) {
        double x = Math.sqrt(1.0 / 6);
        double y = 0;
        int n = 0;
        for (; n < limit && x * x + y * y <= ESCAPED; n++) {
            double nextX = x * (x * x - 3 * y * y) - x / 2 + a;
            y = y * (3 * x * x - y * y) - y / 2 + b;
            x = nextX;
        }
        return n;
    }

    static int lambda(double a, double b, int limit) {
        double x = 0.5;
        double y = 0;
        int n = 0;
        for (; n < limit && x * x + y * y <= ESCAPED; n++) {
            double u = x - x * x + y * y;
            double v = y - 2 * x * y;
            x = a * u - b * v;
            y = a * v + b * u;
        }
        return n;
    }

    static int phoenix(double a, double b, int limit) {
        double x = 0;
        double y = 0;
        double oldX = 0;
        double oldY = 0;
        int n = 0;
        for (; n < limit && x * x + y * y <= ESCAPED; n++) {
            double nextX = x * x - y * y + a - oldX / 4;
            double nextY = 2 * x * y + b - oldY / 4;
            oldX = x;
            oldY = y;
            x = nextX;
            y = nextY;
        }
        return n;
    }

    static int newton(double a, double b, int limit) {
        double x = a;
        double y = b;
        double moved = 1;
        int n = 0;
        for (; n < limit && moved >= CONVERGED; n++) {
            double u = x * x - y * y;
            double v = 2 * x * y;
            double scale = 1 / (3 * (u * u + v * v));
            double dx = u * scale - x / 3;
            double dy = -v * scale - y / 3;
            x += dx;
            y += dy;
            moved = dx * dx + dy * dy;
        }
        return n;
    }

    static int magnet(double a, double b, int limit) {
        double x = 0;
        double y = 0;
        int n = 0;
        for (; n < limit && x * x + y * y <= ESCAPED && (x - 1) * (x - 1) + y * y >= CONVERGED; n++) {
            double topX = x * x - y * y + a - 1;
            double topY = 2 * x * y + b;
            double lowX = 2 * x + a - 2;
            double lowY = 2 * y + b;
            double scale = 1 / (lowX * lowX + lowY * lowY);
            double u = (topX * lowX + topY * lowY) * scale;
            double v = (topY * lowX - topX * lowY) * scale;
            x = u * u - v * v;
            y = 2 * u * v;
        }
        return n;
    }

    static int sine(double a, double b, int limit) {
        double x = Math.PI / 2;
        double y = 0;
        int n = 0;
        for (; n < limit && x * x + y * y <= ESCAPED; n++) {
            double grown = Math.exp(y);
            double u = Math.sin(x) * (grown + 1 / grown) / 2;
            double v = Math.cos(x) * (grown - 1 / grown) / 2;
            x = a * u - b * v;
            y = a * v + b * u;
        }
        return n;
    }

    static int exponential(double a, double b, int limit) {
        double x = 0;
        double y = 0;
        int n = 0;
        for (; n < limit && x <= 50; n++) {
            double size = Math.exp(x);
            x = size * Math.cos(y) + a;
            y = size * Math.sin(y) + b;
        }
        return n;
    }

    static int realPower(double a, double b, int limit) {
        double x = 0;
        double y = 0;
        int n = 0;
        for (; n < limit && x * x + y * y <= ESCAPED; n++) {
            double size = Math.pow(x * x + y * y, 1.25);
            double angle = 2.5 * Math.atan2(y, x);
            x = size * Math.cos(angle) + a;
            y = size * Math.sin(angle) + b;
        }
        return n;
    }
}
