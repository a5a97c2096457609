package io.polarpac.engine.analysis;

import java.util.function.IntToDoubleFunction;

/**
 * A smooth function on [−32, 32], tabulated at steps of 1/8 and read by eight-point Lagrange interpolation. Outside
 * that range it goes on as a straight line.
 */
final class SmoothTable {
    static final int POINTS = 513;

    private static final double FIRST = -32;
    private static final double STEP = 0.125;
    private static final double[] BARYCENTRIC_WEIGHTS = {1, -7, 21, -35, 35, -21, 7, -1};

    private final double[] values = new double[POINTS];

    SmoothTable(IntToDoubleFunction valueAtPoint) {
        for (int point = 0; point < POINTS; point++) {
            values[point] = valueAtPoint.applyAsDouble(point);
        }
    }

    static double abscissa(int point) {
        return FIRST + point * STEP;
    }

    double at(double x) {
        double position = (x - FIRST) / STEP;
        int last = POINTS - 1;
        if (position <= 0) {
            return values[0] + position * (values[1] - values[0]);
        }
        if (position >= last) {
            return values[last] + (position - last) * (values[last] - values[last - 1]);
        }
        int below = (int) position;
        if (position == below) {
            return values[below];
        }
        int order = BARYCENTRIC_WEIGHTS.length;
        int first = Math.clamp(below - (order / 2 - 1L), 0, POINTS - order);
        double weighted = 0;
        double weights = 0;
        for (int j = 0; j < order; j++) {
            double weight = BARYCENTRIC_WEIGHTS[j] / (position - (first + j));
            weighted += weight * values[first + j];
            weights += weight;
        }
        return weighted / weights;
    }
}
