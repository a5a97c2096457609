package io.polarpac.engine.decoder;

/** Successive cancellation in integers, with ln(1 + e^−x) taken as max(0, 0.625 − x/4). */
class CorrectedMinSum {
    static final int REACH = 1 << 10;
    static final double UNITS_PER_NAT = REACH / 2.5;

    static int checkNode(int a, int b) {
        int sum = Math.abs(a + b);
        int difference = Math.abs(a - b);
        return (sum + Math.max(sum, REACH) - difference - Math.max(difference, REACH)) >> 2;
    }

    static double term(int x) {
        return Math.max(0, REACH - x) / (4 * UNITS_PER_NAT);
    }

    static int variableNode(int a, int b, int sum) {
        return b + (a ^ -sum) + sum;
    }

    void checkNodes(int[] llrs, int parent, int child, int size) {
        for (int j = 0; j < size; j++) {
            llrs[child + j] = checkNode(llrs[parent + j], llrs[parent + size + j]);
        }
    }

    void variableNodes(int[] llrs, int parent, int child, int size, long[] sums) {
        for (int j = 0; j < size; j++) {
            llrs[child + j] = variableNode(llrs[parent + j], llrs[parent + size + j], (int) (sums[j >>> 6] >>> j) & 1);
        }
    }
}
