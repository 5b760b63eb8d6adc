package cardioid.kernel.cycle;

import cardioid.formula.code.Point;
import java.util.Arrays;

/** Arithmetic on the Jacobian of a few variables. A matrix is a list of its columns. */
final class Matrices {
    /** The power 2^this of a matrix leaves little but its dominant eigenvalues, unless the next are within 1%. */
    private static final int SQUARINGS = 12;

    /** A vector that the matrix turns by less than this many radians is taken for an eigenvector. */
    private static final double LEAST_TURN = 1e-9;

    private Matrices() {}

    /** Replaces the vector by the x with matrix·x = vector, and spoils the matrix. By Gauss and Jordan. */
    static void solve(double[][] matrix, double[] vector) {
        int size = vector.length;
        for (int pivot = 0; pivot < size; pivot++) {
            double[] column = matrix[pivot];
            int largest = pivot;
            for (int row = pivot + 1; row < size; row++) {
                largest = Math.abs(column[row]) > Math.abs(column[largest]) ? row : largest;
            }
            swap(column, pivot, largest);
            for (int other = pivot + 1; other <= size; other++) {
                double[] target = other < size ? matrix[other] : vector;
                swap(target, pivot, largest);
                double factor = target[pivot] / column[pivot];
                for (int row = 0; row < size; row++) {
                    target[row] = row == pivot ? factor : target[row] - factor * column[row];
                }
            }
        }
    }

    private static void swap(double[] vector, int one, int other) {
        double kept = vector[one];
        vector[one] = vector[other];
        vector[other] = kept;
    }

    /**
     * The eigenvalue of the greatest size. The rows are the re and im of complex variables, and of a conjugate pair
     * this is the one that turns as they do. So for a holomorphic map of one variable it is the derivative.
     */
    static Point dominantEigenvalue(double[][] matrix) {
        if (matrix.length == 2) {
            return eigenvalue(matrix[0][0], matrix[1][0], matrix[0][1], matrix[1][1], matrix[0][1] - matrix[1][0]);
        }
        double[] first = dominantVector(matrix);
        double[] image = times(matrix, first);
        double along = dot(first, image);
        double[] second = new double[first.length];
        Arrays.setAll(second, row -> image[row] - along * first[row]);
        double across = Math.sqrt(dot(second, second));
        if (!(across > LEAST_TURN * Math.abs(along))) {
            return new Point(along, 0);
        }
        divide(second, across);
        double turn = 0;
        for (int row = 0; row < first.length; row += 2) {
            turn += first[row] * image[row + 1] - first[row + 1] * image[row];
        }
        double[] secondImage = times(matrix, second);
        return eigenvalue(along, dot(first, secondImage), across, dot(second, secondImage), turn);
    }

    /** Of the matrix with the rows (a, b) and (c, d). */
    private static Point eigenvalue(double a, double b, double c, double d, double turn) {
        double mean = (a + d) / 2;
        double discriminant = (a - d) * (a - d) / 4 + b * c;
        return discriminant < 0
                ? new Point(mean, Math.copySign(Math.sqrt(-discriminant), turn))
                : new Point(mean + Math.copySign(Math.sqrt(discriminant), mean), 0);
    }

    /** A unit vector in the span of the dominant eigenvectors: the longest column of a high power. Or else 0. */
    private static double[] dominantVector(double[][] matrix) {
        double[][] power = matrix;
        double[] longest = matrix[0];
        for (int round = 0; round < SQUARINGS; round++) {
            double[][] square = new double[matrix.length][];
            for (int column = 0; column < square.length; column++) {
                square[column] = times(power, power[column]);
                longest = column == 0 || dot(square[column], square[column]) > dot(longest, longest)
                        ? square[column]
                        : longest;
            }
            double length = Math.sqrt(dot(longest, longest)) + Double.MIN_NORMAL;
            for (double[] column : square) {
                divide(column, length);
            }
            power = square;
        }
        return longest;
    }

    private static double[] times(double[][] matrix, double[] vector) {
        double[] image = new double[vector.length];
        for (int column = 0; column < vector.length; column++) {
            for (int row = 0; row < vector.length; row++) {
                image[row] += matrix[column][row] * vector[column];
            }
        }
        return image;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int row = 0; row < one.length; row++) {
            sum += one[row] * other[row];
        }
        return sum;
    }

    private static void divide(double[] vector, double divisor) {
        for (int row = 0; row < vector.length; row++) {
            vector[row] /= divisor;
        }
    }
}
