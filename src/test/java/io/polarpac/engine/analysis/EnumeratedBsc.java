package io.polarpac.engine.analysis;

import io.polarpac.engine.code.PolarTransform;
import java.util.stream.IntStream;

/** A bit channel of a very short code on a BSC, by summing over every output and every message. */
final class EnumeratedBsc {
    private EnumeratedBsc() {}

    /** By symmetry the all-zero word is sent. A known code bit is one whose crossover probability is 0. */
    static Moments bitChannel(double crossover, int[] uses, int i) {
        int n = uses.length;
        int[] codeBits = IntStream.range(0, n)
                .flatMap(bit -> IntStream.range(0, Math.abs(uses[bit])).map(copy -> bit))
                .toArray();
        double mean = 0;
        double squares = 0;
        double bhattacharyya = 0;
        for (int output = 0; output < 1 << codeBits.length; output++) {
            double weight = likelihood(crossover, uses, codeBits, output, 0);
            if (weight == 0) {
                continue;
            }
            double[] given = new double[2];
            for (int rest = 0; rest < 1 << (n - i); rest++) {
                long[] word = {(long) rest << i};
                PolarTransform.apply(word, n);
                given[rest & 1] += likelihood(crossover, uses, codeBits, output, word[0]);
            }
            double metric = 1 + Math.log(given[0] / (given[0] + given[1])) / Math.log(2);
            mean += weight * metric;
            squares += weight * metric * metric;
            bhattacharyya += weight * Math.sqrt(given[1] / given[0]);
        }
        return new Moments(mean, 1 - mean, squares - mean * mean, 1 - Math.log1p(bhattacharyya) / Math.log(2));
    }

    private static double likelihood(double crossover, int[] uses, int[] codeBits, int output, long codeword) {
        double likelihood = 1;
        for (int j = 0; j < codeBits.length; j++) {
            double flip = uses[codeBits[j]] == BitChannels.KNOWN ? 0 : crossover;
            likelihood *= (((output >>> j) ^ (codeword >>> codeBits[j])) & 1) == 1 ? flip : 1 - flip;
        }
        return likelihood;
    }
}
