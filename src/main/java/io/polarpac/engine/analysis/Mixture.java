package io.polarpac.engine.analysis;

/** Sums the moments of a weighted mixture of binary symmetric channels. */
final class Mixture {
    private double capacity;
    private double equivocation;
    private double varianceWithin;
    private double capacitySquares;
    private double equivocationSquares;

    void add(double weight, Crossover part) {
        capacity += weight * part.capacity();
        equivocation += weight * part.equivocation();
        varianceWithin += weight * part.varentropy();
        capacitySquares += weight * part.capacity() * part.capacity();
        equivocationSquares += weight * part.equivocation() * part.equivocation();
    }

    double capacity() {
        return capacity;
    }

    double equivocation() {
        return equivocation;
    }

    /** The mean of φ². Less I², it is the varentropy, without cancellation on a poor channel. */
    double meanSquaredMetric() {
        return varianceWithin + capacitySquares;
    }

    /** The mean of (1 − φ)². Less (1 − I)², it is the varentropy, without cancellation on a good channel. */
    double meanSquaredLoss() {
        return varianceWithin + equivocationSquares;
    }
}
